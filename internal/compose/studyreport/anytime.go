package studyreport

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// tracedCases returns the cells that have a record of their course, by case.
func (p part) tracedCases() [][]recorded.Cell {
	return lists.GroupBy(lists.Where(p.cells(), contest.Traced), recorded.CaseOf)
}

// hasTargets reports whether there are courses of errors, which the targets of ERT and the ECDF
// are.
func (p part) hasTargets() bool {
	return p.terms == minimising && slices.ContainsFunc(p.cells(), contest.Traced)
}

// ertTable is left out if no run reached the target.
func (p part) ertTable() *reports.Table {
	if !p.hasTargets() {
		return nil
	}
	p.cases = p.tracedCases() // in this copy of the part alone
	target := cmp.Or(contest.LoosestTarget(p.cells()), verdict.Floor)
	hasHit := func(c recorded.Cell) bool {
		_, successes := contest.ExpectedRunTime(c, target)
		return successes > 0
	}
	caption := fmt.Sprintf("expected run time (ERT) to an error of %v: the evaluations of all "+
		"runs until they got there or ended, over the number that got there (“hits”)%s.",
		target, p.boldClause("lowest ERT"))
	var notes []string
	all := len(p.cases)
	p.cases = lists.Where(p.cases, func(rivals []recorded.Cell) bool {
		return slices.ContainsFunc(rivals, hasHit)
	})
	if len(p.cases) == 0 {
		return nil
	}
	if unsolved := all - len(p.cases); unsolved > 0 {
		notes = append(notes, fmt.Sprintf("%s on which no run got there %s left out.",
			words.Count(unsolved, "problem"), words.Verb(unsolved, "is", "are")))
	}
	if !recorded.AllOurs(p.cells()) {
		notes = append(notes, "Checkpoints, where a file has nothing finer, round ERT up.")
	}
	return p.byAlgorithm(layout{
		name:    "ert",
		caption: caption,
		notes:   notes,
		bold:    1,
		control: numbers("ERT", "hits"),
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			c := contest.CellOf(rivals, algorithm)
			if c.Records == nil {
				return make([]reports.Cell, 2)
			}
			ert, successes := contest.ExpectedRunTime(c, target)
			return []reports.Cell{reports.Number(ert, reports.Fixed(0)), reports.Count(successes)}
		},
	})
}

func (p part) ecdf() []reports.Block {
	const steps = 80 // evenly spaced on the logarithmic axis
	if !p.hasTargets() {
		return nil
	}
	p.cases = p.tracedCases() // in this copy of the part alone
	cells := p.cells()
	algorithms := lists.Distinct(cells, recorded.AlgorithmOf)
	hasAll := func(rivals []recorded.Cell) bool { return len(rivals) == len(algorithms) }
	shared := lists.Where(p.cases, hasAll)
	budget := float64(contest.LargestBudget(cells))
	var evaluations []float64
	for step := range steps + 1 {
		evaluations = append(evaluations, math.Round(math.Pow(budget, float64(step)/steps)))
	}
	panel := charts.Panel{
		X: charts.Axis{Label: "evaluations", Log: true},
		Y: charts.Axis{Label: "share of targets reached", Include: []float64{0, 1}},
	}
	for _, algorithm := range algorithms {
		panel.Curves = append(panel.Curves, charts.Curve{
			Series: p.series(algorithm),
			X:      evaluations,
			Y:      contest.ECDF(shared, algorithm, evaluations),
		})
	}
	return []reports.Block{&reports.Figure{
		Label: p.label("Fig.", "d"),
		Caption: fmt.Sprintf("ECDF: the share of 51 targets, from 1e2 down to 1e−8, that a run "+
			"has reached, as the mean over runs and over the problems that all algorithms have "+
			"(%d).", len(shared)),
		Width:  400,
		Height: 230,
		Draw:   charts.Grid(1, panel),
	}}
}
