package catalog

import (
	"github.com/antipode-bench/antipode/optim/anneal"
)

var saEntry = entry[anneal.Annealing]{
	name:    "sa",
	summary: "simulated annealing",
	source:  "as in Ventresca and Tizhoosh 2007",
	build:   annealer(anneal.SA, "none"),
	points:  onePoint[anneal.Annealing],
}

var osaEntry = entry[anneal.Annealing]{
	name:    "osa",
	summary: "annealing with an opposite second neighbour",
	source:  "Ventresca and Tizhoosh 2007",
	build:   annealer(anneal.OSA, "mirrored"),
	points:  onePoint[anneal.Annealing],
}

var rsaEntry = entry[anneal.Annealing]{
	name:    "rsa",
	summary: "annealing with a random second neighbour",
	source:  "Ventresca and Tizhoosh 2007",
	build:   annealer(anneal.RSA, "fresh"),
	points:  onePoint[anneal.Annealing],
}

var neighbours = map[string]anneal.Neighbour{
	"none":             anneal.None,
	"mirrored":         anneal.Mirrored,
	"negated":          anneal.Negated,
	"fresh":            anneal.Fresh,
	"same-coordinates": anneal.FreshDistances,
}

func annealer(preset func() anneal.Annealing, second string) func(*parameters) anneal.Annealing {
	return func(p *parameters) anneal.Annealing {
		a := preset()
		a.Moves = p.size("m", a.Moves)
		a.Step = p.number("step", a.Step)
		a.Cooling = p.number("cooling", a.Cooling)
		a.Temperature = p.number("temperature", a.Temperature)
		a.Iterations = p.integer("iterations", a.Iterations)
		a.Repair = choose(p, "bounds", "clamp", repairs)
		a.FullSteps = p.toggle("distance", a.FullSteps, "uniform", "full")
		a.DistinctMoves = p.toggle("coordinates", a.DistinctMoves, "any", "distinct")
		a.Second = choose(p, "second", second, neighbours)
		if a.Second != anneal.None {
			a.K = p.number("k", a.K)
		}
		return a
	}
}
