// Package yao23 is the "classical 23" of Yao, Liu and Lin 1999, "Evolutionary programming made
// faster", in the forms of Mirjalili's code for the grey wolf optimiser, which most swarm papers
// run.
//
// f1 to f13 are those of package yao13, in any dimension. f14 to f23 have fixed dimensions, and all
// but two of them are in package classic58 too.
package yao23

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/classic58"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// Suite is the first part of every problem's name.
const Suite = "yao23"

// Problems returns f1 to f13 in a dimension of 2 or more, and then f14 to f23 in their own.
func Problems(dim int) []suites.Problem {
	classic := classic58.Problems()
	numbered := func(k int) suites.Problem { return classic[k-1] }
	problems := append(yao13.Problems(dim),
		foxholesProblem(),
		numbered(25), // Kowalik
		numbered(14), // six-hump camel
		numbered(20), // Branin
		numbered(42), // Goldstein-Price
		numbered(12), // Hartmann 3
		hartmann6Problem(numbered(13)),
		numbered(26), // Shekel 5
		numbered(27), // Shekel 7
		numbered(28), // Shekel 10
	)
	for i, p := range problems {
		k := i + 1
		p.Suite = Suite
		p.ID = fmt.Sprint("f", k)
		p.Class = classOf(k)
		problems[i] = suites.Classify(p)
	}
	return problems
}

func classOf(k int) string {
	switch {
	case k <= 7:
		return "unimodal"
	case k <= 13:
		return "multimodal"
	default:
		return "fixed-dimension multimodal"
	}
}

// Variants returns f6-smooth, Σ (xᵢ + 0.5)². The grey wolf code computes it in place of f6, without
// the floor that papers print.
func Variants(dim int) []suites.Problem {
	smooth := func(w *vec.Scratch, x []float64) float64 {
		return vec.SumSquares(w.Affine(1, x, 0.5))
	}
	p := suites.Problem{
		Suite:        Suite,
		ID:           "f6-smooth",
		Title:        "Step without its floor",
		Class:        classOf(6),
		Variant:      true,
		NewObjective: formula.WithScratch(smooth),
	}
	return []suites.Problem{suites.OnCube(p, dim, 100, -0.5)}
}

func foxholesProblem() suites.Problem {
	return suites.Problem{
		Title:        "Shekel's foxholes",
		FixedDim:     true,
		Lower:        slices.Repeat([]float64{-65.536}, 2),
		Upper:        slices.Repeat([]float64{65.536}, 2),
		Minimiser:    []float64{-31.97833483565697, -31.978334837300796},
		Minimum:      0.9980038377944502,
		NewObjective: suites.Formula(foxholes),
	}
}

// f14: 1/(1/500 + Σⱼ 1/(j + (a − Uⱼ)⁶ + (b − Vⱼ)⁶)), over 25 holes on a grid in which U runs
// fastest.
func foxholes(x []float64) float64 {
	a, b := x[0], x[1]
	grid := [...]float64{-32, -16, 0, 16, 32}
	sum := 1.0 / 500
	j := 1.0
	for _, v := range grid {
		for _, u := range grid {
			sum += 1 / (j + formula.Pow(a-u, 6) + formula.Pow(b-v, 6))
			j++
		}
	}
	return 1 / sum
}

// hartmann6Problem is f20. It has 0.1415 where the standard function has 0.1451. That looks like
// two swapped digits, but it is what papers ran.
func hartmann6Problem(standard suites.Problem) suites.Problem {
	tables := formula.Hartmann6()
	tables.P[2][1] = 0.1415
	p := standard
	p.NewObjective = suites.Formula(tables.Value)
	p.Minimum = -3.321995171584242
	p.Minimiser = []float64{
		0.2017076178851548, 0.14678094565327277, 0.47674485123221866,
		0.27534239096212715, 0.3116518752995117, 0.6572751642210496,
	}
	return p
}
