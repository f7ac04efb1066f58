// Package random is pure random search, the baseline that any optimiser should beat.
//
// It has no settings, and ignores what it has seen, so no position of the optimum favours it.
package random

import "github.com/antipode-bench/antipode/optim"

// Search is an optim.Optimizer that evaluates uniform points of the box.
type Search struct{}

// Minimize implements optim.Optimizer.
func (Search) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	x := make([]float64, box.Dim())
	for !gate.Done() {
		box.Sample(x, random)
		gate.Evaluate(x)
	}
	return nil
}
