package studyreport

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// anytime returns what shows the course of the runs, for the cells that have traces.
func (p part) anytime() []reports.Block {
	var tracedCases [][]recorded.Cell
	for _, rivals := range p.cases {
		traced := lists.Where(rivals, contest.Traced)
		if len(traced) > 0 {
			tracedCases = append(tracedCases, traced)
		}
	}
	if len(tracedCases) == 0 {
		return nil
	}
	p.cases = tracedCases // in this copy of the part alone
	caption := p.terms.soFar + " so far, against the share of the budget: the median over runs, " +
		"in a band between the quartiles."
	figures := parts.Figures(p.label("Fig.", "c"), caption, lists.Each(p.cases, p.convergence))
	if p.terms != minimising {
		return figures // the targets of ERT and the ECDF are errors
	}
	return append(figures, p.ertTable(), p.ecdf())
}

func (p part) series(algorithm string) charts.Series {
	return charts.Series{Name: algorithm, Style: slices.Index(p.algorithms, algorithm)}
}

func largestBudget(cells []recorded.Cell) int {
	return slices.Max(lists.Each(cells, func(c recorded.Cell) int { return c.Budget }))
}

func (p part) convergence(rivals []recorded.Cell) charts.Panel {
	budget := largestBudget(rivals)
	panel := charts.Panel{Title: p.title(rivals[0].Case)}
	panel.X.Label = fmt.Sprintf("%% of %d evaluations", budget)
	var all []float64
	for _, c := range rivals {
		curve := charts.Curve{Series: p.series(c.Algorithm)}
		// Errors fall fastest at first, so the steps are of 1% up to a tenth, and then of 2%.
		for percent := 1; percent <= 100; percent += 1 + min(1, percent/10) {
			quartiles := contest.QuartilesAt(c, budget*percent/100)
			curve.X = append(curve.X, float64(percent))
			curve.Y = append(curve.Y, quartiles.Median)
			curve.Low = append(curve.Low, quartiles.Lower)
			curve.High = append(curve.High, quartiles.Upper)
		}
		panel.Curves = append(panel.Curves, curve)
		all = slices.Concat(all, curve.Low, curve.High)
	}
	panel.Y = parts.ErrorAxis("", all)
	return panel
}

func (p part) ertTable() *reports.Table {
	target := cmp.Or(p.cases[0][0].Target, verdict.Floor)
	return p.byAlgorithm(layout{
		letter: "e",
		caption: fmt.Sprintf("Expected run time (ERT) to an error of %v: the evaluations of all "+
			"runs until they got there or ended, over the number that got there (“hits”). "+
			"Checkpoints, where a file has nothing finer, round it up.", target),
		boldBest: true,
		heads:    []string{"ERT", "hits"},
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

func (p part) ecdf() *reports.Figure {
	const steps = 80 // evenly spaced on the logarithmic axis
	cells := slices.Concat(p.cases...)
	algorithms := lists.Distinct(cells, recorded.AlgorithmOf)
	hasAll := func(rivals []recorded.Cell) bool { return len(rivals) == len(algorithms) }
	shared := lists.Where(p.cases, hasAll)
	budget := float64(largestBudget(cells))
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
	return &reports.Figure{
		Label: p.label("Fig.", "d"),
		Caption: fmt.Sprintf("ECDF: the share of 51 targets, from 1e2 down to 1e−8, that a run "+
			"has reached, as the mean over runs and over the problems that all algorithms have "+
			"(%d).", len(shared)),
		Width:  400,
		Height: 230,
		Draw:   charts.Grid(1, panel),
	}
}
