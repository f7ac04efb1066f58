package de

import (
	"github.com/antipode-bench/antipode/internal/vec"
	"github.com/antipode-bench/antipode/optim"
)

// A search is the state of one run.
type search struct {
	DE
	gate       *optim.Gate
	box        optim.Box
	random     *optim.Rand
	population optim.Population
	spare      optim.Population // rows for trials and counterparts
	// own holds the F and CR of each slot of the population, and tried those of its latest trial.
	own, tried []control
	// onTrial, if set, sees every trial before selection.
	onTrial func(optim.Member)
}

type control struct{ f, cr float64 }

func (d DE) newSearch(population optim.Population, gate *optim.Gate, box optim.Box, random *optim.Rand) *search {
	s := &search{
		DE: d, gate: gate, box: box, random: random, population: population,
		spare: optim.NewPopulation(d.NP, box.Dim()), own: make([]control, d.NP), tried: make([]control, d.NP),
	}
	for i := range s.own {
		s.own[i] = control{d.F, d.CR}
		if d.Adaptation != nil && d.Adaptation.RandomStart {
			s.own[i] = d.Adaptation.vary(s.own[i], 1, random)
		}
	}
	return s
}

// sweep challenges every member with one trial.
func (s *search) sweep() {
	for i := range s.population {
		s.tried[i] = s.own[i]
		if s.Adaptation != nil {
			s.tried[i] = s.Adaptation.vary(s.own[i], s.Adaptation.Rate, s.random)
		}
		trial := &s.spare[i]
		s.buildTrial(trial.X, i, s.tried[i])
		trial.Value = s.gate.Evaluate(trial.X)
		if s.onTrial != nil {
			s.onTrial(*trial)
		}
		if !s.Synchronous {
			s.keepBetter(i)
		}
	}
	if s.Synchronous {
		for i := range s.population {
			s.keepBetter(i)
		}
	}
	s.observe()
}

// buildTrial crosses member i with the mutant x_r1 + F·(x_r2 − x_r3) (Storn and Price 1997, equations 2 to 4).
func (s *search) buildTrial(trial []float64, i int, c control) {
	x := s.population
	r1, r2, r3 := threeOthers(i, len(x), s.random)
	vec.AddScaledDifference(trial, x[r1].X, c.f, x[r2].X, x[r3].X)

	forced := s.random.IntN(len(trial))
	fromMutant := trial[forced]
	vec.Blend(trial, x[i].X, c.cr, s.random)
	if !s.Unforced {
		trial[forced] = fromMutant
	}

	if !vec.Within(trial, s.box.Lower, s.box.Upper) {
		s.Repair.Apply(trial, x[i].X, s.box, s.random)
	}
}

func (s *search) keepBetter(i int) {
	parent, trial := &s.population[i], &s.spare[i]
	better := trial.Value < parent.Value
	if better || !s.Strict && trial.Value == parent.Value {
		*parent, *trial = *trial, *parent
		if s.Adaptation != nil && (better || !s.Adaptation.Strict) {
			s.own[i] = s.tried[i]
		}
	}
}

// oppose runs a step that may oppose the population, and reports whether it did.
func (s *search) oppose(step func() bool) bool {
	settle := s.followRows()
	if !step() {
		return false
	}
	settle()
	s.observe()
	return true
}

func (s *search) observe() {
	if s.gate.Watching(optim.Diversity) {
		s.gate.Observe(optim.Diversity, s.population.Diversity(s.box))
	}
}

// threeOthers draws three indices below n, distinct from each other and from i.
func threeOthers(i, n int, random *optim.Rand) (r1, r2, r3 int) {
	for r1 = i; r1 == i; {
		r1 = random.IntN(n)
	}
	for r2 = i; r2 == i || r2 == r1; {
		r2 = random.IntN(n)
	}
	for r3 = i; r3 == i || r3 == r1 || r3 == r2; {
		r3 = random.IntN(n)
	}
	return r1, r2, r3
}
