// Package anneal is simulated annealing with opposite neighbours (Ventresca and Tizhoosh 2007,
// Algorithm 1).
//
// Each iteration makes a neighbour of the current point, and perhaps a second one. The better of
// the two replaces the current point by Metropolis's rule. [SA], [OSA] and [RSA] differ only in the
// second neighbour.
package anneal

import (
	"errors"
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
)

// BestByIteration is the series of the least error at the start, and after every ObserveEvery
// iterations.
const (
	BestByIteration = "best by iteration"
	ObserveEvery    = 50
)

// Annealing is an optim.Optimizer. Start from SA, OSA or RSA, and change what you need.
type Annealing struct {
	Moves   int     // m, the number of moves that make a neighbour
	Step    float64 // the largest move, as a share of the box's width
	Cooling float64 // the temperature's factor for each iteration
	// Temperature is the first one; 0 means the size of the first value.
	Temperature float64
	// Iterations ends the run early; 0 leaves that to the gate.
	Iterations int
	Repair     optim.Repair

	// Second is the kind of second neighbour, which iteration t tries with probability exp(−t/K).
	Second Neighbour
	// K of 0 means a tenth of the budget.
	K float64

	// FullSteps moves by exactly ±Step. By default a move is uniform within that.
	FullSteps bool
	// DistinctMoves never moves one coordinate twice for a neighbour.
	DistinctMoves bool
}

// Neighbour is a way to make a second neighbour.
type Neighbour int

// The choices of Neighbour.
const (
	None           Neighbour = iota
	Mirrored                 // the first, mirrored in the current point
	Negated                  // the first one's moves, with their signs turned
	Fresh                    // new moves
	FreshDistances           // new moves of the same coordinates
)

// SA returns plain annealing with one move a neighbour, steps of a fifteenth of the box, and
// clamping.
func SA() Annealing {
	return Annealing{Moves: 1, Step: 1.0 / 15, Cooling: 0.95, Repair: optim.Clamp}
}

// OSA returns annealing with opposite neighbours.
func OSA() Annealing {
	a := SA()
	a.Second = Mirrored
	return a
}

// RSA returns the paper's control for OSA, whose second neighbour is a random one.
func RSA() Annealing {
	a := SA()
	a.Second = Fresh
	return a
}

// Validate reports the first setting that makes no sense.
func (a Annealing) Validate() error {
	switch {
	case a.Moves < 1:
		return fmt.Errorf("m is %d, and must be at least 1", a.Moves)
	case !(a.Step >= 0 && a.Step <= 1 && a.Cooling >= 0 && a.Cooling <= 1):
		return errors.New("the step and the cooling factor must be from 0 to 1")
	case !(a.K >= 0 && a.Temperature >= 0) || a.Iterations < 0:
		return errors.New("neither K, the temperature nor the iterations may be negative")
	case a.Repair == nil:
		return errors.New("a Repair is needed")
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (a Annealing) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := a.Validate(); err != nil {
		return fmt.Errorf("annealing: %w", err)
	}
	if a.K == 0 {
		a.K = float64(gate.Budget()) / 10
	}
	if a.DistinctMoves {
		a.Moves = min(a.Moves, box.Dim())
	}
	w := walk{a, box, random, make([]move, a.Moves)}
	spare := optim.NewPopulation(2, box.Dim())
	x := optim.RandomPopulation(1, box, gate, random)[0] // the current point
	y := spare[0]                                        // its neighbour
	z := spare[1]                                        // its second neighbour
	temperature := a.Temperature
	if temperature == 0 && !math.IsInf(x.Value, 0) {
		temperature = math.Abs(x.Value)
	}
	gate.ObserveBest(BestByIteration)

	chance := 1.0 // of a second neighbour
	fading := elem.Exp(-1 / a.K)
	for t := 0; !gate.Done() && (a.Iterations == 0 || t < a.Iterations); t++ {
		w.drawCoordinates()
		w.drawDistances()
		w.apply(y.X, x.X)
		y.Value = gate.Evaluate(y.X)

		if a.Second != None && random.Float64() < chance {
			w.secondNeighbour(z.X, x.X, y.X)
			z.Value = gate.Evaluate(z.X)
			if z.Value <= y.Value {
				y, z = z, y
			}
		}
		if w.accepts(y.Value-x.Value, temperature) {
			x, y = y, x
		}
		temperature = faded(temperature, a.Cooling)
		chance = faded(chance, fading)
		if (t+1)%ObserveEvery == 0 {
			gate.ObserveBest(BestByIteration)
		}
	}
	return nil
}

// faded returns v·factor, and 0 before that becomes subnormal, where arithmetic is slow.
func faded(v, factor float64) float64 {
	if v < 1e-300 {
		return 0
	}
	return v * factor
}
