package de

import (
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/optim"
)

// A search is the state of one run.
type search struct {
	DE
	gate       *optim.Gate
	box        optim.Box
	random     *optim.Rand
	crossover  *vec.Crossover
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
		DE: d, gate: gate, box: box, random: random, population: population, crossover: vec.NewCrossover(box.Lower, box.Upper),
		spare: optim.NewPopulation(d.NP, box.Dim()), own: make([]control, d.NP), tried: make([]control, d.NP),
	}
	s.crossover.Words = make([]uint64, vec.Padded(d.NP*(1+s.crossover.Draws())))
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
	rng.Fill(s.random, s.crossover.Words)
	for i := range s.population {
		trial := &s.spare[i]
		s.buildTrial(&trial.X, i)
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
func (s *search) buildTrial(trial *[]float64, i int) {
	x, c, word := s.population, s.own[i], i*(1+s.crossover.Draws())
	if s.Adaptation != nil {
		c = s.Adaptation.vary(c, s.Adaptation.Rate, s.random)
		s.tried[i] = c
	}
	r1, r2, r3, forced := s.pick(i, len(*trial), s.crossover.Words[word])
	if s.Unforced {
		forced = -1
	}
	if s.crossover.Trial(trial, &x[i].X, &x[r1].X, &x[r2].X, &x[r3].X, c.f, c.cr, forced, word+1) {
		s.Repair.Apply(*trial, x[i].X, s.box, s.random)
	}
}

// pick draws three members, distinct from each other and from i, and a coordinate. One random word serves all four.
func (s *search) pick(i, dim int, word uint64) (r1, r2, r3, coordinate int) {
	for ; ; word = s.random.Uint64() {
		r1, word = rng.Below(word, s.NP)
		r2, word = rng.Below(word, s.NP)
		r3, word = rng.Below(word, s.NP)
		if r1 != i && r2 != i && r3 != i && r1 != r2 && r1 != r3 && r2 != r3 {
			coordinate, _ = rng.Below(word, dim)
			return r1, r2, r3, coordinate
		}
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
