package formula_test

import (
	"math"
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// Each value is worked by hand from the formula, at x = (1, −2, 0.5).
func TestFormulas(t *testing.T) {
	x := []float64{1, -2, 0.5}
	w := new(vec.Scratch)
	sin := math.Sin
	cos := math.Cos
	for name, c := range map[string]struct{ got, want float64 }{
		"Pow":             {formula.Pow(-2, 5), -32},
		"Sphere":          {formula.Sphere(x), 5.25},
		"SumOfMagnitudes": {formula.SumOfMagnitudes(x), 3.5},
		"Schwefel222":     {formula.Schwefel222(x), 3.5 + 1},
		"Schwefel12":      {formula.Schwefel12(x), 1 + 1 + 0.25},
		"Schwefel221":     {formula.Schwefel221(x), 2},
		"Rosenbrock":      {formula.Rosenbrock(x), 900 + 0 + 1225 + 9},
		"Step":            {formula.Step(x), 1 + 4 + 1},
		"Quartic":         {formula.Quartic(w, x), 1 + 32 + 3.0/16},
		"NoisyQuartic":    {formula.NoisyQuartic(func() float64 { return 0.5 })(x), 33.6875},
		"Rastrigin":       {formula.Rastrigin(w, x), 1 + 4 + 20.25},
		"Penalty":         {formula.Penalty(x, 0.5), 100 * (0.0625 + 5.0625)},
		"Levy":            {formula.Levy(w, x), 9*2 + 0.25},
		"DifferentPowers": {formula.DifferentPowers(x), 1 + 8 + 0.0625},
		"Schwefel226": {
			formula.Schwefel226(w, x),
			-sin(1) + 2*sin(math.Sqrt2) - 0.5*sin(1/math.Sqrt2),
		},
		"Ackley": {
			formula.Ackley(x),
			20 - 20*math.Exp(-0.2*math.Sqrt(1.75)) + math.E - math.Exp(1.0/3),
		},
		"Griewank": {
			formula.Griewank(w, x),
			5.25/4000 - cos(1)*cos(math.Sqrt2)*cos(0.5/math.Sqrt(3)) + 1,
		},
		"Alpine": {
			formula.Alpine(w, x),
			sin(1) + 0.1 + 2*(sin(2)-0.1) + 0.5*(sin(0.5)+0.1),
		},
		"LevyMontalvo1": { // y = (1.5, 0.75, 1.375)
			formula.LevyMontalvo1(w, x),
			math.Pi / 3 * (10 + 0.25*6 + 0.0625*(1+10*(2+math.Sqrt2)/4) + 0.140625),
		},
	} {
		if !(math.Abs(c.got-c.want) < 1e-12) {
			t.Errorf("%s is %v, want %v", name, c.got, c.want)
		}
	}
}
