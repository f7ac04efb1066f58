package formula

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// The formulas of this file are those that the CEC suites and BBOB share. Each is 0 at its minimum.
// Their sources are Liang et al. 2013, "Problem definitions and evaluation criteria for the CEC
// 2013 special session on real-parameter optimization", and Hansen et al. 2009, "Real-parameter
// black-box optimization benchmarking 2009: noiseless functions definitions".

// Ramp returns D numbers from 0 to 1 in equal steps: rᵢ = (i − 1)/(D − 1).
func Ramp(dim int) []float64 {
	ramp := make([]float64, dim)
	for i := range ramp {
		ramp[i] = float64(i) / float64(dim-1)
	}
	return ramp
}

// PowerRamp returns base^(exponent·rᵢ): D numbers from 1 to base^exponent in equal ratios.
func PowerRamp(dim int, base, exponent float64) []float64 {
	powers := Ramp(dim)
	for i, r := range powers {
		powers[i] = elem.Pow(base, exponent*r)
	}
	return powers
}

// Cigar is z₁² + 10⁶·Σ zᵢ² over the rest.
func Cigar(z []float64) float64 { return Sq(z[0]) + elem.T(1e6*vec.SumSquares(z[1:])) }

// Discus is 10⁶·z₁² + Σ zᵢ² over the rest.
func Discus(z []float64) float64 { return elem.T(1e6*Sq(z[0])) + vec.SumSquares(z[1:]) }

// Zakharov is Σ zᵢ² + t² + t⁴, with t = Σ i·zᵢ/2.
func Zakharov(w *vec.Scratch, z []float64) float64 {
	t := vec.Dot(w.Indices(len(z)), z) / 2
	return vec.SumSquares(z) + Sq(t) + Sq(Sq(t))
}

// Weierstrass is Σₖ 2⁻ᵏ·Σᵢ (cos(2π·3ᵏ(zᵢ + 0.5)) + 1) over so many terms, from k = 0. The 1 takes
// away the value at zᵢ = 0.
func Weierstrass(w *vec.Scratch, z []float64, terms int) (sum float64) {
	phase := w.Affine(1, z, 0.5)
	height := 1.0
	frequency := 1.0
	for range terms {
		cosines := vec.SumCos2Pi(w.Affine(frequency, phase, 0))
		sum += elem.T(height * (cosines + float64(len(z))))
		height /= 2
		frequency *= 3
	}
	return sum
}

// FoldedSchwefel is 418.98…·D − Σ nᵢ·sin√|nᵢ| + Σ (max(0, |tᵢ| − 500)/100)²/D, with t = z + 420.96…
// Within ±500, nᵢ = tᵢ; beyond that it folds back, to ±(500 − |tᵢ| mod 500).
func FoldedSchwefel(w *vec.Scratch, z []float64) float64 {
	t := w.Affine(1, z, 420.9687462275036)
	dim := float64(len(t))
	penalty := vec.ExcessSquares(t) / 1e4
	return elem.T(418.9828872724338*dim) - vec.Sum(w.FoldedWaves(t)) + penalty/dim
}

// Katsuura is (10/D²)·(Π (1 + i·K(zᵢ))^(10/D^1.2) − 1), with K(t) the sum over j = 1..32 of the
// distance from 2ʲt to the nearest integer, divided by 2ʲ.
func Katsuura(w *vec.Scratch, z []float64) float64 {
	dim := float64(len(z))
	factors := w.Affine(1, w.Times(w.Indices(len(z)), w.Sawtooth(z)), 1)
	exponents := w.Filled(len(z), 10/elem.Pow(dim, 1.2))
	product := vec.Product(w.Pow(factors, exponents))
	return elem.T(10 / Sq(dim) * (product - 1))
}

// Lunacek is min(Σ uᵢ², D + κ·Σ (uᵢ + 2.5 − μ)²) + 10(D − Σ cos 2πzᵢ), with
// κ = 1 − 1/(2√(D + 20) − 8.2) and μ = −√(5.25/κ): two funnels in u, under waves in z.
func Lunacek(w *vec.Scratch, u, z []float64) float64 {
	dim := float64(len(u))
	kappa := 1 - 1/(elem.T(2*math.Sqrt(dim+20))-8.2)
	mu := -math.Sqrt(5.25 / kappa)
	near := vec.SumSquares(u)
	far := dim + elem.T(kappa*vec.SumSquares(w.Affine(1, u, 2.5-mu)))
	return min(near, far) + elem.T(10*(dim-vec.SumCos2Pi(z)))
}

// RosenbrockTerms returns Tᵢ = 100(zᵢ² − zᵢ₊₁)² + (zᵢ − 1)², cyclically.
func RosenbrockTerms(w *vec.Scratch, z []float64) []float64 {
	terms := next(w, z)
	for i, a := range z {
		terms[i] = elem.T(100*Sq(Sq(a)-terms[i])) + Sq(a-1)
	}
	return terms
}

// GriewankRosenbrock is Σ Tᵢ²/4000 − cos Tᵢ + 1, over RosenbrockTerms. Its minimum is at zᵢ = 1.
func GriewankRosenbrock(w *vec.Scratch, z []float64) float64 {
	terms := RosenbrockTerms(w, z)
	return vec.SumSquares(terms)/4000 + (float64(len(z)) - vec.Sum(w.Cos(terms)))
}

// Schaffer6 is Σ 0.5 + (sin²√qᵢ − 0.5)/(1 + 0.001qᵢ)², with qᵢ = zᵢ² + zᵢ₊₁², cyclically.
func Schaffer6(w *vec.Scratch, z []float64) (sum float64) {
	q := pairSquares(w, z)
	for i, sin := range w.Sin(w.Sqrt(q)) {
		sum += 0.5 + (Sq(sin)-0.5)/Sq(1+elem.T(0.001*q[i]))
	}
	return sum
}

// Schaffer7 is (Σ √qᵢ·(1 + sin²(50qᵢ^0.2)) / (D − 1))², with qᵢ = √(zᵢ² + zᵢ₊₁²) for i < D.
func Schaffer7(w *vec.Scratch, z []float64) float64 {
	q := w.Sqrt(pairSquares(w, z)[:len(z)-1])
	roots := w.Sqrt(q)
	fifthRoots := w.Pow(q, w.Filled(len(q), 0.2))
	sin := w.Sin(w.Affine(50, fifthRoots, 0))
	return Sq((vec.Sum(roots) + vec.WeightedSquares(roots, sin)) / float64(len(q)))
}

// next returns v₂, v₃, …, and v₁ last.
func next(w *vec.Scratch, v []float64) []float64 {
	shifted := w.Row(len(v))
	shifted[copy(shifted, v[1:])] = v[0] // in one statement, so that next is inlined
	return shifted
}

// pairSquares returns vᵢ² + vᵢ₊₁², cyclically.
func pairSquares(w *vec.Scratch, v []float64) []float64 {
	sums := next(w, v)
	for i, a := range v {
		sums[i] = Sq(a) + Sq(sums[i])
	}
	return sums
}

// Widths returns −2Dσ² for each σ, as CompositionWeights takes them.
func Widths(dim int, sigmas []float64) (widths []float64) {
	for _, sigma := range sigmas {
		widths = append(widths, -(2 * float64(dim) * sigma * sigma))
	}
	return widths
}

// CompositionWeights returns each component's say at a squared distance d from its optimum:
// exp(−d/2Dσ²)/√d, and 1e99 at the optimum itself.
func CompositionWeights(w *vec.Scratch, squared, widths []float64) []float64 {
	weights := w.Over(w.Exp(w.Over(squared, widths)), w.Sqrt(squared))
	for c, d := range squared {
		if d == 0 {
			weights[c] = 1e99
		}
	}
	return weights
}

// WeightedMean is Σ wᵢvᵢ / Σ wᵢ, or the plain mean if every weight has underflowed.
func WeightedMean(weights, values []float64) (mean float64) {
	total := 0.0
	for _, weight := range weights {
		total += weight
	}
	for i, value := range values {
		if total == 0 {
			mean += value / float64(len(values))
		} else {
			mean += elem.T(weights[i] / total * value)
		}
	}
	return mean
}
