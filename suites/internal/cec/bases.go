package cec

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// A Base is a function g of a vector z of any length n, with the scale ρ by which its argument is
// multiplied first. Indices in comments start at 1.
type Base struct {
	name  string
	scale float64
	g     func(at site) formula.Vectorised

	unrotated bool
	// rotatesItself says that g takes its argument unrotated, and uses the site's matrix.
	rotatesItself bool
	// readsStart says that in a hybrid, as evaluated, g is given the start of the whole vector and
	// not its own block.
	readsStart bool
}

// A site is what a base function may know of where it stands: the first n coordinates of the
// shift, and the matrix, which is nil in a hybrid.
type site struct {
	shift  []float64
	matrix *vec.Matrix
}

// The base functions of the three years.
var (
	Elliptic           = Base{name: "high-conditioned elliptic", scale: 1, g: elliptic}
	Cigar              = Base{name: "bent cigar", scale: 1, g: plain(formula.Cigar)}
	Discus             = Base{name: "discus", scale: 1, g: plain(formula.Discus)}
	PowerSum           = Base{name: "sum of different powers", scale: 1, g: plain(powerSum)}
	Zakharov           = Base{name: "Zakharov", scale: 1, g: anywhere(formula.Zakharov)}
	Rosenbrock         = Base{name: "Rosenbrock", scale: 0.02048, g: anywhere(rosenbrock)}
	Ackley             = Base{name: "Ackley", scale: 1, g: plain(formula.Ackley)}
	Weierstrass        = Base{name: "Weierstrass", scale: 0.005, g: anywhere(weierstrass)}
	Griewank           = Base{name: "Griewank", scale: 6, g: anywhere(formula.Griewank)}
	Rastrigin          = Base{name: "Rastrigin", scale: 0.0512, g: anywhere(formula.Rastrigin)}
	Schwefel           = Base{name: "Schwefel", scale: 10, g: anywhere(formula.FoldedSchwefel)}
	Katsuura           = Base{name: "Katsuura", scale: 0.05, g: anywhere(formula.Katsuura)}
	HappyCat           = Base{name: "HappyCat", scale: 0.05, g: anywhere(happyCat)}
	HGBat              = Base{name: "HGBat", scale: 0.05, g: anywhere(hgBat)}
	Schaffer6          = Base{name: "Schaffer F6", scale: 1, g: anywhere(formula.Schaffer6)}
	Levy2017           = Base{name: "Levy", scale: 1, g: anywhere(levy2017)}
	Levy2022           = Base{name: "Levy", scale: 1, g: anywhere(levy2022)}
	GriewankRosenbrock = Base{
		name: "Griewank plus Rosenbrock", scale: 0.05, g: anywhere(griewankRosenbrock),
	}
	Schaffer7 = Base{
		name: "Schaffer F7", scale: 1, g: anywhere(formula.Schaffer7), readsStart: true,
	}
	Lunacek = Base{name: "Lunacek bi-Rastrigin", scale: 0.2, g: lunacek, rotatesItself: true}
)

// Unrotated returns a base function that leaves its matrix unused.
func Unrotated(b Base) Base {
	b.unrotated = true
	return b
}

// anywhere is the g of a formula that does not depend on its site.
func anywhere(f formula.Vectorised) func(site) formula.Vectorised {
	return func(site) formula.Vectorised { return f }
}

// plain is anywhere for a formula that needs no scratch space.
func plain(f func(z []float64) float64) func(site) formula.Vectorised {
	return anywhere(func(_ *vec.Scratch, z []float64) float64 { return f(z) })
}

// Σ 10^(6(i − 1)/(n − 1))·zᵢ².
func elliptic(at site) formula.Vectorised {
	weights := formula.PowerRamp(len(at.shift), 10, 6)
	return func(_ *vec.Scratch, z []float64) float64 { return vec.WeightedSquares(weights, z) }
}

// Σ |zᵢ|ⁱ.
func powerSum(z []float64) (sum float64) {
	for i, v := range z {
		sum += formula.Pow(math.Abs(v), i+1)
	}
	return sum
}

func rosenbrock(w *vec.Scratch, z []float64) float64 {
	return formula.Rosenbrock(w.Affine(1, z, 1))
}

func griewankRosenbrock(w *vec.Scratch, z []float64) float64 {
	return formula.GriewankRosenbrock(w, w.Affine(1, z, 1))
}

func weierstrass(w *vec.Scratch, z []float64) float64 { return formula.Weierstrass(w, z, 21) }

// |q − n|^¼ + (q/2 + t)/n + 0.5, with q = Σ (zᵢ − 1)² and t = Σ (zᵢ − 1).
func happyCat(w *vec.Scratch, z []float64) float64 {
	n := float64(len(z))
	q, t := squaresAndSum(w.Affine(1, z, -1))
	return math.Sqrt(math.Sqrt(math.Abs(q-n))) + (elem.T(q/2)+t)/n + 0.5
}

// √|q² − t²| + (q/2 + t)/n + 0.5, with q and t as in happyCat.
func hgBat(w *vec.Scratch, z []float64) float64 {
	n := float64(len(z))
	q, t := squaresAndSum(w.Affine(1, z, -1))
	return math.Sqrt(math.Abs(formula.Sq(q)-formula.Sq(t))) + (elem.T(q/2)+t)/n + 0.5
}

func squaresAndSum(v []float64) (squares, sum float64) { return vec.SumSquares(v), vec.Sum(v) }

// Levy's function of vᵢ = 1 + (zᵢ − 1)/4. As evaluated, its minimum is at zᵢ = 1 and not at 0.
func levy2017(w *vec.Scratch, z []float64) float64 { return levy2022(w, w.Affine(1, z, -1)) }

// sin²(πv₁) + Σ (vᵢ − 1)²(1 + 10sin²(πvᵢ + 1)) + (vₙ − 1)²(1 + sin²(2πvₙ)), with vᵢ = 1 + zᵢ/4
// and the sum over i < n.
func levy2022(w *vec.Scratch, z []float64) float64 {
	sq := formula.Sq
	v := w.Affine(0.25, z, 1)
	last := len(v) - 1
	sum := sq(elem.Sin(math.Pi * v[0]))
	for i, sin := range w.Sin(w.Affine(math.Pi, v[:last], 1)) {
		sum += elem.T(sq(v[i]-1) * (1 + elem.T(10*sq(sin))))
	}
	return sum + elem.T(sq(v[last]-1)*(1+sq(elem.Sin(2*math.Pi*v[last]))))
}

// Lunacek's function of uᵢ = ±zᵢ, by the sign of the shift. As evaluated, only its waves are
// rotated.
func lunacek(at site) formula.Vectorised {
	signs := make([]float64, len(at.shift))
	for i, o := range at.shift {
		signs[i] = 1
		if o < 0 {
			signs[i] = -1
		}
	}
	return func(w *vec.Scratch, z []float64) float64 {
		u := w.Times(signs, z)
		return formula.Lunacek(w, u, w.Apply(at.matrix, u))
	}
}
