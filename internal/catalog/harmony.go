package catalog

import (
	"github.com/antipode-bench/antipode/optim/harmony"
)

var hsEntry = entry[harmony.Search]{
	name:    "hs",
	summary: "harmony search",
	source:  "Geem, Kim and Loganathan 2001",
	build:   harmonySearch(harmony.HS, "none"),
	points:  withMemories,
}

var ohsEntry = entry[harmony.Search]{
	name:    "ohs",
	summary: "opposition-based harmony search",
	source:  "our reading of Sarkhel et al. 2017",
	build:   harmonySearch(harmony.OHS, "min-max"),
	points:  withMemories,
}

var iohsEntry = entry[harmony.Search]{
	name:    "iohs",
	summary: "harmony search with an inner opposition-based search",
	source:  "our reading of Sarkhel et al. 2017",
	build:   harmonySearch(harmony.IOHS, "none"),
	points:  withMemories,
}

func withMemories(s harmony.Search, _, _ int) int {
	points := 2 * s.MemorySize // with their opposites
	if s.Inner != nil {
		points += s.Inner.MemorySize
	}
	return points
}

func harmonySearch(preset func() harmony.Search, rule string) func(*parameters) harmony.Search {
	return func(p *parameters) harmony.Search {
		s := preset()
		s.MemorySize = p.size("hms", s.MemorySize)
		s.HMCR = p.number("hmcr", s.HMCR)
		s.PAR.First = p.number("par-first", s.PAR.First)
		s.PAR.Last = p.number("par-last", s.PAR.Last)
		s.Bandwidth = p.number("bw", s.Bandwidth)
		s.Generations = p.integer("generations", s.Generations)
		s.WholeVector = p.toggle("improvise", s.WholeVector, "by-coordinate", "whole-vector")
		s.OneDraw = p.toggle("draw", s.OneDraw, "per-coordinate", "per-vector")
		inner := s.Inner
		if inner == nil {
			s.Opposition = scheme(p, s.Opposition, rule, "pooled")
			return s
		}
		inner.JumpingRate.First = p.number("jr-first", inner.JumpingRate.First)
		inner.JumpingRate.Last = p.number("jr-last", inner.JumpingRate.Last)
		inner.MemorySize = p.size("inner-size", inner.MemorySize)
		inner.Iterations = p.integer("inner-iterations", inner.Iterations)
		inner.OProb = p.number("oprob", inner.OProb)
		inner.UniformStart = p.toggle("inner-start", inner.UniformStart, "opposites", "uniform")
		return s
	}
}
