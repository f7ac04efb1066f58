package suites_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/suites"
)

// slope is x₁ + x₂ on [0, 4]², where its least value is 0. Its Minimiser is not given.
func slope() suites.Problem {
	return suites.Problem{
		Lower:        []float64{0, 0},
		Upper:        []float64{4, 4},
		DipsOutside:  true,
		NewObjective: suites.Formula(func(x []float64) float64 { return x[0] + x[1] }),
	}
}

func TestMovingAnUnknownOptimum(t *testing.T) {
	central := slope()
	central.Central = []int{1}
	once := suites.Move(slope(), []float64{1, 2})
	for name, c := range map[string]struct {
		moved, from suites.Problem
		atOrigin    float64
		carried     []float64 // the lower bounds after CarryBox
	}{
		"once":        {once, slope(), -3, []float64{1, 2}},
		"twice":       {suites.Move(once, []float64{1, 0}), slope(), -4, []float64{2, 2}},
		"second move": {suites.Move(once, []float64{1, 0}), once, -4, []float64{1, 0}},
		"shift":       {suites.Shift(slope(), 0.5), slope(), 0.2918, []float64{0.2361, -0.5279}},
		"no centre":   {suites.Translate(slope(), 0.25), slope(), 0, []float64{0, 0}},
		"a centre":    {suites.Translate(central, 0.25), central, -1, []float64{0, 1}},
	} {
		near := func(a, b float64) bool { return math.Abs(a-b) < 1e-4 }
		value := c.moved.NewObjective(suites.NoNoise)([]float64{0, 0})
		lower := suites.CarryBox(c.moved, c.from).Lower
		if !near(value, c.atOrigin) || !slices.EqualFunc(lower, c.carried, near) {
			t.Errorf("%s: f(0) = %v, and the box starts at %v", name, value, lower)
		}
		if c.moved.Minimiser != nil {
			t.Errorf("%s: it gains the minimiser %v", name, c.moved.Minimiser)
		}
	}
}

func TestAnUnknownOptimumHasNoType(t *testing.T) {
	if p := suites.Classify(slope()); p.Type != "" || p.Central != nil {
		t.Errorf("type %q, central in %v", p.Type, p.Central)
	}
}

func TestCheckingAnUnknownOptimum(t *testing.T) {
	moved := suites.Move(slope(), []float64{1, 2})
	unknown := moved
	unknown.UnknownMinimum = true
	for name, c := range map[string]struct {
		problem suites.Problem
		want    error
	}{
		"moved":           {moved, suites.ErrLowerOptimum},
		"with its box":    {suites.CarryBox(moved, slope()), nil},
		"unknown minimum": {unknown, nil},
	} {
		if err := suites.CheckOptimum(c.problem); !errors.Is(err, c.want) {
			t.Errorf("%s: %v, want %v", name, err, c.want)
		}
	}
}
