// Package formula holds the test functions that are defined in any dimension, for the suites to
// share. Indices in comments start at 1. "Yao" is Yao, Liu and Lin 1999, "Evolutionary programming
// made faster"; "Rahnamayan" is Rahnamayan, Tizhoosh and Salama 2008, "Opposition-based
// differential evolution".
//
// Rastrigin, Ackley and Griewank join their parts in Yao's order, which decides whether they reach
// exactly 0. A product that is added to something is written elem.T(a*b), whose comment says why.
package formula

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/suites"
)

// A Vectorised formula keeps its intermediate vectors in w.
type Vectorised func(w *vec.Scratch, x []float64) float64

// WithScratch makes a Problem's NewObjective from a Vectorised formula.
func WithScratch(f Vectorised) func(suites.Noise) suites.Objective {
	return func(suites.Noise) suites.Objective {
		w := new(vec.Scratch)
		return func(x []float64) float64 {
			w.Reset()
			return f(w, x)
		}
	}
}

// Sq returns v².
func Sq(v float64) float64 { return elem.T(v * v) }

// Pow returns vⁿ for n ≥ 0 by repeated squaring.
func Pow(v float64, n int) float64 {
	power := 1.0
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power = elem.T(power * v)
		}
		v *= v
	}
	return power
}

// Sphere is Σ xᵢ² (Yao f1).
func Sphere(x []float64) float64 { return vec.SumSquares(x) }

// SumOfMagnitudes is Σ |xᵢ|, which is Schwefel222 without its product.
func SumOfMagnitudes(x []float64) float64 { return vec.SumAbs(x) }

// Schwefel222 is Σ |xᵢ| + Π |xᵢ| (Yao f2).
func Schwefel222(x []float64) float64 { return vec.SumAbs(x) + math.Abs(vec.Product(x)) }

// Schwefel12 is Σᵢ (x₁ + … + xᵢ)² (Yao f3).
func Schwefel12(x []float64) (sum float64) {
	partial := 0.0
	for _, v := range x {
		partial += v
		sum += Sq(partial)
	}
	return sum
}

// Schwefel221 is max |xᵢ| (Yao f4).
func Schwefel221(x []float64) float64 { return vec.MaxAbs(x) }

// Rosenbrock is Σ 100(xᵢ₊₁ − xᵢ²)² + (xᵢ − 1)² (Yao f5).
func Rosenbrock(x []float64) (sum float64) {
	v := x[0]
	for _, next := range x[1:] {
		sum += elem.T(100*Sq(next-Sq(v))) + Sq(v-1)
		v = next
	}
	return sum
}

// Step is Σ ⌊xᵢ + 0.5⌋² (Yao f6).
func Step(x []float64) (sum float64) {
	for _, v := range x {
		sum += Sq(math.Floor(v + 0.5))
	}
	return sum
}

// Quartic is Σ i·xᵢ⁴ (Yao f7 without its noise).
func Quartic(w *vec.Scratch, x []float64) float64 {
	return vec.WeightedSquares(w.Indices(len(x)), w.Times(x, x))
}

// NoisyQuartic is Quartic plus a fresh uniform number for each evaluation (Yao f7).
func NoisyQuartic(noise suites.Noise) suites.Objective {
	noisy := func(w *vec.Scratch, x []float64) float64 { return Quartic(w, x) + noise() }
	return WithScratch(noisy)(noise)
}

// Schwefel226 is −Σ xᵢ·sin√|xᵢ| (Yao f8).
func Schwefel226(w *vec.Scratch, x []float64) float64 {
	return -vec.Dot(x, w.Sin(w.Sqrt(w.Abs(x))))
}

// Rastrigin is Σ xᵢ² − 10cos(2πxᵢ) + 10 (Yao f9).
func Rastrigin(w *vec.Scratch, x []float64) (sum float64) {
	for i, cos := range w.Cos2Pi(x)[:len(x)] {
		sum += Sq(x[i]) - elem.T(10*cos) + 10
	}
	return sum
}

// Ackley is −20exp(−0.2√(Σ xᵢ²/D)) − exp(Σ cos(2πxᵢ)/D) + 20 + e (Yao f10).
func Ackley(x []float64) float64 { return AckleyOf(x, vec.SumCos2Pi(x)) }

// AckleyOf is Ackley given Σ cos(2πxᵢ).
func AckleyOf(x []float64, cosines float64) float64 {
	dim := float64(len(x))
	radius := math.Sqrt(vec.SumSquares(x) / dim)
	waves := cosines / dim
	return elem.T(-20*elem.Exp(-0.2*radius)) - elem.Exp(waves) + 20 + math.E
}

// Griewank is Σ xᵢ²/4000 − Π cos(xᵢ/√i) + 1 (Yao f11).
func Griewank(w *vec.Scratch, x []float64) float64 {
	return vec.SumSquares(x)/4000 - vec.ProductCos(w.InverseRoots(len(x)), x) + 1
}

// Penalty is Σ 100·max(0, |xᵢ| − a)⁴ (Yao's u in f12 and f13).
func Penalty(x []float64, a float64) (sum float64) {
	for _, v := range x {
		if excess := math.Abs(v) - a; excess > 0 {
			sum += elem.T(100 * Sq(Sq(excess)))
		}
	}
	return sum
}

// LevyMontalvo1 is (π/D){10sin²(πy₁) + Σ (yᵢ − 1)²[1 + 10sin²(πyᵢ₊₁)] + (y_D − 1)²} with
// yᵢ = 1 + (xᵢ + 1)/4 (Yao f12 without its penalty).
func LevyMontalvo1(w *vec.Scratch, x []float64) float64 {
	y := w.Affine(0.25, w.Affine(1, x, 1), 1)
	sin := w.Sin(w.Affine(math.Pi, y, 0))
	last := len(x) - 1
	sum := elem.T(10 * Sq(sin[0]))
	for i := range last {
		sum += elem.T(Sq(y[i]-1) * (1 + elem.T(10*Sq(sin[i+1]))))
	}
	return elem.T(math.Pi / float64(len(x)) * (sum + Sq(y[last]-1)))
}

// Levy is sin²(3πx₁) + Σ (xᵢ − 1)²[1 + sin²(3πxᵢ₊₁)] + (x_D − 1)²[1 + sin²(2πx_D)] (Yao f13 without
// its factor 0.1 and its penalty).
func Levy(w *vec.Scratch, x []float64) float64 {
	sin := w.Sin(w.Affine(3*math.Pi, x, 0))
	last := len(x) - 1
	sum := Sq(sin[0])
	for i := range last {
		sum += elem.T(Sq(x[i]-1) * (1 + Sq(sin[i+1])))
	}
	return sum + elem.T(Sq(x[last]-1)*(1+Sq(elem.Sin(2*math.Pi*x[last]))))
}

// DifferentPowers is Σ |xᵢ|^(i+1) (Rahnamayan f7).
func DifferentPowers(x []float64) (sum float64) {
	for i, v := range x {
		sum += Pow(math.Abs(v), i+2)
	}
	return sum
}

// Alpine is Σ |xᵢ(sin xᵢ + 0.1)| (Rahnamayan f31).
func Alpine(w *vec.Scratch, x []float64) float64 {
	return vec.SumAbs(w.Times(x, w.Affine(1, w.Sin(x), 0.1)))
}
