package cec2013

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// A frame is where a base function stands: its optimum o and its matrices A and B, which are nil if
// it is not rotated. It has the scratch space of one run.
type frame struct {
	*vec.Scratch
	*constants
	o    []float64
	a, b *vec.Matrix
}

// constants depend on the dimension alone. ramp is rᵢ = i/(D − 1), for i from 0.
type constants struct {
	ramp, lambda10, lambda100, elliptic []float64
	powers                              []int
}

func newConstants(dim int) *constants {
	c := &constants{
		ramp:      formula.Ramp(dim),
		lambda10:  formula.PowerRamp(dim, 10, 0.5),
		lambda100: formula.PowerRamp(dim, 100, 0.5),
		elliptic:  formula.PowerRamp(dim, 10, 6),
	}
	for i := range dim {
		c.powers = append(c.powers, 2+4*i/(dim-1)) // as evaluated, rounded down
	}
	return c
}

// frame returns the place of component c. As evaluated, neighbouring components share a matrix.
func (in *Instance) frame(c int, rotated bool, w *vec.Scratch) *frame {
	f := &frame{Scratch: w, constants: in.constants, o: in.shifts[c]}
	if rotated {
		f.a = in.matrices[c]
		f.b = in.matrices[c+1]
	}
	return f
}

// frequenciesBySign holds Osz's c₁ and c₂, for a positive and for a negative coordinate. The sign
// bit picks a row, since a branch on it could not be predicted.
var frequenciesBySign = [2][2]float64{{10, 7.9}, {5.5, 3.1}}

// oscillated is Osz, which changes only the first and the last coordinate.
func (f *frame) oscillated(v []float64) []float64 {
	z := f.Row(len(v))
	copy(z, v)
	first, last := v[0], v[len(v)-1]
	// Both ends take each step together, since the steps of one would wait on each other.
	h := [2]float64{elem.Log(math.Abs(first)), elem.Log(math.Abs(last))}
	angles := f.Row(4)
	for i, end := range [2]float64{first, last} {
		frequencies := frequenciesBySign[math.Float64bits(end)>>63]
		angles[2*i] = frequencies[0] * h[i]
		angles[2*i+1] = frequencies[1] * h[i]
	}
	sin := f.Sin(angles)
	for i, end := range [2]int{0, len(v) - 1} {
		if v[end] != 0 {
			z[end] = v[end] * elem.Exp(0.049*(sin[2*i]+sin[2*i+1]))
		}
	}
	return z
}

// asymmetric is Asy(v): vᵢ^(1 + β·rᵢ·√vᵢ) where vᵢ is positive. As evaluated, any other coordinate
// is taken from an earlier step, the fallback.
func (f *frame) asymmetric(beta float64, v, fallback []float64) []float64 {
	size := f.Abs(v)
	exponents := f.Affine(beta, f.Times(f.ramp, f.Sqrt(size)), 1)
	return f.IfPositive(v, f.Pow(size, exponents), fallback)
}

// skewed returns Asy₀.₅(A·s), with s as the fallback.
func (f *frame) skewed(s []float64) []float64 { return f.asymmetric(0.5, f.Apply(f.a, s), s) }

// skewedAndStretched returns B·Λ₁₀(Asy₀.₅(A·s)). As evaluated, Λ comes before B.
func (f *frame) skewedAndStretched(s []float64) []float64 {
	return f.Apply(f.b, f.Times(f.lambda10, f.skewed(s)))
}

// scaled returns A(factor·s).
func (f *frame) scaled(factor float64, s []float64) []float64 {
	return f.Apply(f.a, f.Affine(factor, s, 0))
}
