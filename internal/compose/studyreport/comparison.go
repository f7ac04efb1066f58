// Package studyreport builds what a journal asks of a comparison of algorithms, whoever made the runs.
package studyreport

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

const alpha = 0.05

// A Comparison is results with their tests and ranks.
type Comparison struct {
	recorded.Results
	Algorithms []string
	Control    string

	pairs    []measure.Pair
	byNames  map[pairKey]measure.Pair // those of the control
	rankings []measure.Ranking
}

type pairKey struct {
	recorded.Case
	rival, test string
}

// New tests and ranks results.
func New(results recorded.Results, control string) (*Comparison, error) {
	c := &Comparison{Results: results, Algorithms: lists.Distinct(results.Cells, recorded.AlgorithmOf), byNames: map[pairKey]measure.Pair{}}
	var err error
	if c.Control, err = study.PickControl(control, c.Algorithms); err != nil {
		return nil, err
	}
	if err := c.checkSize(); err != nil {
		return nil, fmt.Errorf("the results have %w", err)
	}
	c.pairs, c.rankings = measure.Pairs(results.Cells), measure.Rankings(results.Cells)
	for _, p := range c.pairs {
		if p.A == c.Control { // so that A is the rival
			p.A, p.B, p.Effect = p.B, p.A, 1-p.Effect
		}
		if p.B == c.Control {
			c.byNames[pairKey{p.Case, p.A, p.Test}] = p
		}
	}
	return c, nil
}

// checkSize also counts the cells that are absent, since the tables have a place for each.
func (c *Comparison) checkSize() error {
	cases, pairs := lists.GroupBy(c.Cells, recorded.CaseOf), 0
	for _, rivals := range cases {
		pairs += len(rivals) * (len(rivals) - 1) / 2
	}
	return cmp.Or(
		limits.Check(len(c.Algorithms), limits.Algorithms, "algorithms"),
		limits.Check(len(cases)*len(c.Algorithms), limits.Cells, "cells"),
		limits.Check(pairs, limits.Pairs, "pairs to test"),
	)
}

// Datasets returns the CSV files.
func (c *Comparison) Datasets() []reports.Dataset {
	return parts.DatasetsWith(c.Results, c.pairs, c.rankings)
}

// Subject words what is compared.
func (c *Comparison) Subject() string {
	names := c.Algorithms
	if len(names) > 12 {
		names = append(names[:10:10], words.Count(len(names)-10, "other"))
	}
	return fmt.Sprintf("%s, on %s.", words.List(names), words.Count(len(lists.Distinct(c.Cells, recorded.CaseOf)), "case"))
}

// Gaps says where runs are missing or unequal in number.
func (c *Comparison) Gaps() (notices []string) {
	cases, counts := lists.Distinct(c.Cells, recorded.CaseOf), []int(nil)
	missing := 0
	for _, cell := range c.Cells {
		if cell.Summary == nil {
			counts, missing = append(counts, len(cell.Records)), missing+cell.Runs-len(cell.Records)
		}
	}
	if len(counts) < len(c.Cells) {
		notices = append(notices, "Some or all results are summaries without runs. They are ranked by their means, and not tested.")
	}
	if counts != nil && (missing > 0 || slices.Min(counts) != slices.Max(counts)) {
		notices = append(notices, fmt.Sprintf("Unequal or missing runs: cells have %s, and %s missing. “Numbers of runs” shows where.",
			words.Range(slices.Min(counts), slices.Max(counts), "run"), words.Number(missing)+" are"))
	}
	if absent := len(cases)*len(c.Algorithms) - len(c.Cells); absent > 0 {
		notices = append(notices, fmt.Sprintf("Not every algorithm has every problem: %s absent. Ranks use only the problems that all have.", words.Count(absent, "cell")))
	}
	return notices
}

// Scorecard sums the comparison up for a terminal.
func (c *Comparison) Scorecard() (card string) {
	for _, r := range c.rankings {
		card += words.Labelled("Ranks", scopeTitle(r.Scope)+": "+listRanks(r)+". "+judge(r).text)
	}
	return card
}

// A part is the cells of one scope, by case and algorithm.
type part struct {
	*Comparison
	scope      measure.Scope
	cases      [][]recorded.Cell
	algorithms []string
	number     int // of the scope, in labels
}

// Sections returns a summary, any further ones, and then each scope's tables and figures.
func (c *Comparison) Sections(further ...reports.Section) []reports.Section {
	summary := reports.Section{Title: "Summary"}
	var details []reports.Section
	for i, cells := range lists.GroupBy(c.Cells, measure.ScopeOf) {
		p := part{c, measure.ScopeOf(cells[0]), lists.GroupBy(cells, recorded.CaseOf), nil, i + 1}
		p.algorithms = lists.Where(c.Algorithms, func(a string) bool {
			return slices.ContainsFunc(cells, func(c recorded.Cell) bool { return c.Algorithm == a })
		})
		summary.Blocks = append(summary.Blocks, p.summary()...)
		blocks := []reports.Block{p.meanTable()}
		if slices.ContainsFunc(cells, func(c recorded.Cell) bool { return len(c.Records) > 0 }) {
			panels := lists.Each(p.cases, func(rivals []recorded.Cell) charts.Panel {
				return parts.BoxPanel(p.title(rivals[0].Case), rivals, p.algorithms, nil)
			})
			blocks = slices.Concat(blocks, []reports.Block{p.medianTable()}, p.runCounts(), parts.Figures(p.label("Fig.", "b"), parts.BoxCaption, panels), p.anytime())
		}
		details = append(details, reports.Section{Title: scopeTitle(p.scope), Blocks: blocks})
	}
	if summary.Blocks == nil {
		return slices.Concat(further, details)
	}
	return slices.Concat([]reports.Section{summary}, further, details)
}

func (p part) label(kind, letter string) string {
	return fmt.Sprintf("%s %d%s", kind, p.number, letter)
}

func (p part) title(c recorded.Case) string {
	if p.scope.Dim == 0 && c.Dim != 0 {
		return fmt.Sprintf("%s (D = %d)", c.Problem, c.Dim)
	}
	return c.Problem
}

func scopeTitle(scope measure.Scope) string {
	title := "All problems"
	if scope.Dim != 0 {
		title = fmt.Sprint("D = ", scope.Dim)
	}
	if scope.Setting != "" {
		title += ", " + string(scope.Setting)
	}
	return title
}

// cellOf returns an algorithm's cell among rivals, which is empty if it has none.
func cellOf(rivals []recorded.Cell, algorithm string) recorded.Cell {
	if i := slices.IndexFunc(rivals, func(c recorded.Cell) bool { return c.Algorithm == algorithm }); i >= 0 {
		return rivals[i]
	}
	return recorded.Cell{}
}
