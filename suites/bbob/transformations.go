package bbob

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// gamma scales Rosenbrock's functions beyond D = 64.
func gamma(dim int) float64 { return max(1, math.Sqrt(float64(dim))/8) }

// oscillated is Osz: vᵢ·exp(0.049·(sin ah + sin bh)), with h = ln|vᵢ|, and (a, b) = (10, 7.9) where
// vᵢ is positive and (5.5, 3.1) where it is negative. It keeps 0.
func oscillated(w *vec.Scratch, v []float64) []float64 {
	size := w.Abs(v)
	h := w.Log(w.IfPositive(size, size, w.Filled(len(v), 1)))
	wave := func(positive, negative float64) []float64 {
		return w.Sin(w.IfPositive(v, w.Affine(positive, h, 0), w.Affine(negative, h, 0)))
	}
	waves := w.Minus(wave(10, 5.5), w.Affine(-1, wave(7.9, 3.1), 0))
	return w.Times(v, w.Exp(w.Affine(0.049, waves, 0)))
}

// oscillatedNumber is Osz of one number.
func oscillatedNumber(w *vec.Scratch, t float64) float64 {
	v := w.Row(1)
	v[0] = t
	return oscillated(w, v)[0]
}

// asymmetry returns Asy: vᵢ^(1 + β·rᵢ·√vᵢ) where vᵢ is positive, and vᵢ elsewhere.
func asymmetry(beta float64, dim int) func(w *vec.Scratch, v []float64) []float64 {
	ramp := formula.Ramp(dim)
	return func(w *vec.Scratch, v []float64) []float64 {
		size := w.Abs(v)
		exponents := w.Affine(beta, w.Times(ramp, w.Sqrt(size)), 1)
		return w.IfPositive(v, w.Pow(size, exponents), v)
	}
}

// penalty is Σ max(0, |xᵢ| − bound)².
func penalty(x []float64, bound float64) (sum float64) {
	if vec.MaxAbs(x) <= bound {
		return 0
	}
	for _, v := range x {
		sum += formula.Sq(max(0, math.Abs(v)-bound))
	}
	return sum
}

// outside is the penalty for leaving the box.
func outside(x []float64) float64 { return penalty(x, 5) }
