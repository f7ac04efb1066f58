package cec2013

import (
	"math"

	"github.com/antipode-bench/antipode/internal/formula"
	"github.com/antipode-bench/antipode/internal/vec"
)

// A base is a function of s = x − o that is 0 at s = 0. It may overwrite s. Indices start at 0.
type base func(f *frame, s []float64) float64

func sq(v float64) float64 { return formula.Sq(v) }

func sphere(_ *frame, s []float64) float64 { return formula.Sphere(s) }

// Σ 10^(6rᵢ)·zᵢ², with z = Osz(As).
func elliptic(f *frame, s []float64) float64 {
	z := oscillate(f.z, rotate(f.u, f.a, s))
	vec.Multiply(z, z, z)
	return vec.Dot(f.elliptic, z)
}

// z₀² + 10⁶·Σ zᵢ² over the rest, with z = B·Asy(As).
func cigar(f *frame, s []float64) float64 {
	z := rotate(f.z, f.b, f.skewed(s))
	return sq(z[0]) + 1e6*formula.Sphere(z[1:])
}

// 10⁶·z₀² + Σ zᵢ² over the rest, with z = Osz(As).
func discus(f *frame, s []float64) float64 {
	z := oscillate(f.z, rotate(f.u, f.a, s))
	return 1e6*sq(z[0]) + formula.Sphere(z[1:])
}

// √Σ |zᵢ|^pᵢ, with z = As. As evaluated, pᵢ = 2 + 4i/(D − 1) is rounded down.
func powers(f *frame, s []float64) float64 {
	sum := 0.0
	for i, z := range rotate(f.z, f.a, s) {
		sum += formula.Pow(math.Abs(z), 2+4*i/(len(s)-1))
	}
	return math.Sqrt(sum)
}

// Rosenbrock's function of z = A(0.02048·s) + 1.
func rosenbrock(f *frame, s []float64) float64 {
	return formula.Rosenbrock(affine(1, rotate(f.z, f.a, affine(0.02048, s, 0)), 1))
}

// (Σ √qᵢ·(1 + sin²(50qᵢ^0.2)) / (D − 1))², with qᵢ = √(zᵢ² + zᵢ₊₁²).
func schaffer7(f *frame, s []float64) float64 {
	z, sum := f.skewedAndStretched(s), 0.0
	for i := range len(z) - 1 {
		q := math.Sqrt(sq(z[i]) + sq(z[i+1]))
		sum += math.Sqrt(q) * (1 + sq(math.Sin(50*math.Pow(q, 0.2))))
	}
	return sq(sum / float64(len(z)-1))
}

func ackley(f *frame, s []float64) float64 { return formula.Ackley(f.skewedAndStretched(s)) }

// Σᵢ Σₖ 2⁻ᵏ·(cos(2π·3ᵏ(zᵢ + 0.5)) + 1) for k = 0..20; the 1 takes away the value at zᵢ = 0.
func weierstrass(f *frame, s []float64) (sum float64) {
	for _, z := range f.skewedAndStretched(affine(0.005, s, 0)) {
		for k, height, frequency := 0, 1.0, 1.0; k <= 20; k, height, frequency = k+1, height/2, frequency*3 {
			sum += height * (math.Cos(2*math.Pi*frequency*(z+0.5)) + 1)
		}
	}
	return sum
}

// Griewank's function of z = Λ₁₀₀(A(6s)).
func griewank(f *frame, s []float64) float64 {
	return formula.Griewank(stretch(f.lambda100, rotate(f.z, f.a, affine(6, s, 0))))
}

func rastrigin(f *frame, s []float64) float64 {
	return f.rastriginOf(rotate(f.v, f.a, affine(0.0512, s, 0)))
}

// As rastrigin, but each vᵢ beyond ±0.5 is first rounded to a half, with ties upwards.
func stepRastrigin(f *frame, s []float64) float64 {
	v := rotate(f.v, f.a, affine(0.0512, s, 0))
	for i, x := range v {
		if math.Abs(x) > 0.5 {
			v[i] = math.Floor(2*x+0.5) / 2
		}
	}
	return f.rastriginOf(v)
}

// Rastrigin's function of z = A·Λ₁₀(B·Asy₀.₂(Osz(v))), with v as the fallback.
func (f *frame) rastriginOf(v []float64) float64 {
	skewed := f.asymmetric(0.2, oscillate(f.u, v), v)
	return formula.Rastrigin(rotate(f.u, f.a, stretch(f.lambda10, rotate(f.z, f.b, skewed))))
}

// 418.98…·D − Σ G(zᵢ), with z = Λ₁₀(A(10s)) + 420.96…; beyond ±500, G folds back and pays a penalty.
func schwefel(f *frame, s []float64) float64 {
	dim := float64(len(s))
	sum := 418.9828872724338 * dim
	for _, z := range affine(1, stretch(f.lambda10, rotate(f.z, f.a, affine(10, s, 0))), 420.9687462275036) {
		n := math.Abs(z)
		if n > 500 {
			sum += sq((n-500)/100) / dim
			n = 500 - math.Mod(n, 500)
		}
		sum -= math.Copysign(n, z) * math.Sin(math.Sqrt(n))
	}
	return sum
}

// (10/D²)·(Π (1 + (i + 1)·K(zᵢ))^(10/D^1.2) − 1), with z = B·Λ₁₀₀(A(0.05s)) and K(t) the sum over j = 1..32 of
// the distance from 2ʲt to the nearest integer, divided by 2ʲ.
func katsuura(f *frame, s []float64) float64 {
	dim, product := float64(len(s)), 1.0
	exponent := 10 / math.Pow(dim, 1.2)
	for i, z := range rotate(f.z, f.b, stretch(f.lambda100, rotate(f.u, f.a, affine(0.05, s, 0)))) {
		k := 0.0
		for j, power := 1, 2.0; j <= 32; j, power = j+1, power*2 {
			k += math.Abs(power*z-math.Floor(power*z+0.5)) / power
		}
		product *= math.Pow(1+float64(i+1)*k, exponent)
	}
	return 10 / sq(dim) * (product - 1)
}

// min(Σ uᵢ², D + κ·Σ (uᵢ + 2.5 − μ)²) + 10(D − Σ cos 2πzᵢ), with uᵢ = ±0.2sᵢ by the sign of oᵢ and
// z = B·Λ₁₀₀(Au).
func lunacek(f *frame, s []float64) float64 {
	dim := float64(len(s))
	kappa := 1 - 1/(2*math.Sqrt(dim+20)-8.2)
	mu := -math.Sqrt(5.25 / kappa)
	u := affine(0.2, s, 0)
	for i, o := range f.o {
		if o < 0 {
			u[i] = -u[i]
		}
	}
	cosines := 0.0
	for _, z := range rotate(f.z, f.b, stretch(f.lambda100, rotate(f.v, f.a, u))) {
		cosines += math.Cos(2 * math.Pi * z)
	}
	near := formula.Sphere(u)
	far := dim + kappa*formula.Sphere(affine(1, u, 2.5-mu))
	return min(near, far) + 10*(dim-cosines)
}

// Σ Tᵢ²/4000 − cos Tᵢ + 1, with Tᵢ Rosenbrock's term of (zᵢ, zᵢ₊₁), cyclically, and z = 0.05s + 1. As evaluated, it
// is never rotated.
func griewankRosenbrock(_ *frame, s []float64) (sum float64) {
	z := affine(0.05, s, 1)
	for i, a := range z {
		t := 100*sq(sq(a)-z[(i+1)%len(z)]) + sq(a-1)
		sum += sq(t)/4000 - math.Cos(t) + 1
	}
	return sum
}

// Σ 0.5 + (sin²√qᵢ − 0.5)/(1 + 0.001qᵢ)², with qᵢ = zᵢ² + zᵢ₊₁², cyclically, and z = B·Asy(As).
func schaffer6(f *frame, s []float64) (sum float64) {
	z := rotate(f.z, f.b, f.skewed(s))
	for i, a := range z {
		q := sq(a) + sq(z[(i+1)%len(z)])
		sum += 0.5 + (sq(math.Sin(math.Sqrt(q)))-0.5)/sq(1+0.001*q)
	}
	return sum
}
