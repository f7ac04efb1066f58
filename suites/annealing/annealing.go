// Package annealing is the six functions of Ventresca and Tizhoosh 2007, "Simulated annealing with
// opposite neighbors".
//
// They are the sphere, Rosenbrock, Rastrigin, Schwefel, Alpine and De Jong functions, each on a
// cube around the origin and with the minimum 0. Package optim/anneal has the paper's algorithms.
package annealing

import (
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/suites"
)

// Suite is the first part of every problem's name.
const Suite = "annealing"

// Problems returns the six functions in a dimension of 2 or more. The paper's "schwefel" is here
// schwefel-sum, Σ |xᵢ|: its tables match that, and not the formula that it prints.
func Problems(dim int) []suites.Problem {
	f := suites.Formula
	w := formula.WithScratch
	return []suites.Problem{
		define("sphere", "Sphere", f(formula.Sphere), dim, 5.12, 0),
		define("rosenbrock", "Rosenbrock", f(formula.Rosenbrock), dim, 2, 1),
		define("rastrigin", "Rastrigin", w(formula.Rastrigin), dim, 5.12, 0),
		define("schwefel-sum", "Schwefel 2.22 without its product",
			f(formula.SumOfMagnitudes), dim, 10, 0),
		define("alpine", "Alpine", w(formula.Alpine), dim, 10, 0),
		define("dejong", "Quartic (De Jong 4)", w(formula.Quartic), dim, 1.28, 0),
	}
}

// Variants returns the paper's "schwefel" as it is printed.
func Variants(dim int) []suites.Problem {
	objective := suites.Formula(formula.Schwefel222)
	printed := define("schwefel-2.22", "Schwefel 2.22", objective, dim, 10, 0)
	printed.Variant = true
	return []suites.Problem{printed}
}

func define(
	id, title string, objective func(suites.Noise) suites.Objective, dim int, half, optimum float64,
) suites.Problem {
	p := suites.Problem{Suite: Suite, ID: id, Title: title, NewObjective: objective}
	return suites.OnCube(p, dim, half, optimum)
}
