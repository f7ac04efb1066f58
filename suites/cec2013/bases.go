package cec2013

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// A base is a function of s = x − o that is 0 at s = 0. Indices start at 0.
type base func(f *frame, s []float64) float64

func sq(v float64) float64 { return formula.Sq(v) }

func sphere(_ *frame, s []float64) float64 { return vec.SumSquares(s) }

// Σ 10^(6rᵢ)·zᵢ², with z = Osz(As).
func elliptic(f *frame, s []float64) float64 {
	return vec.WeightedSquares(f.elliptic, f.oscillated(f.Apply(f.a, s)))
}

// z₀² + 10⁶·Σ zᵢ² over the rest, with z = B·Asy(As).
func cigar(f *frame, s []float64) float64 {
	z := f.Apply(f.b, f.skewed(s))
	return sq(z[0]) + elem.T(1e6*vec.SumSquares(z[1:]))
}

// 10⁶·z₀² + Σ zᵢ² over the rest, with z = Osz(As).
func discus(f *frame, s []float64) float64 {
	z := f.oscillated(f.Apply(f.a, s))
	return elem.T(1e6*sq(z[0])) + vec.SumSquares(z[1:])
}

// √Σ |zᵢ|^pᵢ, with z = As and pᵢ from 2 to 6.
func powers(f *frame, s []float64) float64 {
	sum := 0.0
	for i, z := range f.Apply(f.a, s) {
		sum += formula.Pow(math.Abs(z), f.powers[i])
	}
	return math.Sqrt(sum)
}

// Rosenbrock's function of z = A(0.02048·s) + 1.
func rosenbrock(f *frame, s []float64) float64 {
	return formula.Rosenbrock(f.Affine(1, f.scaled(0.02048, s), 1))
}

// (Σ √qᵢ·(1 + sin²(50qᵢ^0.2)) / (D − 1))², with qᵢ = √(zᵢ² + zᵢ₊₁²).
func schaffer7(f *frame, s []float64) float64 {
	q := f.Sqrt(f.pairSquares(f.skewedAndStretched(s))[:len(s)-1])
	roots := f.Sqrt(q)
	fifthRoots := f.Pow(q, f.Affine(0, f.ramp, 0.2))
	sin := f.Sin(f.Affine(50, fifthRoots, 0))
	return sq((vec.Sum(roots) + vec.WeightedSquares(roots, sin)) / float64(len(q)))
}

// The angle 2πz is rounded before its cosine is taken, as in the organisers' code. Far out z passes
// 2⁵² and is whole, so the exact cosine would be 1, and the noise there would become a low plateau
// that traps a search.
func ackley(f *frame, s []float64) float64 {
	z := f.skewedAndStretched(s)
	return formula.AckleyOf(z, vec.Sum(f.Cos(f.Affine(2*math.Pi, z, 0))))
}

// Σₖ 2⁻ᵏ·Σᵢ (cos(2π·3ᵏ(zᵢ + 0.5)) + 1) for k = 0..20; the 1 takes away the value at zᵢ = 0.
func weierstrass(f *frame, s []float64) (sum float64) {
	phase := f.Affine(1, f.skewedAndStretched(f.Affine(0.005, s, 0)), 0.5)
	height := 1.0
	frequency := 1.0
	for range 21 {
		cosines := vec.SumCos2Pi(f.Affine(frequency, phase, 0))
		sum += elem.T(height * (cosines + float64(len(s))))
		height /= 2
		frequency *= 3
	}
	return sum
}

// Griewank's function of z = Λ₁₀₀(A(6s)).
func griewank(f *frame, s []float64) float64 {
	return formula.Griewank(f.Scratch, f.Times(f.lambda100, f.scaled(6, s)))
}

func rastrigin(f *frame, s []float64) float64 { return f.rastriginOf(f.scaled(0.0512, s)) }

// As rastrigin, but each vᵢ beyond ±0.5 is first rounded to a half, with ties upwards.
func stepRastrigin(f *frame, s []float64) float64 {
	v := f.scaled(0.0512, s)
	for i, x := range v {
		if math.Abs(x) > 0.5 {
			v[i] = math.Floor(elem.T(2*x)+0.5) / 2
		}
	}
	return f.rastriginOf(v)
}

// Rastrigin's function of z = A·Λ₁₀(B·Asy₀.₂(Osz(v))), with v as the fallback.
func (f *frame) rastriginOf(v []float64) float64 {
	skewed := f.asymmetric(0.2, f.oscillated(v), v)
	z := f.Apply(f.a, f.Times(f.lambda10, f.Apply(f.b, skewed)))
	return formula.Rastrigin(f.Scratch, z)
}

// 418.98…·D − Σ nᵢ·sin√|nᵢ| + Σ (max(0, |zᵢ| − 500)/100)²/D, with z = Λ₁₀(A(10s)) + 420.96…, and
// nᵢ = zᵢ within ±500; beyond that it folds back, to ±(500 − |zᵢ| mod 500).
func schwefel(f *frame, s []float64) float64 {
	z := f.Affine(1, f.Times(f.lambda10, f.scaled(10, s)), 420.9687462275036)
	size := f.Abs(z)
	folded := f.Row(len(z))
	for i, v := range size {
		folded[i] = 500 - (v - elem.T(500*math.Floor(v*(1.0/500))))
	}
	excess := f.Affine(1, size, -500)
	n := f.IfPositive(excess, folded, size)
	signed := f.IfPositive(z, n, f.Affine(-1, n, 0))
	penalty := vec.SumSquares(f.IfPositive(excess, excess, f.Affine(0, f.ramp, 0))) / 1e4
	dim := float64(len(s))
	return elem.T(418.9828872724338*dim) - vec.Dot(signed, f.Sin(f.Sqrt(n))) + penalty/dim
}

// (10/D²)·(Π (1 + (i + 1)·K(zᵢ))^(10/D^1.2) − 1), with z = B·Λ₁₀₀(A(0.05s)) and K(t) the sum over
// j = 1..32 of the distance from 2ʲt to the nearest integer, divided by 2ʲ.
func katsuura(f *frame, s []float64) float64 {
	dim := float64(len(s))
	factors := f.Row(len(s))
	for i, z := range f.Apply(f.b, f.Times(f.lambda100, f.scaled(0.05, s))) {
		k := 0.0
		inverse := 0.5 // 2⁻ʲ
		for range 32 {
			z = elem.T(2 * z)
			k += elem.T(math.Abs(z-math.Floor(z+0.5)) * inverse)
			inverse /= 2
		}
		factors[i] = 1 + elem.T(float64(i+1)*k)
	}
	exponents := f.Affine(0, f.ramp, 10/elem.Pow(dim, 1.2))
	product := vec.Product(f.Pow(factors, exponents))
	return elem.T(10 / sq(dim) * (product - 1))
}

// min(Σ uᵢ², D + κ·Σ (uᵢ + 2.5 − μ)²) + 10(D − Σ cos 2πzᵢ), with uᵢ = ±0.2sᵢ by the sign of oᵢ and
// z = B·Λ₁₀₀(Au).
func lunacek(f *frame, s []float64) float64 {
	dim := float64(len(s))
	kappa := 1 - 1/(elem.T(2*math.Sqrt(dim+20))-8.2)
	mu := -math.Sqrt(5.25 / kappa)
	u := f.IfPositive(f.o, f.Affine(0.2, s, 0), f.Affine(-0.2, s, 0))
	z := f.Apply(f.b, f.Times(f.lambda100, f.Apply(f.a, u)))
	near := vec.SumSquares(u)
	far := dim + elem.T(kappa*vec.SumSquares(f.Affine(1, u, 2.5-mu)))
	return min(near, far) + elem.T(10*(dim-vec.SumCos2Pi(z)))
}

// Σ Tᵢ²/4000 − cos Tᵢ + 1, with Tᵢ Rosenbrock's term of (zᵢ, zᵢ₊₁), cyclically, and z = 0.05s + 1.
// As evaluated, it is never rotated.
func griewankRosenbrock(f *frame, s []float64) float64 {
	z := f.Affine(0.05, s, 1)
	terms := f.next(z)
	for i, a := range z {
		terms[i] = elem.T(100*sq(sq(a)-terms[i])) + sq(a-1)
	}
	return vec.SumSquares(terms)/4000 + (float64(len(s)) - vec.Sum(f.Cos(terms)))
}

// Σ 0.5 + (sin²√qᵢ − 0.5)/(1 + 0.001qᵢ)², with qᵢ = zᵢ² + zᵢ₊₁², cyclically, and z = B·Asy(As).
func schaffer6(f *frame, s []float64) (sum float64) {
	q := f.pairSquares(f.Apply(f.b, f.skewed(s)))
	for i, sin := range f.Sin(f.Sqrt(q)) {
		sum += 0.5 + (sq(sin)-0.5)/sq(1+elem.T(0.001*q[i]))
	}
	return sum
}
