package bbob

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// gamma scales Rosenbrock's functions beyond D = 64.
func gamma(dim int) float64 { return max(1, math.Sqrt(float64(dim))/8) }

// frequenciesBySign holds Osz's a and b, for a positive and for a negative number.
var frequenciesBySign = [2][2]float64{{10, 7.9}, {5.5, 3.1}}

// oscillated is Osz: vᵢ·exp(0.049·(sin ah + sin bh)), with h = ln|vᵢ|. It keeps 0.
func oscillated(w *vec.Scratch, v []float64) []float64 {
	first := w.Row(len(v))
	second := w.Row(len(v))
	for i, t := range v {
		h := 0.0
		if t != 0 {
			h = elem.Log(math.Abs(t))
		}
		frequencies := frequenciesBySign[math.Float64bits(t)>>63]
		first[i] = frequencies[0] * h
		second[i] = frequencies[1] * h
	}
	waves := w.Minus(w.Sin(first), w.Affine(-1, w.Sin(second), 0))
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
