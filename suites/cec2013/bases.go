package cec2013

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// A base is a function of s = x − o that is 0 at s = 0. Indices start at 0.
type base func(f *frame, s []float64) float64

func sphere(_ *frame, s []float64) float64 { return vec.SumSquares(s) }

// Σ 10^(6rᵢ)·zᵢ², with z = Osz(As).
func elliptic(f *frame, s []float64) float64 {
	return vec.WeightedSquares(f.elliptic, f.oscillated(f.Apply(f.a, s)))
}

// The bent cigar of z = B·Asy(As).
func cigar(f *frame, s []float64) float64 { return formula.Cigar(f.Apply(f.b, f.skewed(s))) }

// The discus of z = Osz(As).
func discus(f *frame, s []float64) float64 { return formula.Discus(f.oscillated(f.Apply(f.a, s))) }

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

func schaffer7(f *frame, s []float64) float64 {
	return formula.Schaffer7(f.Scratch, f.skewedAndStretched(s))
}

// The angle 2πz is rounded before its cosine is taken, as in the organisers' code. Far out z passes
// 2⁵² and is whole, so the exact cosine would be 1, and the noise there would become a low plateau
// that traps a search.
func ackley(f *frame, s []float64) float64 {
	z := f.skewedAndStretched(s)
	return formula.AckleyOf(z, vec.Sum(f.Cos(f.Affine(2*math.Pi, z, 0))))
}

func weierstrass(f *frame, s []float64) float64 {
	return formula.Weierstrass(f.Scratch, f.skewedAndStretched(f.Affine(0.005, s, 0)), 21)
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

// Schwefel's function of z = Λ₁₀(A(10s)).
func schwefel(f *frame, s []float64) float64 {
	return formula.FoldedSchwefel(f.Scratch, f.Times(f.lambda10, f.scaled(10, s)))
}

// Katsuura's function of z = B·Λ₁₀₀(A(0.05s)).
func katsuura(f *frame, s []float64) float64 {
	return formula.Katsuura(f.Scratch, f.Apply(f.b, f.Times(f.lambda100, f.scaled(0.05, s))))
}

// Lunacek's function of uᵢ = ±0.2sᵢ, by the sign of oᵢ, and z = B·Λ₁₀₀(Au).
func lunacek(f *frame, s []float64) float64 {
	u := f.IfPositive(f.o, f.Affine(0.2, s, 0), f.Affine(-0.2, s, 0))
	z := f.Apply(f.b, f.Times(f.lambda100, f.Apply(f.a, u)))
	return formula.Lunacek(f.Scratch, u, z)
}

// Griewank plus Rosenbrock of z = 0.05s + 1. As evaluated, it is never rotated.
func griewankRosenbrock(f *frame, s []float64) float64 {
	return formula.GriewankRosenbrock(f.Scratch, f.Affine(0.05, s, 1))
}

// Schaffer's F6 of z = B·Asy(As).
func schaffer6(f *frame, s []float64) float64 {
	return formula.Schaffer6(f.Scratch, f.Apply(f.b, f.skewed(s)))
}
