package de

import (
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/rows"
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
	// fused, if set, builds trials in groups.
	fused *vec.Sweep
}

// A control is the pair of parameters that a trial is built with.
type control struct{ f, cr float64 }

func (d DE) newSearch(
	population optim.Population, gate *optim.Gate, box optim.Box, random *optim.Rand,
) *search {
	s := &search{
		DE:         d,
		gate:       gate,
		box:        box,
		random:     random,
		crossover:  vec.NewCrossover(box.Lower, box.Upper),
		population: population,
		spare:      optim.NewPopulation(d.NP, box.Dim()),
		own:        make([]control, d.NP),
		tried:      make([]control, d.NP),
	}
	s.crossover.Words = make([]uint64, vec.Padded(d.NP*s.wordsPerTrial()))
	for i := range s.own {
		s.own[i] = control{d.F, d.CR}
		if d.Adaptation != nil && d.Adaptation.RandomStart {
			s.own[i] = d.Adaptation.vary(s.own[i], 1, random)
		}
	}
	s.fused = s.newFused()
	return s
}

// wordsPerTrial counts a trial's random words: one picks the members, and the rest cross over.
func (s *search) wordsPerTrial() int { return 1 + s.crossover.Draws() }

func (s *search) run() {
	s.observe()
	if s.Opposition != nil {
		s.runWithOpposition()
		return
	}
	for !s.gate.Done() {
		s.sweep()
	}
}

// runWithOpposition opposes the first population, and then alternates sweeps and jumps.
func (s *search) runWithOpposition() {
	scheme := *s.Opposition
	if s.Adaptation != nil && s.Adaptation.Opposites != StayWithSlot {
		scheme.Embedding = s.withInheritance(scheme.Embedding)
	}
	s.Opposition = rows.Guard(&scheme)

	if !scheme.SkipStart {
		s.Opposition.Start(s.population, s.spare, s.box, s.gate, s.random)
		s.observe()
	}
	for !s.gate.Done() {
		if scheme.Instead && s.jump() {
			continue
		}
		s.sweep()
		if !scheme.Instead && s.mayJump() {
			s.jump()
		}
	}
}

// mayJump reports whether the pass goes on after its sweep.
func (s *search) mayJump() bool { return s.WholePasses || !s.gate.Done() }

// jump opposes the population at the jumping rate, and reports whether it did.
func (s *search) jump() bool {
	jumped := s.Opposition.Jump(s.population, s.spare, s.box, s.gate, s.random)
	if jumped {
		s.observe()
	}
	return jumped
}

// sweep challenges every member with one trial.
func (s *search) sweep() {
	rng.Fill(s.random, s.crossover.Words)
	if s.fused != nil && s.onTrial == nil {
		s.challengeInGroups()
	} else {
		s.challengeInTurn()
	}
	if s.Synchronous {
		for i := range s.population {
			s.keepBetter(i)
		}
	}
	s.observe()
}

// challengeInTurn builds, evaluates and judges one trial after the other.
func (s *search) challengeInTurn() {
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
}

// buildTrial crosses member i with the mutant x_r1 + F·(x_r2 − x_r3) (Storn and Price 1997,
// equations 2 to 4).
func (s *search) buildTrial(trial *[]float64, i int) {
	x := s.population
	c := s.own[i]
	word := i * s.wordsPerTrial()
	if s.Adaptation != nil {
		c = s.Adaptation.vary(c, s.Adaptation.Rate, s.random)
		s.tried[i] = c
	}
	r1, r2, r3, forced := s.pick(i, len(*trial), s.crossover.Words[word])
	if s.Unforced {
		forced = -1
	}
	outside := s.crossover.Trial(
		trial, &x[i].X, &x[r1].X, &x[r2].X, &x[r3].X, c.f, c.cr, forced, word+1)
	if outside {
		s.Repair.Apply(*trial, x[i].X, s.box, s.random)
	}
}

// pick draws three members, distinct from each other and from i, and a coordinate. One random word
// serves all four.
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

// keepBetter is selection. The loser's row serves the next trial.
func (s *search) keepBetter(i int) {
	parent := &s.population[i]
	trial := &s.spare[i]
	better := trial.Value < parent.Value
	if better || !s.Strict && trial.Value == parent.Value {
		*parent, *trial = *trial, *parent
		if s.Adaptation != nil && (better || !s.Adaptation.Strict) {
			s.own[i] = s.tried[i]
		}
	}
}

func (s *search) observe() {
	if s.gate.Watching(optim.Diversity) {
		s.gate.Observe(optim.Diversity, s.population.Diversity(s.box))
	}
}
