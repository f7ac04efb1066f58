// Package yao13 is the thirteen scalable functions of Yao, Liu and Lin 1999, "Evolutionary
// programming made faster", in their commonly known forms.
//
// The paper counts f1 to f7 as unimodal, and f8 to f13 as having many local minima. f7 is noisy.
// Every minimum is 0, except that of f8.
package yao13

import (
	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/suites"
)

// Suite is the first part of every problem's name.
const Suite = "yao13"

// Problems returns f1 to f13 in a dimension of 2 or more.
func Problems(dim int) []suites.Problem {
	f := suites.Formula
	w := formula.WithScratch
	define := func(
		id, title string, objective func(suites.Noise) suites.Objective, half, optimum float64,
	) suites.Problem {
		p := suites.Problem{Suite: Suite, ID: id, Title: title, NewObjective: objective}
		return suites.OnCube(p, dim, half, optimum)
	}
	schwefel := define("f8", "Schwefel 2.26", w(formula.Schwefel226), 500, 420.968746359982)
	schwefel.Minimum = -418.9828872724337 * float64(dim)
	schwefel.DipsOutside = true
	problems := []suites.Problem{
		define("f1", "Sphere", f(formula.Sphere), 100, 0),
		define("f2", "Schwefel 2.22", f(formula.Schwefel222), 10, 0),
		define("f3", "Schwefel 1.2", f(formula.Schwefel12), 100, 0),
		define("f4", "Schwefel 2.21", f(formula.Schwefel221), 100, 0),
		define("f5", "Rosenbrock", f(formula.Rosenbrock), 30, 1),
		define("f6", "Step", f(formula.Step), 100, 0),
		define("f7", "Noisy quartic", formula.NoisyQuartic, 1.28, 0),
		schwefel,
		define("f9", "Rastrigin", w(formula.Rastrigin), 5.12, 0),
		define("f10", "Ackley", f(formula.Ackley), 32, 0),
		define("f11", "Griewank", w(formula.Griewank), 600, 0),
		define("f12", "Penalised 1", w(penalised1), 50, -1),
		define("f13", "Penalised 2", w(penalised2), 50, 1),
	}
	return formula.Fuse(problems, fusions)
}

var fusions = map[string]formula.Fusion{
	"f1":  {Kernel: vec.Sphere},
	"f2":  {Kernel: vec.Schwefel222},
	"f3":  {Kernel: vec.Schwefel12},
	"f4":  {Kernel: vec.Schwefel221},
	"f5":  {Kernel: vec.Rosenbrock},
	"f7":  formula.FusedNoisyQuartic,
	"f9":  {Kernel: vec.Rastrigin},
	"f10": {Kernel: vec.Ackley},
	"f11": formula.FusedGriewank,
}

func penalised1(w *vec.Scratch, x []float64) float64 {
	return formula.LevyMontalvo1(w, x) + formula.Penalty(x, 10)
}

func penalised2(w *vec.Scratch, x []float64) float64 {
	return elem.T(0.1*formula.Levy(w, x)) + formula.Penalty(x, 5)
}
