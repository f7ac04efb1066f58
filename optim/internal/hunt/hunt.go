// Package hunt is the frame that the programs of the grey wolf optimiser and of the whale
// optimisation algorithm share: agents that close in on leaders as the budget runs down.
package hunt

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/rows"
)

// A Uniform returns a fresh draw from [0, 1). It is a function so that a test can supply the
// numbers with which the authors' programs were traced.
type Uniform func() float64

// A Pack is what the two methods differ in.
type Pack interface {
	// Meet lets an agent that has just been evaluated become a leader.
	Meet(agent optim.Member)
	// Move moves the agents in order, in place, in the iteration t of T. progress is t/T.
	Move(agents optim.Population, progress float64, uniform Uniform)
}

// Run makes T = ⌊budget/size⌋ iterations. Each evaluates the agents and then moves them, and a move
// is always accepted. What is left of the budget goes to the first agents, after their last move.
func Run(pack Pack, size int, gate *optim.Gate, box optim.Box, uniform Uniform) {
	agents := optim.NewPopulation(size, box.Dim())
	for _, agent := range agents {
		for j := range agent.X {
			agent.X[j] = box.Lower[j] + elem.T(uniform()*(box.Upper[j]-box.Lower[j]))
		}
	}
	iterations := gate.Budget() / size
	for t := 0; !gate.Done(); t++ {
		for _, agent := range agents {
			optim.Repair(optim.Clamp).Apply(agent.X, agent.X, box, nil)
			agent.Value = gate.Evaluate(agent.X)
			pack.Meet(agent)
		}
		if t < iterations {
			pack.Move(agents, float64(t)/float64(iterations), uniform)
		}
	}
}

// A Leader is a copy of a good point.
type Leader optim.Member

// NewLeader returns a leader at the origin, which any finite value displaces.
func NewLeader(dim int) Leader { return Leader{X: make([]float64, dim), Value: math.Inf(1)} }

// Become copies an agent.
func (l *Leader) Become(agent optim.Member) { rows.Overwrite((*optim.Member)(l), agent) }

// A Pull is a pair of the coefficients that both papers call A and C.
type Pull struct{ A, C float64 }

// DrawPull takes A from [−a, a) and then C from [0, 2), where a falls from 2 to 0 over the run.
func DrawPull(progress float64, uniform Uniform) Pull {
	a := 2 - elem.T(2*progress)
	return Pull{
		A: a * (elem.T(2*uniform()) - 1),
		C: 2 * uniform(),
	}
}

// Towards returns z − A·|C·z − x|, the new value of a coordinate x that is pulled to z.
//
// Even at x = z the step is proportional to |z|, so only a coordinate near 0 can settle early. That
// is why both methods favour an optimum at the origin.
func (p Pull) Towards(z, x float64) float64 {
	return z - elem.T(p.A*math.Abs(elem.T(p.C*z)-x))
}
