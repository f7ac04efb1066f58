package anneal

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/optim"
)

// A move of +3 from 9 is clamped at 10. Its mirror image is then 8, and the negated move leads to
// 6.
func TestSecondNeighbour(t *testing.T) {
	box := optim.Box{Lower: []float64{0, 0}, Upper: []float64{10, 10}}
	for kind, want := range map[Neighbour][]float64{Mirrored: {5, 8}, Negated: {5, 6}} {
		w := walk{Annealing: SA(), box: box, moves: []move{{coordinate: 1, distance: 3}}}
		w.Second = kind
		x := []float64{5, 9}
		y := make([]float64, 2)
		z := make([]float64, 2)
		w.apply(y, x)
		w.secondNeighbour(z, x, y)
		if !slices.Equal(y, []float64{5, 10}) || !slices.Equal(z, want) {
			t.Errorf("kind %d: the neighbours are %v and %v, want [5 10] and %v", kind, y, z, want)
		}
	}
}

func TestMetropolisRule(t *testing.T) {
	const trials = 10_000
	w := walk{random: optim.NewRand(1)}
	for _, c := range []struct{ rise, temperature, chance float64 }{
		{-1, 0, 1},
		{0, 0, 1},
		{math.NaN(), 1, 1},
		{1, 0, 0},
		{2 * math.Ln2, 2, 0.5},
		{math.Ln10, 1, 0.1},
	} {
		accepted := 0.0
		for range trials {
			if w.accepts(c.rise, c.temperature) {
				accepted++
			}
		}
		if math.Abs(accepted/trials-c.chance) > 0.02 {
			t.Errorf("%+v: the share taken is %v", c, accepted/trials)
		}
	}
}
