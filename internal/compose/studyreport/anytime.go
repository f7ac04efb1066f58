package studyreport

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
)

// The targets of the ECDF are the 51 levels from 1e2 down to 1e-8 (Hansen et al. 2021, "COCO: a platform for
// comparing continuous optimizers in a black-box setting").
const firstLevel, lastLevel = 10, -40

func traced(c recorded.Cell) bool {
	return len(c.Records) > 0 && c.Records[0].Series[optim.Convergence] != nil
}

// anytime returns what shows the course of the runs, for the cells that have traces.
func (p part) anytime() []reports.Block {
	p.cases = lists.Where(lists.Each(p.cases, func(rivals []recorded.Cell) []recorded.Cell { return lists.Where(rivals, traced) }),
		func(rivals []recorded.Cell) bool { return len(rivals) > 0 })
	if len(p.cases) == 0 {
		return nil
	}
	caption := "Least error so far, against the share of the budget: the median over runs, in a band between the quartiles."
	return append(parts.Figures(p.label("Fig.", "c"), caption, lists.Each(p.cases, p.convergence)), p.ertTable(), p.ecdf())
}

func (p part) series(algorithm string) charts.Series {
	return charts.Series{Name: algorithm, Style: slices.Index(p.algorithms, algorithm)}
}

func (p part) convergence(rivals []recorded.Cell) charts.Panel {
	panel, budget := charts.Panel{Title: p.title(rivals[0].Case)}, slices.Max(lists.Each(rivals, func(c recorded.Cell) int { return c.Budget }))
	panel.X.Label = fmt.Sprintf("%% of %d evaluations", budget)
	var all []float64
	for _, c := range rivals {
		curve := charts.Curve{Series: p.series(c.Algorithm)}
		for hundredths := 1; hundredths <= 100; hundredths += 1 + min(1, hundredths/10) {
			errors := measure.Defined(lists.Each(c.Records, recorded.ErrorAt(budget*hundredths/100)))
			quantile := func(share float64) float64 { return measure.OrNaN(stats.Quantile(errors, share)) }
			curve.X, curve.Y = append(curve.X, float64(hundredths)), append(curve.Y, quantile(0.5))
			curve.Low, curve.High = append(curve.Low, quantile(0.25)), append(curve.High, quantile(0.75))
		}
		panel.Curves, all = append(panel.Curves, curve), slices.Concat(all, curve.Low, curve.High)
	}
	panel.Y = parts.ErrorAxis("", all)
	return panel
}

// hit returns the evaluations after which a run first reached a target, or 0 if it never did.
// A run that fell below the known minimum has hit nothing.
func hit(r harness.Record, target float64) int {
	if recorded.BelowMinimum(r) {
		return 0
	}
	trace := r.Series[optim.Convergence]
	if i := sort.Search(len(trace), func(i int) bool { return trace[i].Value <= target }); i < len(trace) {
		return max(1, trace[i].Evaluations)
	}
	return 0
}

// expectedRunTime is ERT: the evaluations of all runs until they reached the target or ended, over the successes.
func expectedRunTime(c recorded.Cell, target float64) (ert float64, successes int) {
	for _, r := range c.Records {
		if at := hit(r, target); at > 0 {
			ert, successes = ert+float64(at), successes+1
		} else {
			ert += float64(cmp.Or(r.Evaluations, c.Budget))
		}
	}
	return ert / float64(successes), successes
}

func (p part) ertTable() *reports.Table {
	target := cmp.Or(p.cases[0][0].Target, verdict.Floor)
	caption := fmt.Sprintf("Expected run time (ERT) to an error of %v: the evaluations of all runs until they got there or ended, "+
		"over the number that got there (“hits”). Checkpoints, where a file has nothing finer, round it up.", target)
	return p.byAlgorithm("e", caption, true, func(string) []string { return []string{"ERT", "hits"} }, func(rivals []recorded.Cell, a string) []reports.Cell {
		c := cellOf(rivals, a)
		if c.Records == nil {
			return make([]reports.Cell, 2)
		}
		ert, successes := expectedRunTime(c, target)
		return []reports.Cell{reports.Number(ert, reports.Fixed(0)), reports.Count(successes)}
	})
}

// reached returns, for each number of evaluations, the share of pairs of run and target that were reached by then.
func reached(c recorded.Cell, evaluations []float64) []float64 {
	var hits []float64
	for _, r := range c.Records {
		for level := firstLevel; level >= lastLevel; level-- {
			if at := hit(r, optim.Level(level)); at > 0 {
				hits = append(hits, float64(at))
			}
		}
	}
	slices.Sort(hits)
	return lists.Each(evaluations, func(spent float64) float64 {
		return float64(sort.SearchFloat64s(hits, spent+0.5)) / float64(len(c.Records)*(firstLevel-lastLevel+1))
	})
}

func (p part) ecdf() *reports.Figure {
	const steps = 80
	cells := slices.Concat(p.cases...)
	algorithms := lists.Distinct(cells, recorded.AlgorithmOf)
	shared := lists.Where(p.cases, func(rivals []recorded.Cell) bool { return len(rivals) == len(algorithms) })
	budget, x := float64(slices.Max(lists.Each(cells, func(c recorded.Cell) int { return c.Budget }))), []float64(nil)
	for step := range steps + 1 {
		x = append(x, math.Round(math.Pow(budget, float64(step)/steps)))
	}
	panel := charts.Panel{X: charts.Axis{Label: "evaluations", Log: true}, Y: charts.Axis{Label: "share of targets reached", Include: []float64{0, 1}}}
	for _, algorithm := range algorithms {
		curve := charts.Curve{Series: p.series(algorithm), X: x, Y: make([]float64, len(x))}
		for _, rivals := range shared {
			for i, share := range reached(cellOf(rivals, algorithm), x) {
				curve.Y[i] += share / float64(len(shared))
			}
		}
		panel.Curves = append(panel.Curves, curve)
	}
	return &reports.Figure{
		Label: p.label("Fig.", "d"), Width: 400, Height: 230, Draw: charts.Grid(1, panel),
		Caption: fmt.Sprintf("ECDF: the share of 51 targets, from 1e2 down to 1e−8, that a run has reached, as the mean over runs and "+
			"over the problems that all algorithms have (%d).", len(shared)),
	}
}
