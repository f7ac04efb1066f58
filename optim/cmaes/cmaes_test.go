package cmaes_test

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/cmaes"
)

// With positive weights, CMA-ES is known to solve an ellipsoid of condition 10⁶ at D = 10 in about
// 6,000 evaluations, however it is turned. Without covariance learning it would need millions.
func TestLearnsATurnedEllipsoid(t *testing.T) {
	const dim = 10
	box := optim.Box{Lower: slices.Repeat([]float64{-5}, dim), Upper: slices.Repeat([]float64{5}, dim)}
	ellipsoid := func(x []float64) (f float64) {
		sum := 0.0
		for _, v := range x {
			sum += v - 1
		}
		for i, v := range x {
			z := v - 1 - 2*sum/dim // a Householder reflection
			f += math.Pow(1e6, float64(i)/(dim-1)) * z * z
		}
		return f
	}
	for seed := range uint64(5) {
		protocol := optim.Protocol{Budget: 9000, Target: 1e-8}
		if result := testkit.Must(optim.Run(t.Context(), cmaes.IPOP(), optim.Task{Box: box, Objective: ellipsoid}, protocol, optim.NewRand(seed))); !result.Success {
			t.Errorf("seed %d: error %v after %d evaluations", seed, result.Error, result.Evaluations)
		}
	}
}
