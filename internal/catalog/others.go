package catalog

import (
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/anneal"
	"github.com/antipode-bench/antipode/optim/cmaes"
	"github.com/antipode-bench/antipode/optim/harmony"
)

var neighbours = map[string]anneal.Neighbour{
	"none": anneal.None, "mirrored": anneal.Mirrored, "negated": anneal.Negated, "fresh": anneal.Fresh, "same-coordinates": anneal.FreshDistances,
}

func annealer(preset func() anneal.Annealing, second string) func(*parameters) optim.Optimizer {
	return func(p *parameters) optim.Optimizer {
		a := preset()
		a.Moves = p.size("m", a.Moves)
		a.Step = p.number("step", a.Step)
		a.Cooling = p.number("cooling", a.Cooling)
		a.Temperature = p.number("temperature", a.Temperature)
		a.Iterations = p.integer("iterations", a.Iterations)
		a.Repair = choose(p, "bounds", "clamp", repairs)
		a.FullSteps = p.toggle("distance", a.FullSteps, "uniform", "full")
		a.DistinctMoves = p.toggle("coordinates", a.DistinctMoves, "any", "distinct")
		if a.Second = choose(p, "second", second, neighbours); a.Second != anneal.None {
			a.K = p.number("k", a.K)
		}
		return a
	}
}

func harmonySearch(preset func() harmony.Search, rule string) func(*parameters) optim.Optimizer {
	return func(p *parameters) optim.Optimizer {
		s := preset()
		s.MemorySize = p.size("hms", s.MemorySize)
		s.HMCR = p.number("hmcr", s.HMCR)
		s.PAR = harmony.Schedule{First: p.number("par-first", s.PAR.First), Last: p.number("par-last", s.PAR.Last)}
		s.Bandwidth = p.number("bw", s.Bandwidth)
		s.Generations = p.integer("generations", s.Generations)
		s.WholeVector = p.toggle("improvise", s.WholeVector, "by-coordinate", "whole-vector")
		s.OneDraw = p.toggle("draw", s.OneDraw, "per-coordinate", "per-vector")
		inner := s.Inner
		if inner == nil {
			s.Opposition = scheme(p, s.Opposition, rule, "pooled")
			return s
		}
		inner.JumpingRate = harmony.Schedule{First: p.number("jr-first", inner.JumpingRate.First), Last: p.number("jr-last", inner.JumpingRate.Last)}
		inner.MemorySize = p.size("inner-size", inner.MemorySize)
		inner.Iterations = p.integer("inner-iterations", inner.Iterations)
		inner.OProb = p.number("oprob", inner.OProb)
		inner.UniformStart = p.toggle("inner-start", inner.UniformStart, "opposites", "uniform")
		return s
	}
}

func covarianceAdaptation(p *parameters) optim.Optimizer {
	c := cmaes.IPOP()
	c.Lambda = p.size("lambda", c.Lambda)
	c.Sigma = p.number("sigma", c.Sigma)
	c.Growth = p.size("growth", c.Growth)
	return c
}
