package usercode

import (
	"context"
	"io"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/suites"
)

// Unseeded is the tally, of 1, that marks a run which did not repeat itself from the same seed.
const Unseeded = "run not repeatable"

// openingLength takes most optimisers through their first population and into their first steps.
const openingLength = 250

// An Opening is the first evaluations of a run.
type Opening struct {
	points [][]float64
	values []float64
}

func (o *Opening) recording(objective suites.Objective) suites.Objective {
	*o = Opening{}
	return func(x []float64) float64 {
		value := objective(x)
		if len(o.values) < openingLength {
			o.points = append(o.points, slices.Clone(x))
			o.values = append(o.values, value)
		}
		return value
	}
}

// Strays begins the run again, and reports whether the optimiser leaves the points of its Opening.
// It is given the same values, so no objective is called, and noise cannot be the cause. If it fails
// before it strays, nothing is shown.
func (r Run) Strays(ctx context.Context) bool {
	// A value of stop meets the target, and so ends the run in the usual way.
	const stop = -math.MaxFloat64
	opening := r.Opening
	r.Opening = nil
	r.Adapted = nil
	r.Log = io.Discard
	r.Cell.Algorithm.Optimizer, _ = Parts(r.Cell)
	r.Cell.Protocol.Target = 1
	r.Cell.Protocol.Watch = nil
	r.Cell.Problem = r.Cell.ProblemOf(r.Number)
	r.Cell.Instances = nil
	r.Cell.Problem.Minimum = stop

	var matched int
	var strayed bool
	r.Cell.Problem.NewObjective = func(suites.Noise) suites.Objective {
		matched = 0
		strayed = false
		return func(x []float64) float64 {
			if matched == len(opening.points) {
				return stop
			}
			if !slices.Equal(x, opening.points[matched]) {
				strayed = true
				return stop
			}
			matched++
			return opening.values[matched-1]
		}
	}
	_, err := r.Perform(ctx)
	return strayed || err == nil && matched < len(opening.points)
}
