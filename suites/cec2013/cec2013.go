// Package cec2013 is the 28 functions of Liang, Qu, Suganthan and Hernández-Díaz 2013, "Problem
// definitions and evaluation criteria for the CEC 2013 special session on real-parameter
// optimization".
//
// It computes what the organisers' evaluator does, which is what papers ran. That departs from
// their report in seven places, marked "as evaluated" here and listed in docs/suites.md. Points
// outside the box are evaluated like any other. The functions need an Instance: the official data,
// or a generated stand-in.
package cec2013

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/suites"
)

// Suite is the first part of every problem's name.
const Suite = "cec2013"

// A component is a base function, and in a composition its width σ and height λ.
type component struct {
	base          base
	sigma, lambda float64
}

func single(b base) []component { return []component{{base: b}} }

var functions = []struct {
	title      string
	rotated    bool
	components []component
}{
	{"Sphere", false, single(sphere)},
	{"Rotated high-conditioned elliptic", true, single(elliptic)},
	{"Rotated bent cigar", true, single(cigar)},
	{"Rotated discus", true, single(discus)},
	{"Different powers", false, single(powers)},
	{"Rotated Rosenbrock", true, single(rosenbrock)},
	{"Rotated Schaffer F7", true, single(schaffer7)},
	{"Rotated Ackley", true, single(ackley)},
	{"Rotated Weierstrass", true, single(weierstrass)},
	{"Rotated Griewank", true, single(griewank)},
	{"Rastrigin", false, single(rastrigin)},
	{"Rotated Rastrigin", true, single(rastrigin)},
	{"Non-continuous rotated Rastrigin", true, single(stepRastrigin)},
	{"Schwefel", false, single(schwefel)},
	{"Rotated Schwefel", true, single(schwefel)},
	{"Rotated Katsuura", true, single(katsuura)},
	{"Lunacek bi-Rastrigin", false, single(lunacek)},
	{"Rotated Lunacek bi-Rastrigin", true, single(lunacek)},
	{"Expanded Griewank plus Rosenbrock", false, single(griewankRosenbrock)},
	{"Expanded Schaffer F6", true, single(schaffer6)},
	{"Composition 1", true, []component{
		{rosenbrock, 10, 1},
		{powers, 20, 1e-6},
		{cigar, 30, 1e-26},
		{discus, 40, 1e-6},
		{sphere, 50, 0.1},
	}},
	{"Composition 2", false, []component{
		{schwefel, 20, 1},
		{schwefel, 20, 1},
		{schwefel, 20, 1},
	}},
	{"Composition 3", true, []component{
		{schwefel, 20, 1},
		{schwefel, 20, 1},
		{schwefel, 20, 1},
	}},
	{"Composition 4", true, []component{
		{schwefel, 20, 0.25},
		{rastrigin, 20, 1},
		{weierstrass, 20, 2.5},
	}},
	{"Composition 5", true, []component{
		{schwefel, 10, 0.25},
		{rastrigin, 30, 1},
		{weierstrass, 50, 2.5},
	}},
	{"Composition 6", true, []component{
		{schwefel, 10, 0.25},
		{rastrigin, 10, 1},
		{elliptic, 10, 1e-7},
		{weierstrass, 10, 2.5},
		{griewank, 10, 10},
	}},
	{"Composition 7", true, []component{
		{griewank, 10, 100},
		{rastrigin, 10, 10},
		{schwefel, 10, 2.5},
		{weierstrass, 20, 25},
		{sphere, 20, 0.1},
	}},
	{"Composition 8", true, []component{
		{griewankRosenbrock, 10, 2.5},
		{schaffer7, 20, 2.5e-3},
		{schwefel, 30, 2.5},
		{schaffer6, 40, 5e-4},
		{sphere, 50, 0.1},
	}},
}

// Problems returns f1 to f28 on an instance. All share one minimiser, so all have one type, by
// suites.Classify.
func Problems(instance *Instance) (problems []suites.Problem) {
	dim := instance.Dim()
	for i, f := range functions {
		k := i + 1
		bias := biasOf(k)
		problems = append(problems, suites.Classify(suites.Problem{
			Suite:     Suite,
			ID:        fmt.Sprint("f", k),
			Title:     f.title,
			Class:     classOf(k),
			Instance:  instance.name,
			Lower:     slices.Repeat([]float64{-100}, dim),
			Upper:     slices.Repeat([]float64{100}, dim),
			Minimiser: instance.shifts[0],
			Minimum:   bias,
			NewObjective: func(suites.Noise) suites.Objective {
				return instance.objective(f.components, f.rotated, bias)
			},
		}))
	}
	return problems
}

// biasOf returns the minimum of function k: from −1400 to 1400 in steps of 100, without 0.
func biasOf(k int) float64 {
	if k <= 14 {
		return float64(100*k - 1500)
	}
	return float64(100*k - 1400)
}

func classOf(k int) string {
	switch {
	case k <= 5:
		return "unimodal"
	case k <= 20:
		return "basic multimodal"
	default:
		return "composition"
	}
}

// objective returns a base function, or a composition: the weighted mean of its components, of
// which the c-th is raised by 100c.
func (in *Instance) objective(components []component, rotated bool, bias float64) suites.Objective {
	w := new(vec.Scratch)
	frames := make([]*frame, len(components))
	for c := range frames {
		frames[c] = in.frame(c, rotated, w)
	}
	if len(components) == 1 {
		f := frames[0]
		base := components[0].base
		return func(x []float64) float64 {
			w.Reset()
			return base(f, w.Minus(x, f.o)) + bias
		}
	}
	sigmas := lists.Each(components, func(part component) float64 { return part.sigma })
	widths := formula.Widths(in.Dim(), sigmas)
	distances := make([]float64, len(components))
	values := make([]float64, len(components))
	return func(x []float64) float64 {
		for c, part := range components {
			w.Reset()
			s := w.Minus(x, frames[c].o)
			distances[c] = vec.SumSquares(s)
			values[c] = elem.T(part.lambda*part.base(frames[c], s)) + float64(100*c)
		}
		weights := formula.CompositionWeights(w, distances, widths)
		return formula.WeightedMean(weights, values) + bias
	}
}
