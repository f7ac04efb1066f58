package recorded

import (
	"math"
	"sort"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/optim"
)

// FinalError is what most metrics take of a run.
func FinalError(r harness.Record) float64 { return r.Error }

// Evaluations is a run's cost.
func Evaluations(r harness.Record) float64 { return float64(r.Evaluations) }

// Success is 1 or 0, so that its mean is a success rate.
func Success(r harness.Record) float64 {
	if r.Success {
		return 1
	}
	return 0
}

// ErrorAt returns a function for a run's least error after so many evaluations. A run that has
// ended keeps its last; before its first point there is none.
func ErrorAt(evaluations int) func(harness.Record) float64 {
	return func(r harness.Record) float64 {
		trace := r.Series[optim.Convergence]
		after := sort.Search(len(trace), func(i int) bool {
			return trace[i].Evaluations > evaluations
		})
		if after == 0 {
			return math.NaN()
		}
		return trace[after-1].Value
	}
}
