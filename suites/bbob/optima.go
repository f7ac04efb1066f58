package bbob

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// These place the optimum x* of an instance.

func onGrid(in *instance) []float64 { return location(in.dim, in.seed) }

func cigarOptimum(in *instance) []float64 { return location(in.dim, in.seed+secondSeed) }

// bucheOptimum is positive in every other coordinate, from the first.
func bucheOptimum(in *instance) []float64 {
	x := onGrid(in)
	for i := 0; i < len(x); i += 2 {
		x[i] = math.Abs(x[i])
	}
	return x
}

func rosenbrockOptimum(in *instance) []float64 {
	return lists.Each(onGrid(in), func(v float64) float64 { return 0.75 * v })
}

// nearTheCentre is where γ·Qx + 0.5 is 1 in every coordinate.
func nearTheCentre(in *instance) []float64 {
	return lists.Each(in.q().transposed(), func(column []float64) float64 {
		return vec.Sum(column) / (2 * gamma(in.dim))
	})
}

func inACorner(in *instance) []float64 { return withSigns(5, onGrid(in), 0) }

func schwefelOptimum(in *instance) []float64 {
	return withSigns(schwefelPeak/2, uniform(in.dim, in.seed), 0.5)
}

func lunacekOptimum(in *instance) []float64 { return withSigns(1.25, normal(in.dim, in.seed), 0) }

// withSigns returns −size for each draw that is below middle, and size for each other.
func withSigns(size float64, draws []float64, middle float64) []float64 {
	return lists.Each(draws, func(draw float64) float64 {
		if draw < middle {
			return -size
		}
		return size
	})
}
