// Package bbob is the 24 noiseless functions of Hansen, Finck, Ros and Auger 2009, "Real-parameter
// black-box optimization benchmarking 2009: noiseless functions definitions", as COCO's library
// generates them.
//
// There are no data files: a problem is made from its function, its dimension and its instance.
// Points outside the box are evaluated like any other, and some functions add a penalty there.
package bbob

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"sync"

	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/suites"
)

// Suite is the first part of every problem's name.
const Suite = "bbob"

// LastInstance is the largest instance whose seeds stay within the generator's range.
const LastInstance = 200_000

// DefaultInstances returns those of COCO's default suite, the workshops' of 2018 to 2020.
func DefaultInstances() []int {
	return []int{1, 2, 3, 4, 5, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80}
}

const (
	separable  = "separable"
	moderate   = "low or moderate conditioning"
	high       = "unimodal with high conditioning"
	structured = "multimodal with global structure"
	weak       = "multimodal with weak global structure"
)

var functions = []struct {
	title, class string
	// optimum places x*, and build returns f − f* around it.
	optimum func(in *instance) []float64
	build   func(in *instance) formula.Vectorised
}{
	{"Sphere", separable, onGrid, sphere},
	{"Separable ellipsoid", separable, onGrid, separableEllipsoid},
	{"Separable Rastrigin", separable, onGrid, separableRastrigin},
	{"Büche-Rastrigin", separable, bucheOptimum, bucheRastrigin},
	{"Linear slope", separable, inACorner, linearSlope},
	{"Attractive sector", moderate, onGrid, attractiveSector},
	{"Step ellipsoid", moderate, onGrid, stepEllipsoid},
	{"Rosenbrock", moderate, rosenbrockOptimum, rosenbrock},
	{"Rotated Rosenbrock", moderate, nearTheCentre, rotatedRosenbrock},
	{"Ellipsoid", high, onGrid, ellipsoid},
	{"Discus", high, onGrid, discus},
	{"Bent cigar", high, cigarOptimum, bentCigar},
	{"Sharp ridge", high, onGrid, sharpRidge},
	{"Different powers", high, onGrid, differentPowers},
	{"Rastrigin", structured, onGrid, rastrigin},
	{"Weierstrass", structured, onGrid, weierstrass},
	{"Schaffer F7", structured, onGrid, schaffer(10)},
	{"Ill-conditioned Schaffer F7", structured, onGrid, schaffer(1000)},
	{"Griewank-Rosenbrock", structured, nearTheCentre, griewankRosenbrock},
	{"Schwefel", weak, schwefelOptimum, schwefel},
	{"Gallagher's 101 peaks", weak, manyPeaks.optimum, manyPeaks.build},
	{"Gallagher's 21 peaks", weak, fewPeaks.optimum, fewPeaks.build},
	{"Katsuura", weak, onGrid, katsuura},
	{"Lunacek bi-Rastrigin", weak, lunacekOptimum, lunacek},
}

// Problems returns f1 to f24 of one instance, which is a number such as 71 and no position in a
// list.
func Problems(dim, instance int) (problems []suites.Problem, err error) {
	for k := 1; k <= len(functions); k++ {
		p, err := Problem(k, dim, instance)
		if err != nil {
			return nil, err
		}
		problems = append(problems, p)
	}
	return problems, nil
}

// Problem returns function k, from 1 to 24, in a dimension of 2 or more.
func Problem(k, dim, instance int) (suites.Problem, error) {
	switch {
	case k < 1 || k > len(functions):
		return suites.Problem{}, fmt.Errorf("BBOB has no function %d", k)
	case dim < 2:
		return suites.Problem{}, fmt.Errorf("BBOB needs a dimension of 2 or more, not %d", dim)
	case instance < 1 || instance > LastInstance:
		return suites.Problem{}, fmt.Errorf("BBOB has the instances 1 to %d, and not %d",
			LastInstance, instance)
	}
	f := functions[k-1]
	in := newInstance(k, dim, instance)
	in.optimum = f.optimum(in)
	minimum := in.minimum()
	// Rotations are dear, so they wait until the function is first used.
	build := sync.OnceValue(func() formula.Vectorised { return f.build(in) })
	return suites.Classify(suites.Problem{
		Suite:     Suite,
		ID:        fmt.Sprint("f", k),
		Title:     f.title,
		Class:     f.class,
		Instance:  strconv.Itoa(instance),
		Lower:     slices.Repeat([]float64{-5}, dim),
		Upper:     slices.Repeat([]float64{5}, dim),
		Minimiser: in.optimum,
		Minimum:   minimum,
		NewObjective: func(noise suites.Noise) suites.Objective {
			return formula.WithScratch(raised(build(), minimum))(noise)
		},
	}), nil
}

// raised adds the minimum. As in COCO, a coordinate that is not finite decides the value alone.
func raised(f formula.Vectorised, minimum float64) formula.Vectorised {
	return func(w *vec.Scratch, x []float64) float64 {
		if size := vec.SumAbs(x); !(size <= math.MaxFloat64) {
			return size
		}
		return f(w, x) + minimum
	}
}
