package recorded

import (
	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/optim"
)

// EvaluationsTo returns the evaluation at which a run's trace is first below an error, or else all
// that the run spent.
func EvaluationsTo(level float64, r harness.Record) int {
	for _, point := range r.Series[optim.Convergence] {
		if point.Value < level {
			return point.Evaluations
		}
	}
	return r.Evaluations
}
