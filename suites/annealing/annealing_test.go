package annealing_test

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/annealing"
)

func TestValuesAtOneAndMinusTwo(t *testing.T) {
	want := map[string]struct{ half, value float64 }{
		"sphere":        {5.12, 1 + 4},
		"rosenbrock":    {2, 100 * 9},
		"rastrigin":     {5.12, 1 + 4},
		"schwefel-sum":  {10, 1 + 2},
		"schwefel-2.22": {10, 1 + 2 + 2},
		"alpine":        {10, math.Sin(1) + 0.1 + 2*math.Sin(2) - 0.2},
		"dejong":        {1.28, 1 + 2*16},
	}
	problems := slices.Concat(annealing.Problems(2), annealing.Variants(2))
	if len(problems) != len(want) {
		t.Errorf("%d problems, want %d", len(problems), len(want))
	}
	for _, p := range problems {
		got := p.NewObjective(suites.NoNoise)([]float64{1, -2})
		if p.Upper[0] != want[p.ID].half || !(math.Abs(got-want[p.ID].value) < 1e-12) {
			t.Errorf("%s: the value is %v on ±%v, want %+v", p.ID, got, p.Upper[0], want[p.ID])
		}
	}
}
