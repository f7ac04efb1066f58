package catalog

import (
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/optim/cmaes"
)

var cmaesEntry = entry[cmaes.CMAES]{
	name:    "cmaes",
	summary: "CMA-ES with restarts (IPOP); lambda=0 means 4 + 3·ln D",
	source:  "Auger and Hansen 2005",
	build:   covarianceAdaptation,
	points: func(_ cmaes.CMAES, dim, _ int) int {
		// Its matrices, and the population at which restarts stop doubling.
		return dim + limits.Size
	},
}

func covarianceAdaptation(p *parameters) cmaes.CMAES {
	c := cmaes.IPOP()
	c.Lambda = p.size("lambda", c.Lambda)
	c.Sigma = p.number("sigma", c.Sigma)
	c.Growth = p.size("growth", c.Growth)
	return c
}
