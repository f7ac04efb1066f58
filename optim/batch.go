package optim

import "github.com/antipode-bench/antipode/internal/numeric/vec"

// Evaluate sets the value of every member, in order.
func (p Population) Evaluate(gate *Gate) {
	for len(p) > 0 {
		group := p[:min(len(p), vec.Lanes)]
		values := gate.valuesOf(group)
		for i := range group {
			if values == nil || gate.isClosed() {
				group[i].Value = gate.Evaluate(group[i].X)
			} else {
				group[i].Value = gate.count(group[i].X, values[i])
			}
		}
		p = p[len(group):]
	}
}

// Batched reports whether the task has a Batch. An optimiser may then build several points before it
// evaluates them, and the run stays the same.
func (g *Gate) Batched() bool { return g.task.Batch != nil }

// valuesOf returns the task's Batch of a group, or nil if it is to be evaluated one by one.
func (g *Gate) valuesOf(group Population) []float64 {
	if g.task.Batch == nil || g.isClosed() {
		return nil
	}
	for i := range group {
		if len(group[i].X) != g.task.Box.Dim() {
			return nil
		}
		g.points[i] = group[i].X
	}
	return g.task.Batch(g.points[:len(group)])
}
