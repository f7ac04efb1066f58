package suites

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/vec"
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
		f, argument := p.NewObjective(noise), make([]float64, p.Dim())
		return func(x []float64) float64 {
			vec.Subtract(argument, x, offset)
			return f(argument)
		}
	}
	return moved
}
