package cec2013

import (
	"math"

	"github.com/antipode-bench/antipode/internal/vec"
)

// A frame is where a base function stands: its optimum o and its matrices A and B, which are nil if it is not
// rotated. It has the scratch space of one run. Each transformation writes dst and returns it.
type frame struct {
	*constants
	o          []float64
	a, b       *vec.Matrix
	s, u, v, z []float64
}

// constants depend on the dimension alone. ramp is rᵢ = i/(D − 1), for i from 0.
type constants struct {
	ramp, lambda10, lambda100, elliptic []float64
}

func newConstants(dim int) *constants {
	c := &constants{}
	for i := range dim {
		r := float64(i) / float64(dim-1)
		c.ramp = append(c.ramp, r)
		c.lambda10 = append(c.lambda10, math.Pow(10, r/2))
		c.lambda100 = append(c.lambda100, math.Pow(100, r/2))
		c.elliptic = append(c.elliptic, math.Pow(10, 6*r))
	}
	return c
}

// frame returns the place of component c. As evaluated, neighbouring components share a matrix.
func (in *Instance) frame(c int, rotated bool) *frame {
	row := func() []float64 { return make([]float64, in.Dim()) }
	f := &frame{constants: in.constants, o: in.shifts[c], s: row(), u: row(), v: row(), z: row()}
	if rotated {
		f.a, f.b = in.matrices[c], in.matrices[c+1]
	}
	return f
}

// shift returns s = x − o.
func (f *frame) shift(x []float64) []float64 {
	vec.Subtract(f.s, x, f.o)
	return f.s
}

func rotate(dst []float64, m *vec.Matrix, v []float64) []float64 {
	m.Apply(dst, v)
	return dst
}

// affine replaces v with scale·v + offset.
func affine(scale float64, v []float64, offset float64) []float64 {
	vec.Affine(v, scale, v, offset)
	return v
}

// stretch replaces v with Λ(v), for Λ one of the constants.
func stretch(lambda, v []float64) []float64 {
	vec.Multiply(v, lambda, v)
	return v
}

// oscillate is Osz, which changes only the first and the last coordinate.
func oscillate(dst, v []float64) []float64 {
	copy(dst, v)
	for _, i := range [...]int{0, len(v) - 1} {
		if v[i] == 0 {
			continue
		}
		a, b := 10.0, 7.9
		if v[i] < 0 {
			a, b = 5.5, 3.1
		}
		h := math.Log(math.Abs(v[i]))
		dst[i] = math.Copysign(math.Exp(h+0.049*(math.Sin(a*h)+math.Sin(b*h))), v[i])
	}
	return dst
}

// asymmetric replaces v with Asy(v): vᵢ^(1 + β·rᵢ·√vᵢ) where vᵢ is positive. As evaluated, any other coordinate
// is taken from an earlier step, the fallback.
func (f *frame) asymmetric(beta float64, v, fallback []float64) []float64 {
	for i, x := range v {
		if x > 0 {
			v[i] = math.Pow(x, 1+beta*f.ramp[i]*math.Sqrt(x))
		} else {
			v[i] = fallback[i]
		}
	}
	return v
}

// skewed returns Asy₀.₅(A·s), with s as the fallback.
func (f *frame) skewed(s []float64) []float64 { return f.asymmetric(0.5, rotate(f.u, f.a, s), s) }

// skewedAndStretched returns B·Λ₁₀(Asy₀.₅(A·s)). As evaluated, Λ comes before B.
func (f *frame) skewedAndStretched(s []float64) []float64 {
	return rotate(f.z, f.b, stretch(f.lambda10, f.skewed(s)))
}
