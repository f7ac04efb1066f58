package measure

import (
	"math"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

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
	// Offsets are added to the values of some functions, where a paper measures from another
	// minimum than ours.
	Offsets map[string]float64
	// Compare, if set, takes the place of the mean. It is given the values of the cell, and of the
	// algorithm Against.
	Compare func(own, rival []float64) float64
	Against string
}

// rivalOf returns the cell that Compare is given beside one, or that one if there is no other.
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

// A View gives the value of a metric in a cell, or NaN where it has none. It may show our runs, a
// resample of them, or a paper's printed table, so that one formula serves all three.
type View func(cell recorded.Key, metric vocab.Metric) float64

// A Quantity is a number worked out from cells.
type Quantity func(View) float64

// A Read is one look at a View.
type Read struct {
	Cell   recorded.Key
	Metric vocab.Metric
}

// RunCount is the metric, known to every View, of the number of runs in a cell.
const RunCount vocab.Metric = "runs"

// ErrorMetrics returns the mean, sd and median of the final error.
func ErrorMetrics() map[vocab.Metric]Formula {
	return map[vocab.Metric]Formula{
		vocab.Mean:   {PerRun: recorded.FinalError},
		vocab.SD:     {PerRun: recorded.FinalError, Reduce: stats.SD},
		vocab.Median: {PerRun: recorded.FinalError, Reduce: stats.Median},
	}
}
