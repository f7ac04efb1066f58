// Package measure turns results into metrics, resamples, tests and ranks.
package measure

import (
	"maps"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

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

// NewExperiment indexes cells. aliases gives some functions a second name.
func NewExperiment(
	results recorded.Results, metrics map[vocab.Metric]Formula, aliases map[string]string,
) *Experiment {
	e := &Experiment{
		Metrics: maps.Clone(metrics),
		seed:    results.Seed,
		cells:   map[recorded.Key]recorded.Cell{},
		values:  map[drawnRead][]float64{},
	}
	e.Metrics[RunCount] = Formula{
		PerRun: recorded.Success, // any value serves that is never NaN
		Reduce: func(x []float64) (float64, error) { return float64(len(x)), nil },
	}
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
	offset := metric.Offsets[cell.Function]
	value := func(r harness.Record) float64 { return metric.PerRun(r) + offset }
	return lists.Each(e.Runs(cell), value)
}

// Sample returns the values of the runs that count towards a metric.
func (e *Experiment) Sample(cell recorded.Key, metric vocab.Metric) []float64 {
	return Defined(e.perRun(cell, e.Metrics[metric]))
}

// Measured is the View of our runs.
func (e *Experiment) Measured(cell recorded.Key, metric vocab.Metric) float64 {
	return e.drawn(Read{Cell: cell, Metric: metric}, asTheyAre)[0]
}

// drawn is reduce, done once.
func (e *Experiment) drawn(read Read, by scheme) []float64 {
	key := drawnRead{Read: read, by: by}
	values, known := e.values[key]
	if !known {
		values = e.reduce(read, by)
		e.values[key] = values
	}
	return values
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
func (e *Experiment) resampler(
	cell recorded.Key, metric Formula, by scheme,
) func() (sample []float64, mean float64) {
	perRun := e.perRun(cell, metric)
	weights := slices.Repeat([]float64{1}, len(perRun))
	if metric.Weight != nil {
		weights = lists.Each(e.Runs(cell), metric.Weight)
	}
	seed := rng.Derive(e.seed, "resample", cell.Function, cell.Algorithm, string(cell.Setting))
	random := rng.New(seed)
	var runs []int
	var sample []float64
	return func() ([]float64, float64) {
		runs = by.draw(runs[:0], len(perRun), random)
		sample = sample[:0]
		var sum, weight float64
		for _, i := range runs {
			if !math.IsNaN(perRun[i]) {
				sample = append(sample, perRun[i])
				sum += float64(weights[i] * perRun[i]) // the conversion forbids a fused add
				weight += weights[i]
			}
		}
		return sample, sum / weight
	}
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
