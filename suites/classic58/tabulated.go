package classic58

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/suites"
)

// The functions of this file are built on tables of constants.

var kowalikData = []struct{ t, y float64 }{
	{0.25, 0.1957}, {0.5, 0.1947}, {1, 0.1735}, {2, 0.16}, {4, 0.0844}, {6, 0.0627},
	{8, 0.0456}, {10, 0.0342}, {12, 0.0323}, {14, 0.0235}, {16, 0.0246},
}

// F25: Σₖ [yₖ − a(1 + b·tₖ)/(1 + c·tₖ + d·tₖ²)]².
func kowalik(x []float64) (sum float64) {
	a, b, c, d := x[0], x[1], x[2], x[3]
	for _, k := range kowalikData {
		sum += sq(k.y - a*(1+elem.T(b*k.t))/(1+elem.T(c*k.t)+elem.T(d*k.t*k.t)))
	}
	return sum
}

var shekelWells = []struct {
	s [4]float64
	h float64
}{
	{[4]float64{4, 4, 4, 4}, 0.1}, {[4]float64{1, 1, 1, 1}, 0.2}, {[4]float64{8, 8, 8, 8}, 0.2},
	{[4]float64{6, 6, 6, 6}, 0.4}, {[4]float64{3, 7, 3, 7}, 0.4}, {[4]float64{2, 9, 2, 9}, 0.6},
	{[4]float64{5, 5, 3, 3}, 0.3}, {[4]float64{8, 1, 8, 1}, 0.7}, {[4]float64{6, 2, 6, 2}, 0.5},
	{[4]float64{7, 3.6, 7, 3.6}, 0.5},
}

// F26 to F28: −Σₖ 1/(hₖ + Σⱼ (xⱼ − Sₖⱼ)²) over the first m wells.
func shekel(m int) suites.Objective {
	return func(x []float64) (sum float64) {
		a, b, c, d := x[0], x[1], x[2], x[3]
		for _, k := range shekelWells[:m] {
			sum -= 1 / (k.h + sq(a-k.s[0]) + sq(b-k.s[1]) + sq(c-k.s[2]) + sq(d-k.s[3]))
		}
		return sum
	}
}

// F43: Σₖ [exp(−(uₖ − b)^c/a) − k/100]² for k = 1..99, with uₖ = 25 + (−50·ln(k/100))^(2/3).
func gulfResearch() formula.Vectorised {
	var u, share []float64
	for k := 1.0; k <= 99; k++ {
		u = append(u, 25+elem.Pow(-50*elem.Log(k/100), 2.0/3))
		share = append(share, k/100)
	}
	return func(w *vec.Scratch, x []float64) float64 {
		a, b, c := x[0], x[1], x[2]
		powers := w.Pow(w.Affine(1, u, -b), w.Affine(0, u, c))
		model := w.Exp(w.Affine(-1/a, powers, 0))
		return vec.SumSquares(w.Minus(model, share))
	}
}

var gaussians = []struct{ h, u, v, w float64 }{
	{0.5, 0, 0, 0.1}, {1.2, 1, 0, 0.5}, {1, 0, -0.5, 0.5}, {1, -0.5, 0, 0.5}, {1.2, 0, 1, 0.5},
}

// F49: −Σₖ Hₖ·exp(−((a − Uₖ)² + (b − Vₖ)²)/Wₖ²).
func multiGaussian(x []float64) (sum float64) {
	a, b := x[0], x[1]
	for _, k := range gaussians {
		sum -= elem.T(k.h * elem.Exp(-(sq(a-k.u)+sq(b-k.v))/sq(k.w)))
	}
	return sum
}

var oddSquareCentre = []float64{1, 1.3, 0.8, -0.4, -1.3, 1.6, -2, -6, 0.5, 1.4}

// F51: −(1 + 0.2r/(M + 0.01))·cos(πM)·exp(−M/2π), with r = ‖x − o‖₂ and M = √D·‖x − o‖∞.
func oddSquare(w *vec.Scratch, x []float64) float64 {
	s := w.Minus(x, oddSquareCentre)
	r := math.Sqrt(vec.SumSquares(s))
	m := elem.T(math.Sqrt(float64(len(x))) * vec.MaxAbs(s))
	return -(1 + 0.2*r/(m+0.01)) * elem.Cos2Pi(m/2) * elem.Exp(m*(-0.5/math.Pi))
}

var transistorData = []struct{ g1, g2, g3, g4, g5 float64 }{
	{0.485, 0.369, 5.2095, 23.3037, 28.5132},
	{0.752, 1.254, 10.0677, 101.779, 111.8467},
	{0.869, 0.703, 22.9274, 111.461, 134.3884},
	{0.982, 1.455, 20.2153, 191.267, 211.4823},
}

// F55: (x₁x₃ − x₂x₄)² + Σₖ (αₖ² + βₖ²).
func priceTransistor(w *vec.Scratch, x []float64) float64 {
	x1, x2, x3, x4, x5, x6 := x[0], x[1], x[2], x[3], x[4], x[5]
	x7, x8, x9 := x[6]/1000, x[7]/1000, x[8]/1000
	exponents := w.Row(2 * len(transistorData))
	for i, k := range transistorData {
		exponents[2*i] = x5 * (k.g1 - elem.T(k.g3*x7) - elem.T(k.g5*x8))
		exponents[2*i+1] = x6 * (k.g1 - k.g2 - elem.T(k.g3*x7) + elem.T(k.g4*x9))
	}
	exp := w.Exp(exponents)
	kappa := 1 - elem.T(x1*x2)
	sum := sq(elem.T(x1*x3) - elem.T(x2*x4))
	for i, k := range transistorData {
		alpha := elem.T(kappa*x3*(exp[2*i]-1)) - k.g5 + elem.T(k.g4*x2)
		beta := elem.T(kappa*x4*(exp[2*i+1]-1)) - elem.T(k.g5*x1) + k.g4
		sum += sq(alpha) + sq(beta)
	}
	return sum
}
