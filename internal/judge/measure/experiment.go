// Package measure turns results into metrics, resamples, tests and ranks.
package measure

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// Resamples is the number of resampled experiments behind an Estimate.
const Resamples = 1000

// A Formula reduces the runs of one cell to a number.
type Formula struct {
	// PerRun returns a run's value, or NaN if the run does not count.
	PerRun func(harness.Record) float64
	// Weight, if set, makes the mean a weighted one.
	Weight func(harness.Record) float64
	// Reduce, if set, takes the place of the mean.
	Reduce func([]float64) (float64, error)
	// Given names the rate of the runs that count, if not all do.
	Given vocab.Metric
	// FailureCost is the value of a run that misses the target, if such runs count.
	FailureCost float64
	// Offsets are added to the values of some functions, where a paper measures from another minimum than ours.
	Offsets map[string]float64
	// Compare, if set, takes the place of the mean. It is given the values of the cell, and of the algorithm Against.
	Compare func(own, rival []float64) float64
	Against string
}

func (m Formula) rivalOf(cell recorded.Key) recorded.Key {
	if m.Against != "" {
		cell.Algorithm = m.Against
	}
	return cell
}

// OverSuccesses returns the mean of a value over the successful runs.
func OverSuccesses(value func(harness.Record) float64) Formula {
	return Formula{Given: vocab.SuccessRate, PerRun: func(r harness.Record) float64 {
		if !r.Success {
			return math.NaN()
		}
		return value(r)
	}}
}

// A View gives the value of a metric in a cell, or NaN where it has none. It may show our runs, a resample of
// them, or a paper's printed table, so that one formula serves all three.
type View func(cell recorded.Key, metric vocab.Metric) float64

// A Quantity is a number worked out from cells.
type Quantity func(View) float64

// A Read is one look at a View.
type Read struct {
	Cell   recorded.Key
	Metric vocab.Metric
}

// An Experiment measures and resamples results. It is not safe for concurrent use.
type Experiment struct {
	Metrics map[vocab.Metric]Formula

	seed   uint64
	cells  map[recorded.Key]recorded.Cell
	values map[drawnRead][]float64 // in each experiment of the scheme
}

type drawnRead struct {
	Read
	by scheme
}

// RunCount is the metric, known to every View, of the number of runs in a cell.
const RunCount vocab.Metric = "runs"

// NewExperiment indexes cells. aliases gives some functions a second name.
func NewExperiment(results recorded.Results, metrics map[vocab.Metric]Formula, aliases map[string]string) *Experiment {
	e := &Experiment{maps.Clone(metrics), results.Seed, map[recorded.Key]recorded.Cell{}, map[drawnRead][]float64{}}
	e.Metrics[RunCount] = Formula{PerRun: recorded.Success, Reduce: func(x []float64) (float64, error) { return float64(len(x)), nil }}
	for _, cell := range results.Cells {
		key := cell.Key()
		e.cells[key] = cell
		if alias, ok := aliases[key.Function]; ok {
			key.Function = alias
			e.cells[key] = cell
		}
	}
	return e
}

// Runs returns a cell's records, and none if it was not run.
func (e *Experiment) Runs(cell recorded.Key) []harness.Record { return e.cells[cell].Records }

func (e *Experiment) perRun(cell recorded.Key, metric Formula) []float64 {
	return lists.Each(e.Runs(cell), func(r harness.Record) float64 { return metric.PerRun(r) + metric.Offsets[cell.Function] })
}

// Sample returns the values of the runs that count towards a metric.
func (e *Experiment) Sample(cell recorded.Key, metric vocab.Metric) []float64 {
	return Defined(e.perRun(cell, e.Metrics[metric]))
}

// Measured is the View of our runs.
func (e *Experiment) Measured(cell recorded.Key, metric vocab.Metric) float64 {
	return e.redrawn(asTheyAre, 0)(cell, metric)
}

// redrawn returns the View of one of the experiments, counted from 0, that a scheme draws.
func (e *Experiment) redrawn(by scheme, number int) View {
	return func(cell recorded.Key, metric vocab.Metric) float64 {
		key := drawnRead{Read{cell, metric}, by}
		values, known := e.values[key]
		if !known {
			values = e.reduce(key.Read, by)
			e.values[key] = values
		}
		return values[number]
	}
}

// reduce returns a metric in each experiment that a scheme draws.
func (e *Experiment) reduce(read Read, by scheme) []float64 {
	metric := e.Metrics[read.Metric]
	own := e.resampler(read.Cell, metric, by)
	rival := e.resampler(metric.rivalOf(read.Cell), metric, by)
	values := make([]float64, by.experiments)
	for i := range values {
		sample, mean := own()
		switch {
		case metric.Compare != nil:
			other, _ := rival()
			values[i] = metric.Compare(sample, other)
		case metric.Reduce != nil:
			values[i] = OrNaN(metric.Reduce(sample))
		default:
			values[i] = mean
		}
	}
	return values
}

// resampler returns a function that gives the next draw of a cell's values. Every metric of a cell
// sees the same draws.
func (e *Experiment) resampler(cell recorded.Key, metric Formula, by scheme) func() (sample []float64, mean float64) {
	perRun := e.perRun(cell, metric)
	weights := slices.Repeat([]float64{1}, len(perRun))
	if metric.Weight != nil {
		weights = lists.Each(e.Runs(cell), metric.Weight)
	}
	random := rng.New(rng.Derive(e.seed, "resample", cell.Function, cell.Algorithm, string(cell.Setting)))
	var runs []int
	var sample []float64
	return func() ([]float64, float64) {
		runs = by.draw(runs[:0], len(perRun), random)
		sample = sample[:0]
		var sum, weight float64
		for _, i := range runs {
			if !math.IsNaN(perRun[i]) {
				sample = append(sample, perRun[i])
				sum += float64(weights[i] * perRun[i])
				weight += weights[i]
			}
		}
		return sample, sum / weight
	}
}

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
		c.Reads, c.Runs = append(c.Reads, Read{cell, metric}), max(c.Runs, n)
		c.NotRun = c.NotRun || n == 0 || len(e.Runs(e.Metrics[metric].rivalOf(cell))) == 0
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

func (e *Experiment) draws(quantity Quantity, by scheme) []float64 {
	values := make([]float64, by.experiments)
	for i := range values {
		values[i] = quantity(e.redrawn(by, i))
	}
	return Defined(values)
}

// OrNaN turns a statistic without an answer into NaN, which tables show as a dash and CSV files as an empty field.
func OrNaN(value float64, err error) float64 {
	if err != nil {
		return math.NaN()
	}
	return value
}

// Defined returns the values that are not NaN.
func Defined(values []float64) (defined []float64) {
	for _, v := range values {
		if !math.IsNaN(v) {
			defined = append(defined, v)
		}
	}
	return defined
}

// MeanOfDefined returns the mean of the values that are not NaN, and NaN if there are none.
func MeanOfDefined(values []float64) float64 { return OrNaN(stats.Mean(Defined(values))) }

// Indicator is 1 for true and 0 for false.
func Indicator(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

// LacksData reports whether some cell was run on a stand-in.
func (e *Experiment) LacksData() bool {
	for _, cell := range e.cells {
		if cell.StandsInFor() != nil {
			return true
		}
	}
	return false
}
