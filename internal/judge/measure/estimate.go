package measure

import (
	"cmp"

	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// Resamples is the number of resampled experiments behind an Estimate.
const Resamples = 1000

// Coverage says which runs a formula rests on.
type Coverage struct {
	Reads   []Read
	NotRun  bool         // some cell that it needs has no runs
	StandIn *dataset.Set // that some cell had a stand-in for
	Tests   bool         // it rests on significance tests, which find more with more runs
	Runs    int          // of its fullest cell
}

// Trace hands a formula the View of our runs, and reports what it looked at.
func (e *Experiment) Trace(formula func(View)) (c Coverage) {
	formula(func(cell recorded.Key, metric vocab.Metric) float64 {
		n := len(e.Runs(cell))
		rival := e.Metrics[metric].rivalOf(cell)
		c.Reads = append(c.Reads, Read{Cell: cell, Metric: metric})
		c.Runs = max(c.Runs, n)
		c.NotRun = c.NotRun || n == 0 || len(e.Runs(rival)) == 0
		c.Tests = c.Tests || metric == RunCount || e.Metrics[metric].Compare != nil
		c.StandIn = cmp.Or(c.StandIn, e.cells[cell].StandsInFor())
		return e.Measured(cell, metric)
	})
	return c
}

// An Estimate is a quantity in our runs and in their resamples.
type Estimate struct {
	Coverage
	Value float64
	Draws []float64 // from the resamples in which it is defined
}

// Estimate measures and resamples a quantity.
func (e *Experiment) Estimate(quantity Quantity) (estimate Estimate) {
	estimate.Coverage = e.Trace(func(view View) { estimate.Value = quantity(view) })
	if !estimate.NotRun {
		estimate.Draws = e.draws(quantity, bootstrap)
	}
	return estimate
}

// Replicas returns a quantity in the experiments that somebody else might get from so many runs a
// cell, to judge by ours. Those in which it is undefined are left out.
func (e *Experiment) Replicas(quantity Quantity, runs int) []float64 {
	return e.draws(quantity, replicas(runs))
}

// draws returns a quantity in each experiment of a scheme. A formula mostly reads the same cells in
// the same order each time, so it is expected to, which spares looking them up.
func (e *Experiment) draws(quantity Quantity, by scheme) []float64 {
	type step struct {
		Read
		drawn []float64
	}
	var steps []step
	var experiment, position int
	view := func(cell recorded.Key, metric vocab.Metric) float64 {
		read := Read{Cell: cell, Metric: metric}
		if position == len(steps) {
			steps = append(steps, step{})
		}
		expected := &steps[position]
		if expected.drawn == nil || expected.Read != read {
			*expected = step{Read: read, drawn: e.drawn(read, by)}
		}
		position++
		return expected.drawn[experiment]
	}
	values := make([]float64, by.experiments)
	for experiment = range values {
		position = 0
		values[experiment] = quantity(view)
	}
	return Defined(values)
}
