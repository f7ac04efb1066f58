package bbob

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// Each function here returns f − f* of an instance. In comments s is x − x*, rᵢ rises from 0 to 1
// over the coordinates, and a chain such as RΛ₁₀Q·s is applied from the right. Q and R are named by
// their seeds, which the report leaves open.

// f1: Σ sᵢ².
func sphere(in *instance) formula.Vectorised {
	return func(w *vec.Scratch, x []float64) float64 {
		return vec.SumSquares(w.Minus(x, in.optimum))
	}
}

// f2: Σ 10^(6rᵢ)·zᵢ², with z = Osz(s).
func separableEllipsoid(in *instance) formula.Vectorised { return ellipsoidAfter(nil, in) }

// f10: the same, with z = Osz(Rs).
func ellipsoid(in *instance) formula.Vectorised { return ellipsoidAfter(in.r().packed(), in) }

func ellipsoidAfter(r *vec.Matrix, in *instance) formula.Vectorised {
	weights := formula.PowerRamp(in.dim, 10, 6)
	return func(w *vec.Scratch, x []float64) float64 {
		z := oscillated(w, w.Apply(r, w.Minus(x, in.optimum)))
		return vec.WeightedSquares(weights, z)
	}
}

// f3: Rastrigin's function of Λ₁₀·Asy₀.₂(Osz(s)).
func separableRastrigin(in *instance) formula.Vectorised {
	lambda := in.lambda(10)
	asymmetric := asymmetry(0.2, in.dim)
	return func(w *vec.Scratch, x []float64) float64 {
		v := asymmetric(w, oscillated(w, w.Minus(x, in.optimum)))
		return formula.Rastrigin(w, w.Times(lambda, v))
	}
}

// f4: Rastrigin's function of z = Λ₁₀·Osz(s), in which every other coordinate is ten times as
// large where it is positive.
func bucheRastrigin(in *instance) formula.Vectorised {
	lambda := in.lambda(10)
	return func(w *vec.Scratch, x []float64) float64 {
		z := w.Times(lambda, oscillated(w, w.Minus(x, in.optimum)))
		for i := 0; i < len(z); i += 2 {
			z[i] = max(z[i], 10*z[i])
		}
		return formula.Rastrigin(w, z) + elem.T(100*outside(x))
	}
}

// f5: Σ 10^rᵢ·(5 − min(σᵢxᵢ, 5)), with σ the signs of x*. It is flat beyond that corner.
func linearSlope(in *instance) formula.Vectorised {
	slopes := formula.PowerRamp(in.dim, 10, 1)
	signs := withSigns(1, in.optimum, 0)
	return func(w *vec.Scratch, x []float64) (sum float64) {
		for i, v := range w.Times(signs, x) {
			sum += elem.T(slopes[i] * (5 - min(v, 5)))
		}
		return sum
	}
}

// f6: Osz(Σ (cᵢzᵢ)²)^0.9, with z = RΛ₁₀Q·s, and cᵢ = 100 where zᵢ has the sign of x*ᵢ, else 1.
func attractiveSector(in *instance) formula.Vectorised {
	m := in.conditioned(10)
	return func(w *vec.Scratch, x []float64) float64 {
		z := w.Apply(m, w.Minus(x, in.optimum))
		steep := w.IfPositive(w.Times(z, in.optimum), w.Affine(100, z, 0), z)
		return elem.Pow(oscillatedNumber(w, vec.SumSquares(steep)), 0.9)
	}
}

// f7: 0.1·max(|t₁|/10⁴, Σ 10^(2rᵢ)·zᵢ²), with t = Λ₁₀Q·s and z = R·round(t). A coordinate is
// rounded to tenths within ±0.5, and to whole numbers beyond.
func stepEllipsoid(in *instance) formula.Vectorised {
	first := in.q().stretched(in.lambda(10)).packed()
	r := in.r().packed()
	weights := formula.PowerRamp(in.dim, 10, 2)
	return func(w *vec.Scratch, x []float64) float64 {
		t := w.Apply(first, w.Minus(x, in.optimum))
		rounded := w.Row(len(t))
		for i, v := range t {
			if math.Abs(v) > 0.5 {
				rounded[i] = math.Floor(v + 0.5)
			} else {
				rounded[i] = math.Floor(elem.T(10*v)+0.5) / 10
			}
		}
		steps := vec.WeightedSquares(weights, w.Apply(r, rounded))
		return elem.T(0.1*max(math.Abs(t[0])/1e4, steps)) + outside(x)
	}
}

// f8: Rosenbrock's function of γ·s + 1.
func rosenbrock(in *instance) formula.Vectorised {
	scale := gamma(in.dim)
	return func(w *vec.Scratch, x []float64) float64 {
		return formula.Rosenbrock(w.Affine(scale, w.Minus(x, in.optimum), 1))
	}
}

// f9: Rosenbrock's function of γ·Qx + 0.5. It is not shifted.
func rotatedRosenbrock(in *instance) formula.Vectorised {
	scale := gamma(in.dim)
	q := in.q().packed()
	return func(w *vec.Scratch, x []float64) float64 {
		return formula.Rosenbrock(w.Affine(scale, w.Apply(q, x), 0.5))
	}
}

// f11: the discus of Osz(Rs).
func discus(in *instance) formula.Vectorised {
	r := in.r().packed()
	return func(w *vec.Scratch, x []float64) float64 {
		return formula.Discus(oscillated(w, w.Apply(r, w.Minus(x, in.optimum))))
	}
}

// f12: the bent cigar of R·Asy₀.₅(Rs).
func bentCigar(in *instance) formula.Vectorised {
	r := in.r().packed()
	asymmetric := asymmetry(0.5, in.dim)
	return func(w *vec.Scratch, x []float64) float64 {
		v := asymmetric(w, w.Apply(r, w.Minus(x, in.optimum)))
		return formula.Cigar(w.Apply(r, v))
	}
}

// f13: z₁² + 100·√(Σ zᵢ² over the rest), with z = RΛ₁₀Q·s.
func sharpRidge(in *instance) formula.Vectorised {
	m := in.conditioned(10)
	return func(w *vec.Scratch, x []float64) float64 {
		z := w.Apply(m, w.Minus(x, in.optimum))
		return formula.Sq(z[0]) + elem.T(100*math.Sqrt(vec.SumSquares(z[1:])))
	}
}

// f14: √Σ |zᵢ|^(2 + 4rᵢ), with z = Rs.
func differentPowers(in *instance) formula.Vectorised {
	r := in.r().packed()
	ramp := formula.Ramp(in.dim)
	return func(w *vec.Scratch, x []float64) float64 {
		z := w.Apply(r, w.Minus(x, in.optimum))
		return math.Sqrt(vec.Sum(w.Pow(w.Abs(z), w.Affine(4, ramp, 2))))
	}
}

// f15: Rastrigin's function of RΛ₁₀Q·Asy₀.₂(Osz(Rs)).
func rastrigin(in *instance) formula.Vectorised {
	r := in.r().packed()
	m := in.conditioned(10)
	asymmetric := asymmetry(0.2, in.dim)
	return func(w *vec.Scratch, x []float64) float64 {
		v := asymmetric(w, oscillated(w, w.Apply(r, w.Minus(x, in.optimum))))
		return formula.Rastrigin(w, w.Apply(m, v))
	}
}

// f16: 10·(W/D)³, where W is Weierstrass's function, in twelve terms, of RΛ₀.₀₁Q·Osz(Rs).
func weierstrass(in *instance) formula.Vectorised {
	r := in.r().packed()
	m := in.conditioned(0.01)
	dim := float64(in.dim)
	return func(w *vec.Scratch, x []float64) float64 {
		z := w.Apply(m, oscillated(w, w.Apply(r, w.Minus(x, in.optimum))))
		mean := formula.Weierstrass(w, z, 12) / dim
		return elem.T(10*formula.Pow(mean, 3)) + elem.T(10/dim*outside(x))
	}
}

// f17 and f18: Schaffer's F7 of ΛQ·Asy₀.₅(Rs).
func schaffer(alpha float64) func(*instance) formula.Vectorised {
	return func(in *instance) formula.Vectorised {
		r := in.r().packed()
		m := in.q().stretched(in.lambda(alpha)).packed()
		asymmetric := asymmetry(0.5, in.dim)
		return func(w *vec.Scratch, x []float64) float64 {
			v := asymmetric(w, w.Apply(r, w.Minus(x, in.optimum)))
			return formula.Schaffer7(w, w.Apply(m, v)) + elem.T(10*outside(x))
		}
	}
}

// f19: 10 + 10·Σ (Tᵢ/4000 − cos Tᵢ)/(D − 1), over the D − 1 terms Tᵢ of f9.
func griewankRosenbrock(in *instance) formula.Vectorised {
	scale := gamma(in.dim)
	q := in.q().packed()
	return func(w *vec.Scratch, x []float64) float64 {
		z := w.Affine(scale, w.Apply(q, x), 0.5)
		terms := formula.RosenbrockTerms(w, z)[:in.dim-1]
		sum := vec.Sum(terms)/4000 - vec.Sum(w.Cos(terms))
		return 10 + 10*sum/float64(len(terms))
	}
}

// schwefelPeak is a hundredth of where t·sin√t is highest within ±500.
const schwefelPeak = 4.2096874637

// f20: 0.01·(418.98… − Σ zᵢ·sin√|zᵢ|/D + Σ max(0, |zᵢ| − 500)²), with z = 100(Λ₁₀v + 4.20…),
// vᵢ = tᵢ + tᵢ₋₁/4, and tᵢ = ±2xᵢ − 4.20… by the sign of x*ᵢ.
func schwefel(in *instance) formula.Vectorised {
	twice := withSigns(2, in.optimum, 0)
	lambda := in.lambda(10)
	return func(w *vec.Scratch, x []float64) float64 {
		v := w.Affine(1, w.Times(twice, x), -schwefelPeak)
		for i := len(v) - 1; i > 0; i-- {
			v[i] += elem.T(0.25 * v[i-1])
		}
		z := w.Affine(100, w.Affine(1, w.Times(lambda, v), schwefelPeak), 0)
		mean := formula.Schwefel226(w, z) / float64(len(z))
		return elem.T(0.01 * (418.9828872724339 + mean + penalty(z, 500)))
	}
}

// f23: Katsuura's function of RΛ₁₀₀Q·s.
func katsuura(in *instance) formula.Vectorised {
	m := in.conditioned(100)
	return func(w *vec.Scratch, x []float64) float64 {
		return formula.Katsuura(w, w.Apply(m, w.Minus(x, in.optimum))) + outside(x)
	}
}

// f24: Lunacek's function of uᵢ = ±2xᵢ − 2.5, by the sign of x*ᵢ, and z = RΛ₁₀₀Q·u.
func lunacek(in *instance) formula.Vectorised {
	twice := withSigns(2, in.optimum, 0)
	m := in.conditioned(100)
	return func(w *vec.Scratch, x []float64) float64 {
		u := w.Affine(1, w.Times(twice, x), -2.5)
		return formula.Lunacek(w, u, w.Apply(m, u)) + elem.T(1e4*outside(x))
	}
}
