// Package classic58 is the suite of 58 functions that most papers on opposition-based optimisation
// use.
//
// The numbering is that of Rahnamayan, Tizhoosh and Salama 2008, who take F35 to F58 from Ali,
// Khompatraporn and Zabinsky 2005; dimensions and types are those of Xu et al. 2019, Table 1. The
// definitions are model-transcribed from secondary sources; docs/suites.md says how far each can be
// trusted.
package classic58

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/suites"
)

// Suite is the first part of every problem's name.
const Suite = "classic58"

// Problems returns F1 to F58, in order.
func Problems() []suites.Problem {
	const pi = math.Pi
	f := suites.Formula
	w := formula.WithScratch
	problems := []suites.Problem{
		define("F1", "Sphere", f(formula.Sphere), cube(30, 5.12), at(0), 0, typeI),
		define("F2", "Axis-parallel hyper-ellipsoid", w(hyperEllipsoid),
			cube(30, 5.12), at(0), 0, typeI),
		define("F3", "Schwefel 1.2", f(formula.Schwefel12), cube(20, 65), at(0), 0, typeI),
		define("F4", "Rosenbrock", f(formula.Rosenbrock), cube(30, 2), at(1), 0, typeIII),
		define("F5", "Rastrigin", w(formula.Rastrigin), cube(10, 5.12), at(0), 0, typeI),
		define("F6", "Griewank", w(formula.Griewank), cube(30, 600), at(0), 0, typeI),
		define("F7", "Sum of different powers", f(formula.DifferentPowers),
			cube(30, 1), at(0), 0, typeI),
		define("F8", "Ackley", f(formula.Ackley), cube(30, 32), at(0), 0, typeI),
		define("F9", "Beale", f(beale), cube(2, 4.5), at(3, 0.5), 0, typeIIPart(2)),
		define("F10", "Colville", f(colville), cube(4, 10), at(1), 0, typeIIWhole),
		define("F11", "Easom", f(easom), cube(2, 100), at(pi), -1, typeIIWhole),
		define("F12", "Hartmann 3", f(formula.Hartmann3().Value),
			span(3, 0, 1), hartmann3Minimiser, -3.862782147820755, typeIIPart(2)),
		define("F13", "Hartmann 6", f(formula.Hartmann6().Value),
			span(6, 0, 1), hartmann6Minimiser, -3.322368011415515, typeIIPart(3)),
		define("F14", "Six-hump camel", f(sixHumpCamel),
			cube(2, 5), sixHumpMinimiser, -1.0316284534898774, typeIIWhole),
		define("F15", "Levy", w(formula.Levy), cube(30, 10), at(1), 0, typeIIWhole),
		define("F16", "Matyas", f(matyas), cube(2, 10), at(0), 0, typeI),
		define("F17", "Perm", f(perm), cube(4, 4), at(1, 2, 3, 4), 0, typeIII),
		define("F18", "Michalewicz", w(michalewicz),
			span(10, 0, pi), michalewiczMinimiser, -9.66015171564134,
			typeIIPart(2, 3, 5, 6, 7, 8, 9, 10)),
		define("F19", "Zakharov", w(formula.Zakharov), span(30, -5, 10), at(0), 0, typeIII),
		define("F20", "Branin", f(branin),
			box{{-5, 10}, {0, 15}}, at(pi, 2.275), 0.39788735772973816, typeIII),
		define("F21", "Schwefel 2.22", f(formula.Schwefel222), cube(30, 10), at(0), 0, typeI),
		define("F22", "Schwefel 2.21", f(formula.Schwefel221), cube(30, 100), at(0), 0, typeI),
		define("F23", "Step", f(formula.Step), cube(30, 100), at(0), 0, typeI),
		define("F24", "Noisy quartic", formula.NoisyQuartic, cube(30, 1.28), at(0), 0, typeI),
		define("F25", "Kowalik", f(kowalik),
			cube(4, 5), kowalikMinimiser, 0.00030748598780560644, typeIIWhole),
		define("F26", "Shekel 5", f(shekel(5)),
			span(4, 0, 10), shekel5Minimiser, -10.153199679058227, typeIIPart(1, 2, 3, 4)),
		define("F27", "Shekel 7", f(shekel(7)),
			span(4, 0, 10), shekel7Minimiser, -10.40294056681866, typeIIPart(1, 2, 3, 4)),
		define("F28", "Shekel 10", f(shekel(10)),
			span(4, 0, 10), shekel10Minimiser, -10.536409816692043, typeIIPart(1, 2, 3, 4)),
		define("F29", "Tripod", f(tripod), cube(2, 100), at(0, -50), 0, typeIIPart(1)),
		define("F30", "Quartic (De Jong 4)", w(formula.Quartic), cube(30, 1.28), at(0), 0, typeI),
		define("F31", "Alpine", w(formula.Alpine), cube(30, 10), at(0), 0, typeI),
		define("F32", "Schaffer 6", f(schaffer6), cube(2, 10), at(0), 0, typeI),
		define("F33", "Pathological", f(pathological), cube(3, 100), at(0), 0, typeI),
		define("F34", "Inverted cosine wave", f(invertedCosineWave), cube(5, 5), at(0), -4, typeI),
		define("F35", "Aluffi-Pentini", f(aluffiPentini),
			cube(2, 10), at(-1.0466805318046022, 0), -0.3523860738000364, typeIIWhole),
		define("F36", "Becker-Lago", f(beckerLago), cube(2, 10), at(5), 0, typeIII),
		define("F37", "Bohachevsky 1", f(bohachevsky1), cube(2, 50), at(0), 0, typeI),
		define("F38", "Bohachevsky 2", f(bohachevsky2), cube(2, 50), at(0), 0, typeI),
		define("F39", "Three-hump camel", f(threeHumpCamel), cube(2, 5), at(0), 0, typeI),
		define("F40", "Dekkers-Aarts", f(dekkersAarts),
			cube(2, 20), at(0, 14.945112151891959), -24776.51834231769, typeIIPart(1)),
		define("F41", "Exponential", f(exponential), cube(10, 1), at(0), -1, typeI),
		define("F42", "Goldstein-Price", f(goldsteinPrice),
			cube(2, 2), at(0, -1), 3, typeIIPart(1)),
		define("F43", "Gulf research", w(gulfResearch()),
			box{{0.1, 100}, {0, 25.6}, {0, 5}}, at(50, 25, 1.5), 0, typeIIPart(1)),
		define("F44", "Helical valley", f(helicalValley), cube(3, 10), at(1, 0, 0), 0, typeIIWhole),
		define("F45", "Hosaki", f(hosaki),
			box{{0, 5}, {0, 6}}, at(4, 2), -2.345811576101292, typeIII),
		define("F46", "Levy-Montalvo 1", w(formula.LevyMontalvo1),
			cube(3, 10), at(-1), 0, typeIIWhole),
		define("F47", "McCormick", f(mcCormick),
			box{{-1.5, 4}, {-3, 3}}, at(0.5-pi/3, -0.5-pi/3), -1.9132229549810362, typeIII),
		define("F48", "Miele-Cantrell", f(mieleCantrell),
			cube(4, 1), at(0, 1, 1, 1), 0, typeIIPart(1)),
		define("F49", "Multi-Gaussian", f(multiGaussian),
			cube(2, 2), at(-0.013540664062311596), -1.296954045953779, typeIIWhole),
		define("F50", "Neumaier 2", f(neumaier2),
			span(4, 0, 4), at(1, 2, 2, 3), 0, typeIIPart(2, 3)),
		define("F51", "Odd square", w(oddSquare),
			cube(10, 15), oddSquareMinimiser(), -1.1438325312346889, oddSquareType),
		define("F52", "Paviani", f(paviani),
			span(10, 2, 10), at(9.350265833069384), -45.77846970744629, typeIII),
		define("F53", "Periodic", f(periodic), cube(2, 10), at(0), 0.9, typeI),
		define("F54", "Powell quadratic", f(powellQuadratic), cube(4, 10), at(0), 0, typeI),
		define("F55", "Price transistor", w(priceTransistor),
			cube(9, 10), transistorMinimiser, 0, typeIIPart(1, 2, 3, 4, 8, 9)),
		define("F56", "Salomon", f(salomon), cube(10, 100), at(0), 0, typeI),
		define("F57", "Schaffer 2", f(schaffer2), cube(2, 100), at(0), 0, typeI),
		define("F58", "Wood", f(colville), cube(4, 10), at(1), 0, typeIIWhole),
	}
	return formula.Fuse(problems, fusions)
}

// Variants returns three diagnostic variants. Each is a guess at what Xu et al. ran, fitted to
// their numbers, and never replaces the function that it varies.
func Variants() []suites.Problem {
	f := suites.Formula
	w := formula.WithScratch
	variants := []suites.Problem{
		define("F6-quadratic", "Griewank without its cosine product", f(griewankQuadratic),
			cube(30, 600), at(0), 0, typeI),
		define("F23-narrow", "Step on a box of ±10", f(formula.Step),
			cube(30, 10), at(0), 0, typeI),
		// The usual quoted minimum lies 4.7e-7 below the true one, so no run gets within 1e-8 of
		// it.
		define("F51-rounded", "Odd square with its minimum rounded", w(oddSquare),
			cube(10, 15), oddSquareMinimiser(), -1.143833, oddSquareType),
	}
	for i := range variants {
		variants[i].Variant = true
	}
	return formula.Fuse(variants, fusions)
}

// A box is one [lower, upper] pair a coordinate.
type box [][2]float64

func span(dim int, lower, upper float64) box { return slices.Repeat(box{{lower, upper}}, dim) }

func cube(dim int, half float64) box { return span(dim, -half, half) }

// at names a point; a single number holds for every coordinate.
func at(x ...float64) []float64 { return x }

// A position is a type and, for type II part, the central coordinates, counted from 1.
type position struct {
	kind    suites.Type
	central []int
}

var (
	typeI         = position{kind: suites.TypeI}
	typeIIWhole   = position{kind: suites.TypeIIWhole}
	typeIII       = position{kind: suites.TypeIII}
	oddSquareType = typeIIPart(1, 2, 3, 4, 5, 6, 7, 9, 10)
)

func typeIIPart(central ...int) position { return position{suites.TypeIIPart, central} }

// define takes a row of the table: the names, the formula, the box, the minimiser, the minimum and
// the type.
func define(
	id, title string, objective func(suites.Noise) suites.Objective,
	bounds box, minimiser []float64, minimum float64, where position,
) suites.Problem {
	p := suites.Problem{
		Suite:        Suite,
		ID:           id,
		Title:        title,
		FixedDim:     true,
		Minimum:      minimum,
		Type:         where.kind,
		NewObjective: objective,
	}
	p.DipsOutside = id == "F18" || id == "F45" || id == "F47"
	allCentral := where.kind == suites.TypeI || where.kind == suites.TypeIIWhole
	for j, bound := range bounds {
		p.Lower = append(p.Lower, bound[0])
		p.Upper = append(p.Upper, bound[1])
		p.Minimiser = append(p.Minimiser, minimiser[j%len(minimiser)])
		if allCentral || slices.Contains(where.central, j+1) {
			p.Central = append(p.Central, j)
		}
	}
	return p
}
