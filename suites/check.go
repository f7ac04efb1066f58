package suites

import (
	"errors"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
)

// The reasons why a moved problem is no longer a fair one.
var (
	ErrOptimumLost  = errors.New("its optimum would leave the box")
	ErrLowerOptimum = errors.New("the box would gain a value below its minimum")
)

// CheckOptimum reports whether a moved problem's Minimum is still the least value in its box. For a
// formula that DipsOutside it searches along each axis through the minimiser, and at seeded random
// points.
//
// It reports only what it can show. Without a Minimiser it cannot tell whether the optimum has left
// the box, and searches at the random points alone; CarryBox is the safe way to move such a
// problem. With an UnknownMinimum there is no value to fall below, and it does not search.
func CheckOptimum(p Problem) error {
	for j, x := range p.Minimiser {
		if x < p.Lower[j] || x > p.Upper[j] {
			return ErrOptimumLost
		}
	}
	if !p.DipsOutside || p.UnknownMinimum {
		return nil
	}
	const margin = 1e-8 // for rounding in the formula
	f := p.NewObjective(NoNoise)
	isLower := func(x []float64) bool { return f(x) < p.Minimum-margin }
	if anyOnAxes(p, isLower) || anyAtRandom(p, isLower) {
		return ErrLowerOptimum
	}
	return nil
}

// anyOnAxes tries evenly spaced points along each axis through the minimiser.
func anyOnAxes(p Problem, found func(x []float64) bool) bool {
	const steps = 400
	x := slices.Clone(p.Minimiser)
	for j := range x {
		for step := range steps + 1 {
			x[j] = p.Lower[j] + p.width(j)*float64(step)/steps
			if found(x) {
				return true
			}
		}
		x[j] = p.Minimiser[j]
	}
	return false
}

// anyAtRandom tries seeded points of the box. Half of their coordinates land on a bound, where a
// moved formula is farthest from its native box.
func anyAtRandom(p Problem, found func(x []float64) bool) bool {
	const samples = 4000
	random := rng.New(1)
	x := make([]float64, p.Dim())
	for range samples {
		for j := range x {
			half := elem.T(p.width(j) / 2)
			drawn := random.Between(p.Lower[j]-half, p.Upper[j]+half)
			x[j] = min(max(drawn, p.Lower[j]), p.Upper[j])
		}
		if found(x) {
			return true
		}
	}
	return false
}
