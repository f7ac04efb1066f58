// Package de is differential evolution, DE/rand/1/bin (Storn and Price 1997), and its opposition-based forms.
package de

import (
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/internal/vec"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// DE is an optim.Optimizer. Start from Classic, ODE, QODE or ODEInd, and change what you need.
type DE struct {
	NP int     // population size
	F  float64 // weight of the difference
	CR float64 // crossover rate

	// Repair brings back a trial's coordinates that left the box.
	Repair Repair
	// Synchronous builds every trial of a sweep from the old population. By default a better trial replaces its
	// parent at once, and later trials of the sweep can draw it.
	Synchronous bool
	// Strict keeps the parent on a tie. By default the trial wins.
	Strict bool
	// Unforced drops the one coordinate that a trial always takes from the mutant.
	Unforced bool

	// Opposition is nil for plain DE.
	Opposition *opposition.Scheme
}

// Classic returns DE with NP = 100, F = 0.5 and CR = 0.9, redrawing at the bounds.
func Classic() DE { return DE{NP: 100, F: 0.5, CR: 0.9, Repair: Redraw} }

// ODE returns opposition-based DE (Rahnamayan, Tizhoosh and Salama 2008).
func ODE(jumpingRate float64) DE { return opposed(opposition.MinMax, opposition.Pooled, jumpingRate) }

// QODE returns quasi-oppositional DE (Rahnamayan, Tizhoosh and Salama 2007).
func QODE(jumpingRate float64) DE { return opposed(opposition.Quasi, opposition.Pooled, jumpingRate) }

// ODEInd returns ODE with the individual-based embedding (Xu et al. 2019, section IV.A).
func ODEInd(jumpingRate float64) DE {
	return opposed(opposition.MinMax, opposition.OneToOne, jumpingRate)
}

func opposed(rule opposition.Rule, embedding opposition.Embedding, jumpingRate float64) DE {
	d := Classic()
	d.Opposition = &opposition.Scheme{Rule: rule, Embedding: embedding, JumpingRate: jumpingRate}
	return d
}

// Validate reports the first setting that makes no sense.
func (d DE) Validate() error {
	switch {
	case d.NP < 4:
		return fmt.Errorf("NP is %d, and must be at least 4", d.NP)
	case !(d.F > 0 && d.F <= 2):
		return fmt.Errorf("the weight F is %v, and must be above 0 and at most 2", d.F)
	case !(d.CR >= 0 && d.CR <= 1):
		return fmt.Errorf("CR is %v, and must be from 0 to 1", d.CR)
	case d.Repair == nil:
		return errors.New("a Repair is needed; Unbounded is the one that does nothing")
	case d.Opposition != nil:
		return d.Opposition.Validate()
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (d DE) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := d.Validate(); err != nil {
		return fmt.Errorf("differential evolution: %w", err)
	}
	s := search{
		DE: d, gate: gate, box: box, random: random,
		population: optim.NewPopulation(d.NP, box.Dim()),
		spare:      optim.NewPopulation(d.NP, box.Dim()),
	}

	for _, member := range s.population {
		box.Sample(member.X, random)
	}
	s.population.Evaluate(gate)
	s.observe()
	if d.Opposition != nil {
		d.Opposition.Start(s.population, s.spare, box, gate, random)
		s.observe()
	}

	for !gate.Done() {
		s.sweep()
		s.observe()
		if d.Opposition != nil && !gate.Done() && d.Opposition.Jump(s.population, s.spare, gate, random) {
			s.observe()
		}
	}
	return nil
}

// A search is the state of one run.
type search struct {
	DE
	gate       *optim.Gate
	box        optim.Box
	random     *optim.Rand
	population optim.Population
	spare      optim.Population // rows for trials and counterparts
}

// sweep challenges every member with one trial.
func (s *search) sweep() {
	for i := range s.population {
		trial := &s.spare[i]
		s.buildTrial(trial.X, i)
		trial.Value = s.gate.Evaluate(trial.X)
		if !s.Synchronous {
			s.keepBetter(i)
		}
	}
	if s.Synchronous {
		for i := range s.population {
			s.keepBetter(i)
		}
	}
}

// buildTrial crosses member i with the mutant x_r1 + F·(x_r2 − x_r3) (Storn and Price 1997, equations 2 to 4).
func (s *search) buildTrial(trial []float64, i int) {
	x := s.population
	r1, r2, r3 := threeOthers(i, len(x), s.random)
	vec.AddScaledDifference(trial, x[r1].X, s.F, x[r2].X, x[r3].X)

	forced := s.random.IntN(len(trial))
	fromMutant := trial[forced]
	vec.Blend(trial, x[i].X, s.CR, s.random)
	if !s.Unforced {
		trial[forced] = fromMutant
	}

	if !vec.Within(trial, s.box.Lower, s.box.Upper) {
		s.Repair.apply(trial, x[i].X, s.box, s.random)
	}
}

func (s *search) keepBetter(i int) {
	parent, trial := &s.population[i], &s.spare[i]
	if trial.Value < parent.Value || !s.Strict && trial.Value == parent.Value {
		*parent, *trial = *trial, *parent
	}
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
