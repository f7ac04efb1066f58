package catalog

import (
	"github.com/antipode-bench/antipode/optim/gwo"
	"github.com/antipode-bench/antipode/optim/pso"
	"github.com/antipode-bench/antipode/optim/woa"
)

var psoEntry = entry[pso.PSO]{
	name:    "pso",
	summary: "particle swarm with constriction and one global best",
	source:  "Clerc and Kennedy 2002",
	build: func(p *parameters) pso.PSO {
		s := pso.Constricted()
		s.NP = p.size("np", s.NP)
		s.W = p.number("w", s.W)
		s.C = p.number("c", s.C)
		return s
	},
	points: func(s pso.PSO, _, _ int) int { return 3 * s.NP }, // point, velocity and best point
}

var gwoEntry = entry[gwo.GWO]{
	name:    "gwo",
	summary: "grey wolf optimiser; it favours an optimum at the origin",
	source:  "Mirjalili, Mirjalili and Lewis 2014",
	build: func(p *parameters) gwo.GWO {
		g := gwo.Original()
		g.NP = p.size("np", g.NP)
		return g
	},
	points: func(g gwo.GWO, _, _ int) int { return g.NP + 3 }, // and the leaders
}

var woaEntry = entry[woa.WOA]{
	name:    "woa",
	summary: "whale optimisation algorithm; it favours an optimum at the origin",
	source:  "Mirjalili and Lewis 2016",
	build: func(p *parameters) woa.WOA {
		w := woa.Original()
		w.NP = p.size("np", w.NP)
		return w
	},
	points: func(w woa.WOA, _, _ int) int { return w.NP + 1 }, // and the leader
}
