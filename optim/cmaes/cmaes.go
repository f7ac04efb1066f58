// Package cmaes is the covariance matrix adaptation evolution strategy, with restarts that double
// the population (IPOP; Auger and Hansen 2005). Its constants are the defaults of Hansen's
// tutorial, with positive weights.
//
// It samples through the Cholesky factor of the covariance (Krause, Arbonès and Igel 2016), in a
// box scaled to the unit cube. A point outside is clamped, and is then learnt from as it was
// evaluated. gonum's CMA-ES is not used, since its arithmetic differs between processors.
package cmaes

import (
	"errors"
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
)

// CMAES is an optim.Optimizer. Start from IPOP, and change what you need.
type CMAES struct {
	Lambda int     // the first population size; 0 means 4 + 3·ln D
	Sigma  float64 // the first step size, as a share of the box's width
	Growth int     // the population's factor at each restart
}

// IPOP returns the usual settings.
func IPOP() CMAES { return CMAES{Sigma: 0.3, Growth: 2} }

// Validate reports the first setting that makes no sense.
func (c CMAES) Validate() error {
	soundLambda := c.Lambda == 0 || c.Lambda >= 4
	soundSigma := c.Sigma > 0 && c.Sigma <= 1
	if !soundLambda || !soundSigma || c.Growth < 1 {
		return errors.New("lambda must be at least 4, sigma above 0 and at most 1, " +
			"and the growth at least 1")
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (c CMAES) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	const mostLambda = 20_000
	if err := c.Validate(); err != nil {
		return fmt.Errorf("CMA-ES: %w", err)
	}
	lambda := c.Lambda
	if lambda == 0 {
		lambda = 4 + int(3*elem.Log(float64(box.Dim())))
	}
	for !gate.Done() {
		start := newDistribution(box.Dim(), lambda, c.Sigma, random)
		descend(start, lambda, gate, box, random)
		lambda = min(lambda*c.Growth, mostLambda)
	}
	return nil
}

// descend runs one start, until its values have not spread by 1e-12 for 10 + 30·D/λ generations,
// its best has not improved for ten times as many, or its distribution degenerates.
func descend(d *distribution, lambda int, gate *optim.Gate, box optim.Box, random *optim.Rand) {
	steps := optim.NewPopulation(lambda, box.Dim())
	x := make([]float64, box.Dim())
	patience := 10 + 30*box.Dim()/lambda
	flat := 0  // generations since the values last spread
	stale := 0 // generations since the best last improved
	best := math.Inf(1)
	for !gate.Done() && flat < patience && stale < 10*patience {
		for i := range steps {
			d.sample(steps[i].X, x, random)
			for j, unit := range x {
				width := box.Upper[j] - box.Lower[j]
				x[j] = min(box.Lower[j]+elem.T(unit*width), box.Upper[j])
			}
			steps[i].Value = gate.Evaluate(x)
		}
		order := steps.Order()
		lowest := steps[order[0]].Value
		highest := steps[order[lambda-1]].Value
		flat++
		if highest-lowest > 1e-12 {
			flat = 0
		}
		stale++
		if lowest < best {
			best = lowest
			stale = 0
		}
		if !d.learn(steps, order) {
			return
		}
	}
}
