package optim

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// A Batch returns an objective's values at the points of up to eight members. It is a faster way to
// the very same bits, and draws any noise in the same order. It returns nil, having drawn nothing,
// if a point has the wrong length or is better left to the objective. The values last until its
// next call.
type Batch func(group Population) []float64

// Batched reports whether the task has a Batch. An optimiser may then build several points before
// it evaluates them, and the run stays the same.
func (g *Gate) Batched() bool { return g.task.Batch != nil }

// Evaluate sets the value of every member, in order.
func (p Population) Evaluate(gate *Gate) {
	for len(p) > vec.Lanes {
		gate.evaluateGroup(p[:vec.Lanes])
		p = p[vec.Lanes:]
	}
	gate.evaluateGroup(p)
}

func (g *Gate) evaluateGroup(group Population) {
	var values []float64
	// The budget then outlasts the group, so that only a new best value needs the whole accounting.
	if g.task.Batch != nil && !g.finished && g.result.Evaluations+len(group) < g.protocol.Budget {
		values = g.task.Batch(group)
	}
	if len(values) != len(group) {
		for i := range group {
			group[i].Value = g.Evaluate(group[i].X)
		}
		return
	}
	for i, value := range values {
		if !(value >= g.best && value <= math.MaxFloat64) {
			g.countEach(group[i:], values[i:])
			return
		}
		group[i].Value = value
		g.result.Evaluations++
	}
}

// countEach passes over the values that come after the run's end.
func (g *Gate) countEach(group Population, values []float64) {
	for i := range group {
		group[i].Value = math.Inf(1)
		if !g.isClosed() {
			group[i].Value = g.count(group[i].X, values[i])
		}
	}
}
