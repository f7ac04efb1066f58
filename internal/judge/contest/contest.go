// Package contest judges algorithms against one another: marks against a control, groups of ranks,
// bias towards the centre, and the speed of runs. Package studyreport words what it finds.
package contest

import (
	"cmp"
	"fmt"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
)

// A Contest is results with their tests and ranks.
type Contest struct {
	recorded.Results
	Algorithms []string
	Control    string
	// Test is the one behind the marks, and Holm says that its p-values are corrected.
	Test     string
	Holm     bool
	Pairs    []measure.Pair // as in tests.csv, whatever the Test
	Rankings []measure.Ranking
	// Across are the tests across problems, of the scopes in which some means have no runs.
	Across []measure.Pair

	// duels holds the pairs that have the control, turned so that A is the rival.
	duels map[duel]measure.Pair
}

// A duel names one test of a rival against the control.
type duel struct {
	recorded.Case
	rival, test string
}

// New tests and ranks results.
func New(results recorded.Results, control string, how study.Presentation) (*Contest, error) {
	algorithms := lists.Distinct(results.Cells, recorded.AlgorithmOf)
	control, err := study.PickControl(control, algorithms)
	if err != nil {
		return nil, err
	}
	if err := checkSize(results.Cells, len(algorithms)); err != nil {
		return nil, fmt.Errorf("the results have %w", err)
	}
	how = study.DefaultPresentation.With(how)
	results = results.Directed()
	rankings := measure.Rankings(results.Cells)
	c := &Contest{
		Results:    results,
		Algorithms: algorithms,
		Control:    control,
		Test:       string(how.Test),
		Holm:       how.Correction != study.NoCorrection,
		Pairs:      measure.Pairs(results.Cells),
		Rankings:   rankings,
		Across:     testsOfMeans(rankings),
		duels:      map[duel]measure.Pair{},
	}
	c.addDuels(c.Pairs)
	if c.Test != measure.Welch && c.Test != measure.RankSum {
		c.addDuels(measure.PairsUnder(results.Cells, c.Test))
	}
	return c, nil
}

func testsOfMeans(rankings []measure.Ranking) (tests []measure.Pair) {
	for _, r := range rankings {
		if r.FromSummaries {
			tests = append(tests, r.TestsAcross()...)
		}
	}
	return tests
}

// checkSize also counts the cells that are absent, since the tables have a place for each.
func checkSize(cells []recorded.Cell, algorithms int) error {
	cases := lists.GroupBy(cells, recorded.CaseOf)
	pairs := 0
	for _, rivals := range cases {
		pairs += len(rivals) * (len(rivals) - 1) / 2
	}
	return cmp.Or(
		limits.Check(algorithms, limits.Algorithms, "algorithms"),
		limits.Check(len(cases)*algorithms, limits.Cells, "cells"),
		limits.Check(pairs, limits.Pairs, "pairs to test"),
	)
}

func (c *Contest) addDuels(pairs []measure.Pair) {
	for _, p := range pairs {
		if p, hasControl := rivalFirst(p, c.Control); hasControl {
			c.duels[duel{Case: p.Case, rival: p.A, test: p.Test}] = p
		}
	}
}

// rivalFirst turns a pair so that the control is B, and reports whether it has the control.
func rivalFirst(p measure.Pair, control string) (measure.Pair, bool) {
	if p.A == control {
		p.A, p.B = p.B, p.A
		p.Effect = 1 - p.Effect
	}
	return p, p.B == control
}

// CellOf returns an algorithm's cell among rivals, which is empty if it has none.
func CellOf(rivals []recorded.Cell, algorithm string) recorded.Cell {
	for _, cell := range rivals {
		if cell.Algorithm == algorithm {
			return cell
		}
	}
	return recorded.Cell{}
}
