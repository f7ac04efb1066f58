package anneal

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
)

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

// accepts is Metropolis's rule. A rise is NaN between two points without a finite value, and is
// then taken.
func (w *walk) accepts(rise, temperature float64) bool {
	const hopeless = 37 // exp(−37) is below the least uniform number above 0
	if !(rise > 0) {
		return true
	}
	return rise < hopeless*temperature && w.random.Float64() < elem.Exp(-rise/temperature)
}

func (w *walk) drawCoordinates() {
	for i := 0; i < len(w.moves); {
		j := w.random.IntN(w.box.Dim())
		movesJ := func(m move) bool { return m.coordinate == j }
		if !w.DistinctMoves || !slices.ContainsFunc(w.moves[:i], movesJ) {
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
		width := w.box.Upper[m.coordinate] - w.box.Lower[m.coordinate]
		w.moves[i].distance = share * w.Step * width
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
	lower, upper := w.box.Lower[j], w.box.Upper[j]
	if v < lower || v > upper {
		v = w.Repair(v, x[j], lower, upper, w.random)
	}
	x[j] = v
}

// secondNeighbour sets z to another neighbour of x, whose first is y.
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
