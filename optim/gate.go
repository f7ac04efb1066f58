package optim

import (
	"fmt"
	"math"
	"slices"
	"sync/atomic"
)

// A Gate stands between an optimiser and the objective for one run. It keeps no slice that it is
// given, so an optimiser may hold its points however it likes.
type Gate struct {
	task        Task
	protocol    Protocol
	result      Result
	best        float64
	trace       *trace // nil unless Convergence is watched
	finished    bool
	misuse      error // what the optimiser did wrong, which fails the run
	interrupted atomic.Bool
}

// Evaluate returns the objective at x, and counts the call. Once the run is over it returns +∞
// without evaluating, unless the protocol lets a sweep finish. A point of the wrong length ends the
// run with an error.
func (g *Gate) Evaluate(x []float64) float64 {
	if len(x) != len(g.task.Box.Lower) {
		return g.refuse(x)
	}
	if g.isClosed() {
		return math.Inf(1)
	}
	return g.count(x, g.task.Objective(x))
}

func (g *Gate) isClosed() bool { return g.finished && !g.protocol.FinishSweep }

// count does the accounting of one evaluation, and returns its value as the optimiser sees it.
func (g *Gate) count(x []float64, value float64) float64 {
	value = finiteOrWorst(value)
	g.result.Evaluations++
	if value < g.best {
		g.improve(x, value)
	}
	if g.result.Evaluations >= g.protocol.Budget {
		g.finished = true
	}
	return value
}

// Waste counts an evaluation without making one, for a point that is no point at all. It returns
// +∞.
func (g *Gate) Waste() float64 {
	if !g.finished || g.protocol.FinishSweep {
		g.result.Evaluations++
	}
	if g.result.Evaluations >= g.protocol.Budget {
		g.finished = true
	}
	return math.Inf(1)
}

func (g *Gate) refuse(x []float64) float64 {
	if g.misuse == nil {
		g.misuse = fmt.Errorf("evaluation %d was of a point of length %d, and the dimension is %d",
			g.result.Evaluations+1, len(x), g.task.Box.Dim())
	}
	g.finished = true
	return math.Inf(1)
}

func (g *Gate) improve(x []float64, value float64) {
	g.best = value
	g.result.Best = append(g.result.Best[:0], x...)
	g.result.Error = value - g.task.Minimum
	if g.trace != nil {
		g.trace.add(Observation{g.result.Evaluations, g.result.Error}, g.protocol.Budget)
	}
	if g.protocol.Target > 0 && g.result.Error < g.protocol.Target {
		g.result.Success = true
		g.finished = true
	}
}

// finiteOrWorst returns value if it is finite, and otherwise +∞, which is worse than any number.
func finiteOrWorst(value float64) float64 {
	if math.Abs(value) <= math.MaxFloat64 {
		return value
	}
	return math.Inf(1)
}

// Done reports whether the optimiser should return: the budget is spent, the target is met, or the
// run was interrupted.
func (g *Gate) Done() bool { return g.finished || g.interrupted.Load() }

// Interrupted reports whether the run was cut short, and will be dropped. Any goroutine may call
// it.
func (g *Gate) Interrupted() bool { return g.interrupted.Load() }

// Evaluations returns the number of evaluations so far.
func (g *Gate) Evaluations() int { return g.result.Evaluations }

// ObserveBest adds the least error so far to a series, if the protocol records it.
func (g *Gate) ObserveBest(series string) { g.Observe(series, g.result.Error) }

// Budget returns the number of evaluations that the run may spend.
func (g *Gate) Budget() int { return g.protocol.Budget }

// Tally adds n to a named count in the run's result.
func (g *Gate) Tally(name string, n int) {
	if g.result.Tallies == nil {
		g.result.Tallies = map[string]int{}
	}
	g.result.Tallies[name] += n
}

// Watching reports whether the protocol records a series, so that a costly value is worked out only
// if wanted.
func (g *Gate) Watching(series string) bool { return slices.Contains(g.protocol.Watch, series) }

// Observe adds a point to a series, if the protocol records it.
func (g *Gate) Observe(series string, value float64) {
	if g.Watching(series) {
		g.record(series, Observation{g.result.Evaluations, value})
	}
}

func (g *Gate) record(series string, point Observation) {
	if g.result.Series == nil {
		g.result.Series = map[string][]Observation{}
	}
	g.result.Series[series] = append(g.result.Series[series], point)
}
