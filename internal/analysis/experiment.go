// Package analysis turns the records of a plan into estimates, tables and documents.
package analysis

import (
	"math"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/rng"
	"github.com/antipode-bench/antipode/stats"
)

// Resamples is the number of resampled experiments behind an Estimate.
const Resamples = 1000

// A Key names a cell as a paper's tables do.
type Key struct{ Function, Algorithm, Setting string }

// KeyOf returns a cell's key.
func KeyOf(cell harness.Cell) Key { return Key{cell.Problem.ID, cell.Algorithm.Label, cell.Setting} }

// A Metric reduces the runs of one cell to a number.
type Metric struct {
	// PerRun returns a run's value, or NaN if the run does not count.
	PerRun func(harness.Record) float64
	// Weight, if set, makes the mean a weighted one.
	Weight func(harness.Record) float64
	// Reduce, if set, takes the place of the mean.
	Reduce func([]float64) (float64, error)
	// Given names the rate of the runs that count, if not all do.
	Given string
}

// A View gives the value of a metric in a cell, or NaN where it has none. It may show our runs, a resample of
// them, or a paper's printed table, so that one formula serves all three.
type View func(cell Key, metric string) float64

// A Quantity is a number worked out from cells.
type Quantity func(View) float64

// A Read is one look at a View.
type Read struct {
	Cell   Key
	Metric string
}

// An Experiment is a plan with the records that exist for it. It is not safe for concurrent use.
type Experiment struct {
	Plan    harness.Plan
	Records [][]harness.Record // of each of the plan's cells
	Metrics map[string]Metric

	cells  map[Key]int
	values map[Read][]float64 // of our runs, then, once asked for, of each resample
}

// NewExperiment indexes the records of a plan.
func NewExperiment(plan harness.Plan, records [][]harness.Record, metrics map[string]Metric) *Experiment {
	e := &Experiment{plan, records, metrics, map[Key]int{}, map[Read][]float64{}}
	for i, cell := range plan.Cells {
		e.cells[KeyOf(cell)] = i
	}
	return e
}

// Runs returns a cell's records, and none if it was not run.
func (e *Experiment) Runs(cell Key) []harness.Record {
	if i, ok := e.cells[cell]; ok {
		return e.Records[i]
	}
	return nil
}

// Sample returns the values of the runs that count towards a metric.
func (e *Experiment) Sample(cell Key, metric string) (sample []float64) {
	for _, record := range e.Runs(cell) {
		if v := e.Metrics[metric].PerRun(record); !math.IsNaN(v) {
			sample = append(sample, v)
		}
	}
	return sample
}

// Measured is the View of our runs.
func (e *Experiment) Measured(cell Key, metric string) float64 { return e.value(Read{cell, metric}, 0) }

// Resampled returns the View of one of the experiments, from 1 to Resamples, whose runs are drawn from ours with
// replacement, cell by cell (Efron 1979).
func (e *Experiment) Resampled(resample int) View {
	return func(cell Key, metric string) float64 { return e.value(Read{cell, metric}, resample) }
}

func (e *Experiment) value(read Read, resample int) float64 {
	values := e.values[read]
	if resample >= len(values) {
		values = e.reduce(read, min(resample, 1)*Resamples)
		e.values[read] = values
	}
	return values[resample]
}

// reduce returns the metric of our runs and of so many resamples. Every metric of a cell sees the same draws.
func (e *Experiment) reduce(read Read, resamples int) []float64 {
	metric, records := e.Metrics[read.Metric], e.Runs(read.Cell)
	n := len(records)
	perRun, weights := make([]float64, n), make([]float64, n)
	for i, record := range records {
		perRun[i], weights[i] = metric.PerRun(record), 1
		if metric.Weight != nil {
			weights[i] = metric.Weight(record)
		}
	}
	random := rng.New(rng.Derive(e.Plan.Seed, "resample", read.Cell.Function, read.Cell.Algorithm, read.Cell.Setting))
	values, sample := make([]float64, resamples+1), make([]float64, 0, n)
	for resample := range values {
		sample = sample[:0]
		sum, weight := 0.0, 0.0
		for i := range n {
			if resample > 0 {
				i = random.IntN(n)
			}
			if !math.IsNaN(perRun[i]) {
				sample, sum, weight = append(sample, perRun[i]), sum+float64(weights[i]*perRun[i]), weight+weights[i]
			}
		}
		values[resample] = sum / weight
		if metric.Reduce != nil {
			values[resample] = OrNaN(metric.Reduce(sample))
		}
	}
	return values
}

// Coverage says which runs a formula rests on.
type Coverage struct {
	Reads  []Read
	NotRun bool // some cell that it needs has no runs
	Runs   int  // of its fullest cell
}

// Trace hands a formula the View of our runs, and reports what it looked at.
func (e *Experiment) Trace(formula func(View)) (c Coverage) {
	formula(func(cell Key, metric string) float64 {
		n := len(e.Runs(cell))
		c.Reads, c.NotRun, c.Runs = append(c.Reads, Read{cell, metric}), c.NotRun || n == 0, max(c.Runs, n)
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
	if estimate.NotRun {
		return estimate
	}
	for resample := 1; resample <= Resamples; resample++ {
		if v := quantity(e.Resampled(resample)); !math.IsNaN(v) {
			estimate.Draws = append(estimate.Draws, v)
		}
	}
	return estimate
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
