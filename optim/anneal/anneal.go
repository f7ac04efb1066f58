// Package anneal is simulated annealing with opposite neighbours (Ventresca and Tizhoosh 2007, Algorithm 1).
package anneal

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
)

// BestByIteration is the series of the least error at the start, and after every ObserveEvery iterations.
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

// SA returns plain annealing with one move a neighbour, steps of a fifteenth of the box, and clamping.
func SA() Annealing { return Annealing{Moves: 1, Step: 1.0 / 15, Cooling: 0.95, Repair: optim.Clamp} }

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

// A move adds a distance to one coordinate.
type move struct {
	coordinate int
	distance   float64
}

// A walk is the state of one run.
type walk struct {
	Annealing
	box    optim.Box
	random *optim.Rand
	moves  []move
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
	x, y, z := optim.RandomPopulation(1, box, gate, random)[0], spare[0], spare[1]
	temperature := a.Temperature
	if temperature == 0 && !math.IsInf(x.Value, 0) {
		temperature = math.Abs(x.Value)
	}
	gate.ObserveBest(BestByIteration)

	chance, fading := 1.0, elem.Exp(-1/a.K) // of a second neighbour
	for t := 0; !gate.Done() && (a.Iterations == 0 || t < a.Iterations); t++ {
		w.drawCoordinates()
		w.drawDistances()
		w.apply(y.X, x.X)
		y.Value = gate.Evaluate(y.X)

		if a.Second != None && random.Float64() < chance {
			w.secondNeighbour(z.X, x.X, y.X)
			if z.Value = gate.Evaluate(z.X); z.Value <= y.Value {
				y, z = z, y
			}
		}
		if w.accepts(y.Value-x.Value, temperature) {
			x, y = y, x
		}
		temperature, chance = faded(temperature, a.Cooling), faded(chance, fading)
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

// accepts is Metropolis's rule. A rise is NaN between two points without a finite value, and is then taken.
func (w *walk) accepts(rise, temperature float64) bool {
	const hopeless = 37 // exp(−37) is below the least uniform number above 0
	return !(rise > 0) || rise < hopeless*temperature && w.random.Float64() < elem.Exp(-rise/temperature)
}

func (w *walk) drawCoordinates() {
	for i := 0; i < len(w.moves); {
		j := w.random.IntN(w.box.Dim())
		if !w.DistinctMoves || !slices.ContainsFunc(w.moves[:i], func(m move) bool { return m.coordinate == j }) {
			w.moves[i].coordinate = j
			i++
		}
	}
}

func (w *walk) drawDistances() {
	for i, m := range w.moves {
		share := w.random.Between(-1, 1)
		if w.FullSteps {
			share = math.Copysign(1, share)
		}
		w.moves[i].distance = share * w.Step * (w.box.Upper[m.coordinate] - w.box.Lower[m.coordinate])
	}
}

// apply makes the moves one by one, and repairs after each.
func (w *walk) apply(neighbour, x []float64) {
	copy(neighbour, x)
	for _, m := range w.moves {
		w.set(neighbour, m.coordinate, neighbour[m.coordinate]+m.distance)
	}
}

func (w *walk) set(x []float64, j int, v float64) {
	if lower, upper := w.box.Lower[j], w.box.Upper[j]; v < lower || v > upper {
		v = w.Repair(v, x[j], lower, upper, w.random)
	}
	x[j] = v
}

func (w *walk) secondNeighbour(z, x, y []float64) {
	switch w.Second {
	case Mirrored:
		copy(z, x)
		for _, m := range w.moves {
			w.set(z, m.coordinate, 2*x[m.coordinate]-y[m.coordinate])
		}
		return
	case Negated:
		for i := range w.moves {
			w.moves[i].distance = -w.moves[i].distance
		}
	case Fresh:
		w.drawCoordinates()
		w.drawDistances()
	case FreshDistances:
		w.drawDistances()
	}
	w.apply(z, x)
}
