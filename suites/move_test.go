package suites_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/annealing"
	"github.com/antipode-bench/antipode/suites/classic58"
	"github.com/antipode-bench/antipode/suites/harmony"
	"github.com/antipode-bench/antipode/suites/yao13"
)

func TestShiftOffsets(t *testing.T) {
	got := suites.Shift(yao13.Problems(3)[0], 0.5).Minimiser
	if !slices.EqualFunc(got, []float64{11.803, -26.393, 35.410}, func(a, b float64) bool { return math.Abs(a-b) < 1e-3 }) {
		t.Errorf("the sphere's optimum moves to %v", got)
	}
}

func TestMoveFitsItsOffsetToTheDimension(t *testing.T) {
	sphere := yao13.Problems(3)[0]
	unknown := sphere
	unknown.Minimiser = nil
	for _, c := range []struct{ offset, optimum []float64 }{
		{[]float64{2}, []float64{2, 0, 0}},
		{[]float64{2, 3, 4, 5}, []float64{2, 3, 4}},
		{[]float64{0, 0, 0, 5}, []float64{0, 0, 0}},
	} {
		if got := suites.Move(sphere, c.offset).Minimiser; !slices.Equal(got, c.optimum) {
			t.Errorf("%v moves the optimum to %v", c.offset, got)
		}
		moved := suites.Move(unknown, c.offset)
		if got := moved.NewObjective(suites.NoNoise)(c.optimum); got != 0 {
			t.Errorf("after %v, the sphere is %v at %v", c.offset, got, c.optimum)
		}
		if moved.Version != suites.Move(unknown, c.optimum).Version {
			t.Errorf("%v and %v are one move, with two versions", c.offset, c.optimum)
		}
	}
}

func TestScalableSuitesKeepTheirMinimumWhenMoved(t *testing.T) {
	for _, dim := range []int{2, 31} {
		for _, plain := range slices.Concat(yao13.Problems(dim), annealing.Problems(dim), annealing.Variants(dim), harmony.Problems(dim)) {
			for _, p := range []suites.Problem{plain, suites.Shift(plain, 0.5), suites.Translate(plain, 0.3)} {
				if got := p.NewObjective(suites.NoNoise)(p.Minimiser); math.Abs(got-p.Minimum) > 1e-10 {
					t.Errorf("%s at D = %d: f(x*) = %v, want %v", p.Name(), dim, got, p.Minimum)
				}
			}
		}
	}
}

func TestDifferentPowers(t *testing.T) {
	f := harmony.Problems(30)[8].NewObjective(nil)
	if ones, halves := f(slices.Repeat([]float64{1}, 30)), f(slices.Repeat([]float64{0.5}, 30)); ones != 30 || halves != 0.5-0x1p-31 {
		t.Errorf("S9 is %v at all ones and %v at all halves", ones, halves)
	}
}

func TestCheckOptimum(t *testing.T) {
	yao, classic := yao13.Problems(30), classic58.Problems()
	for name, c := range map[string]struct {
		problem suites.Problem
		want    error
	}{
		"sphere":            {suites.Shift(yao[0], 0.99), nil},
		"sphere, too far":   {suites.Translate(yao[0], 0.6), suites.ErrOptimumLost},
		"f8, a little":      {suites.Shift(yao[7], 0.01), nil},
		"f8, more":          {suites.Shift(yao[7], 0.1), suites.ErrLowerOptimum},
		"f8, too far":       {suites.Shift(yao[7], 0.5), suites.ErrOptimumLost},
		"f8 with its box":   {suites.CarryBox(suites.Shift(yao[7], 0.5), yao[7]), nil},
		"Hosaki below zero": {suites.Move(classic[44], []float64{0, 1}), suites.ErrLowerOptimum},
		"McCormick":         {suites.Move(classic[46], []float64{2, 2}), suites.ErrLowerOptimum},
	} {
		if err := suites.CheckOptimum(c.problem); !errors.Is(err, c.want) {
			t.Errorf("%s: %v, want %v", name, err, c.want)
		}
	}
}

// Our rule must give the types that Xu et al. print. F20 is type III there, for its other two
// minimisers, and the four coordinates of F26 lie on the very edge of the band.
func TestClassifyAgreesWithThePrintedTypes(t *testing.T) {
	for _, p := range classic58.Problems() {
		if got := suites.Classify(p).Type; got != p.Type && !slices.Contains([]string{"F20", "F26"}, p.ID) {
			t.Errorf("%s is of type %s by the rule, and %s in print", p.ID, got, p.Type)
		}
	}
}
