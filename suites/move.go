package suites

import (
	"errors"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// Translate moves the optimum by factor times the box's width in each central coordinate, and leaves the box
// where it is (Xu et al. 2019, section III.B). A problem of type III has no central coordinate, so it stays.
func Translate(p Problem, factor float64) Problem {
	offset := make([]float64, p.Dim())
	for _, j := range p.Central {
		offset[j] = factor * (p.Upper[j] - p.Lower[j])
	}
	return Move(p, offset)
}

// Shift moves the optimum by factor·H·(2·frac(jφ) − 1) in coordinate j, counted from 1, where H is half the box's
// width and φ the golden ratio's fraction. The offsets are spread evenly over ±factor·H, without any randomness.
func Shift(p Problem, factor float64) Problem {
	const phi = 0.6180339887498949
	offset := make([]float64, p.Dim())
	for j := range offset {
		_, fraction := math.Modf(float64(float64(j+1) * phi))
		offset[j] = factor * (p.Upper[j] - p.Lower[j]) / 2 * (float64(2*fraction) - 1)
	}
	return Move(p, offset)
}

// Move returns the problem of minimising f(x − offset) on the unchanged box. The argument may leave the
// function's native box; the formula is evaluated as it stands. Type and Central still describe the original.
func Move(p Problem, offset []float64) Problem {
	if !slices.ContainsFunc(offset, func(s float64) bool { return s != 0 }) {
		return p
	}
	offset = slices.Clone(offset)
	moved := p
	moved.Minimiser = make([]float64, p.Dim())
	for j := range offset {
		moved.Minimiser[j] = p.Minimiser[j] + offset[j]
	}
	moved.NewObjective = func(noise Noise) Objective {
		f, argument := p.NewObjective(noise), vec.NewRow(p.Dim())
		return func(x []float64) float64 {
			vec.Subtract(argument, x, offset)
			return f(argument)
		}
	}
	return moved
}

// CarryBox gives a moved problem a box that has moved as far as its optimum has from the original's.
func CarryBox(moved, original Problem) Problem {
	moved.Lower, moved.Upper = slices.Clone(original.Lower), slices.Clone(original.Upper)
	for j := range moved.Dim() {
		offset := moved.Minimiser[j] - original.Minimiser[j]
		moved.Lower[j] += offset
		moved.Upper[j] += offset
	}
	return moved
}

// The reasons why a moved problem is no longer a fair one.
var (
	ErrOptimumLost  = errors.New("its optimum would leave the box")
	ErrLowerOptimum = errors.New("the box would gain a value below its minimum")
)

// CheckOptimum reports whether a moved problem's Minimum is still the least value in its box. For a formula that
// DipsOutside it searches along each axis through the minimiser, and at seeded random points.
func CheckOptimum(p Problem) error {
	for j, x := range p.Minimiser {
		if x < p.Lower[j] || x > p.Upper[j] {
			return ErrOptimumLost
		}
	}
	if !p.DipsOutside {
		return nil
	}
	const steps, samples, margin = 400, 4000, 1e-8
	f, x, random := p.NewObjective(NoNoise), slices.Clone(p.Minimiser), rng.New(1)
	for j := range x {
		for step := range steps + 1 {
			if x[j] = p.Lower[j] + (p.Upper[j]-p.Lower[j])*float64(step)/steps; f(x) < p.Minimum-margin {
				return ErrLowerOptimum
			}
		}
		x[j] = p.Minimiser[j]
	}
	for range samples {
		for j := range x { // half of the coordinates land on a bound, where the formula is farthest from home
			half := elem.T((p.Upper[j] - p.Lower[j]) / 2)
			x[j] = min(max(random.Between(p.Lower[j]-half, p.Upper[j]+half), p.Lower[j]), p.Upper[j])
		}
		if f(x) < p.Minimum-margin {
			return ErrLowerOptimum
		}
	}
	return nil
}
