package classic58

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// The functions of this file are defined in any dimension. Indices in comments start at 1, and q is
// Σ xᵢ².

func sq(v float64) float64 { return formula.Sq(v) }

func pow(v float64, n int) float64 { return formula.Pow(v, n) }

// F2: Σ i·xᵢ².
func hyperEllipsoid(w *vec.Scratch, x []float64) float64 {
	return vec.WeightedSquares(w.Indices(len(x)), x)
}

// F6-quadratic: q/4000.
func griewankQuadratic(x []float64) float64 { return vec.SumSquares(x) / 4000 }

// F18: −Σ sin(xᵢ)·sin²⁰(i·xᵢ²/π).
func michalewicz(w *vec.Scratch, x []float64) (sum float64) {
	outer := w.Sin(x)
	weighted := w.Times(w.Indices(len(x)), w.Times(x, x))
	inner := w.Sin(w.Affine(1/math.Pi, weighted, 0))
	for i, sin := range inner {
		sum -= elem.T(outer[i] * sq(sq(sin*sq(sq(sin)))))
	}
	return sum
}

// F32: 0.5 + (sin²√q − 0.5)/(1 + 0.01q²).
func schaffer6(x []float64) float64 {
	q := vec.SumSquares(x)
	return 0.5 + (sq(elem.Sin(math.Sqrt(q)))-0.5)/(1+elem.T(0.01*sq(q)))
}

// F33: Σ 0.5 + (sin²√(100xᵢ² + xᵢ₊₁²) − 0.5)/(1 + 0.001(xᵢ − xᵢ₊₁)⁴).
func pathological(x []float64) (sum float64) {
	for i := range len(x) - 1 {
		a, b := x[i], x[i+1]
		wave := sq(elem.Sin(math.Sqrt(elem.T(100*a*a) + sq(b))))
		damping := 1 + elem.T(0.001*sq(sq(a-b)))
		sum += 0.5 + (wave-0.5)/damping
	}
	return sum
}

// F34: −Σ exp(−vᵢ/8)·cos(4√vᵢ), with vᵢ = xᵢ² + xᵢ₊₁² + xᵢxᵢ₊₁/2.
func invertedCosineWave(x []float64) (sum float64) {
	for i := range len(x) - 1 {
		v := sq(x[i]) + sq(x[i+1]) + elem.T(x[i]*x[i+1]/2)
		sum -= elem.T(elem.Exp(-v/8) * elem.Cos(4*math.Sqrt(v)))
	}
	return sum
}

// F41: −exp(−q/2).
func exponential(x []float64) float64 { return -elem.Exp(-vec.SumSquares(x) / 2) }

// F52: Σ [ln²(xᵢ − 2) + ln²(10 − xᵢ)] − (Π xᵢ)^0.2.
func paviani(x []float64) (sum float64) {
	for _, v := range x {
		sum += sq(elem.Log(v-2)) + sq(elem.Log(10-v))
	}
	return sum - elem.Pow(vec.Product(x), 0.2)
}

// F56: 1 − cos(2π√q) + 0.1√q.
func salomon(x []float64) float64 {
	r := math.Sqrt(vec.SumSquares(x))
	return 1 - elem.Cos2Pi(r) + elem.T(0.1*r)
}

// F57: q^0.25·[1 + sin²(50·q^0.1)].
func schaffer2(x []float64) float64 {
	q := vec.SumSquares(x)
	return math.Sqrt(math.Sqrt(q)) * (1 + sq(elem.Sin(50*elem.Pow(q, 0.1))))
}
