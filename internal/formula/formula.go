// Package formula holds the test functions that are defined in any dimension, for the suites to share.
// Indices in comments start at 1. "Yao" is Yao, Liu and Lin 1999, "Evolutionary programming made faster";
// "Rahnamayan" is Rahnamayan, Tizhoosh and Salama 2008, "Opposition-based differential evolution".
//
// Rastrigin, Ackley and Griewank add their terms in Yao's order, which decides whether they reach exactly 0.
package formula

import (
	"math"

	"github.com/antipode-bench/antipode/suites"
)

// Sq returns v².
func Sq(v float64) float64 { return v * v }

// Pow returns vⁿ for n ≥ 0 by repeated squaring, several times faster than math.Pow.
func Pow(v float64, n int) float64 {
	power := 1.0
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power *= v
		}
		v *= v
	}
	return power
}

// Sphere is Σ xᵢ² (Yao f1).
func Sphere(x []float64) (sum float64) {
	for _, v := range x {
		sum += v * v
	}
	return sum
}

// Schwefel222 is Σ |xᵢ| + Π |xᵢ| (Yao f2).
func Schwefel222(x []float64) float64 {
	sum, product := 0.0, 1.0
	for _, v := range x {
		sum += math.Abs(v)
		product *= math.Abs(v)
	}
	return sum + product
}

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
func Schwefel221(x []float64) (largest float64) {
	for _, v := range x {
		largest = max(largest, math.Abs(v))
	}
	return largest
}

// Rosenbrock is Σ 100(xᵢ₊₁ − xᵢ²)² + (xᵢ − 1)² (Yao f5).
func Rosenbrock(x []float64) (sum float64) {
	for i := range len(x) - 1 {
		sum += 100*Sq(x[i+1]-Sq(x[i])) + Sq(x[i]-1)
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
func Quartic(x []float64) (sum float64) {
	i := 0.0
	for _, v := range x {
		i++
		sum += i * Sq(Sq(v))
	}
	return sum
}

// NoisyQuartic is Quartic plus a fresh uniform number for each evaluation (Yao f7).
func NoisyQuartic(noise suites.Noise) suites.Objective {
	return func(x []float64) float64 { return Quartic(x) + noise() }
}

// Schwefel226 is −Σ xᵢ·sin√|xᵢ| (Yao f8).
func Schwefel226(x []float64) (sum float64) {
	for _, v := range x {
		sum -= v * math.Sin(math.Sqrt(math.Abs(v)))
	}
	return sum
}

// SumOfMagnitudes is Σ |xᵢ|, which is Schwefel222 without its product.
func SumOfMagnitudes(x []float64) (sum float64) {
	for _, v := range x {
		sum += math.Abs(v)
	}
	return sum
}

// Penalty is Σ 100·max(0, |xᵢ| − a)⁴ (Yao's u in f12 and f13).
func Penalty(x []float64, a float64) (sum float64) {
	for _, v := range x {
		if excess := math.Abs(v) - a; excess > 0 {
			sum += 100 * Sq(Sq(excess))
		}
	}
	return sum
}

// Rastrigin is Σ xᵢ² − 10cos(2πxᵢ) + 10 (Yao f9).
func Rastrigin(x []float64) (sum float64) {
	for _, v := range x {
		sum += v*v - 10*math.Cos(2*math.Pi*v) + 10
	}
	return sum
}

// Ackley is −20exp(−0.2√(Σ xᵢ²/D)) − exp(Σ cos(2πxᵢ)/D) + 20 + e (Yao f10).
func Ackley(x []float64) float64 {
	dim, cosines := float64(len(x)), 0.0
	for _, v := range x {
		cosines += math.Cos(2 * math.Pi * v)
	}
	return -20*math.Exp(-0.2*math.Sqrt(Sphere(x)/dim)) - math.Exp(cosines/dim) + 20 + math.E
}

// Griewank is Σ xᵢ²/4000 − Π cos(xᵢ/√i) + 1 (Yao f11).
func Griewank(x []float64) float64 {
	product := 1.0
	for i, v := range x {
		product *= math.Cos(v / math.Sqrt(float64(i+1)))
	}
	return Sphere(x)/4000 - product + 1
}

// LevyMontalvo1 is (π/D){10sin²(πy₁) + Σ (yᵢ − 1)²[1 + 10sin²(πyᵢ₊₁)] + (y_D − 1)²} with
// yᵢ = 1 + (xᵢ + 1)/4 (Yao f12 without its penalty).
func LevyMontalvo1(x []float64) float64 {
	y := func(i int) float64 { return 1 + (x[i]+1)/4 }
	last := len(x) - 1
	sum := 10 * Sq(math.Sin(math.Pi*y(0)))
	for i := range last {
		sum += Sq(y(i)-1) * (1 + 10*Sq(math.Sin(math.Pi*y(i+1))))
	}
	return math.Pi / float64(len(x)) * (sum + Sq(y(last)-1))
}

// Levy is sin²(3πx₁) + Σ (xᵢ − 1)²[1 + sin²(3πxᵢ₊₁)] + (x_D − 1)²[1 + sin²(2πx_D)] (Yao f13 without its
// factor 0.1 and its penalty).
func Levy(x []float64) float64 {
	last := len(x) - 1
	sum := Sq(math.Sin(3 * math.Pi * x[0]))
	for i := range last {
		sum += Sq(x[i]-1) * (1 + Sq(math.Sin(3*math.Pi*x[i+1])))
	}
	return sum + Sq(x[last]-1)*(1+Sq(math.Sin(2*math.Pi*x[last])))
}

// DifferentPowers is Σ |xᵢ|^(i+1) (Rahnamayan f7).
func DifferentPowers(x []float64) (sum float64) {
	for i, v := range x {
		sum += Pow(math.Abs(v), i+2)
	}
	return sum
}

// Alpine is Σ |xᵢ sin xᵢ + 0.1xᵢ| (Rahnamayan f31).
func Alpine(x []float64) (sum float64) {
	for _, v := range x {
		sum += math.Abs(v*math.Sin(v) + 0.1*v)
	}
	return sum
}
