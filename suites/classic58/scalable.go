package classic58

import (
	"math"

	"github.com/antipode-bench/antipode/internal/formula"
)

// The functions of this file are defined in any dimension. Indices in comments start at 1, and q is Σ xᵢ².

func sq(v float64) float64 { return formula.Sq(v) }

func pow(v float64, n int) float64 { return formula.Pow(v, n) }

// F2: Σ i·xᵢ².
func hyperEllipsoid(x []float64) (sum float64) {
	for i, v := range x {
		sum += float64(i+1) * sq(v)
	}
	return sum
}

// F6-quadratic: q/4000.
func griewankQuadratic(x []float64) float64 { return formula.Sphere(x) / 4000 }

// F18: −Σ sin(xᵢ)·sin²⁰(i·xᵢ²/π).
func michalewicz(x []float64) (sum float64) {
	for i, v := range x {
		sum -= math.Sin(v) * pow(math.Sin(float64(i+1)*sq(v)/math.Pi), 20)
	}
	return sum
}

// F19: q + s² + s⁴, with s = Σ i·xᵢ/2.
func zakharov(x []float64) float64 {
	s := 0.0
	for i, v := range x {
		s += float64(i+1) * v / 2
	}
	return formula.Sphere(x) + sq(s) + pow(s, 4)
}

// F32: 0.5 + (sin²√q − 0.5)/(1 + 0.01q²).
func schaffer6(x []float64) float64 {
	q := formula.Sphere(x)
	return 0.5 + (sq(math.Sin(math.Sqrt(q)))-0.5)/(1+0.01*sq(q))
}

// F33: Σ 0.5 + (sin²√(100xᵢ² + xᵢ₊₁²) − 0.5)/(1 + 0.001(xᵢ − xᵢ₊₁)⁴).
func pathological(x []float64) (sum float64) {
	for i := range len(x) - 1 {
		a, b := x[i], x[i+1]
		sum += 0.5 + (sq(math.Sin(math.Sqrt(100*a*a+b*b)))-0.5)/(1+0.001*pow(a-b, 4))
	}
	return sum
}

// F34: −Σ exp(−vᵢ/8)·cos(4√vᵢ), with vᵢ = xᵢ² + xᵢ₊₁² + xᵢxᵢ₊₁/2.
func invertedCosineWave(x []float64) (sum float64) {
	for i := range len(x) - 1 {
		v := sq(x[i]) + sq(x[i+1]) + x[i]*x[i+1]/2
		sum -= math.Exp(-v/8) * math.Cos(4*math.Sqrt(v))
	}
	return sum
}

// F41: −exp(−q/2).
func exponential(x []float64) float64 { return -math.Exp(-formula.Sphere(x) / 2) }

// F52: Σ [ln²(xᵢ − 2) + ln²(10 − xᵢ)] − (Π xᵢ)^0.2.
func paviani(x []float64) float64 {
	sum, product := 0.0, 1.0
	for _, v := range x {
		sum += sq(math.Log(v-2)) + sq(math.Log(10-v))
		product *= v
	}
	return sum - math.Pow(product, 0.2)
}

// F56: 1 − cos(2π√q) + 0.1√q.
func salomon(x []float64) float64 {
	r := math.Sqrt(formula.Sphere(x))
	return 1 - math.Cos(2*math.Pi*r) + 0.1*r
}

// F57: q^0.25·[1 + sin²(50·q^0.1)].
func schaffer2(x []float64) float64 {
	q := formula.Sphere(x)
	return math.Pow(q, 0.25) * (1 + sq(math.Sin(50*math.Pow(q, 0.1))))
}
