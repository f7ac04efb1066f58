package de

import (
	"errors"

	"github.com/antipode-bench/antipode/optim"
)

// Adaptation is jDE's self-adaptation (Brest et al. 2006): each slot of the population has its own F and CR, tries
// others now and then, and keeps them if the trial succeeds.
type Adaptation struct {
	Rate  float64 // the chance, for F and for CR, of trying a new value
	F, CR Range
	// Strict keeps new values only if the trial is better than its parent. By default a tie suffices.
	Strict bool
	// RandomStart draws the first values from the ranges. By default they are the DE's F and CR.
	RandomStart bool
	// Opposites says which values an opposite point takes.
	Opposites Inheritance
}

// A Range is an interval to draw from.
type Range struct{ Low, High float64 }

// Inheritance says what happens to F and CR when opposition rearranges the population.
type Inheritance int

// The choices of Inheritance.
const (
	StayWithSlot Inheritance = iota // they do not travel with the points
	FromSource                      // they travel, and an opposite takes those of its source
	FromStart                       // they travel, and an opposite takes the DE's F and CR
)

func (a *Adaptation) validate() error {
	within := func(r Range, most float64) bool { return 0 <= r.Low && r.Low <= r.High && r.High <= most }
	if !within(a.F, 2) || !within(a.CR, 1) || !(a.Rate >= 0 && a.Rate <= 1) {
		return errors.New("self-adaptation needs a rate from 0 to 1, and rising ranges within [0, 2] for F and [0, 1] for CR")
	}
	return nil
}

func (a *Adaptation) vary(c control, chance float64, random *optim.Rand) control {
	if random.Float64() < chance {
		c.f = random.Between(a.F.Low, a.F.High)
	}
	if random.Float64() < chance {
		c.cr = random.Between(a.CR.Low, a.CR.High)
	}
	return c
}

// followRows returns a function that, after an opposition step, gives each slot the values of the point that it
// now holds. A point is known by its row, since a step moves rows and never copies them.
func (s *search) followRows() (settle func()) {
	if s.Adaptation == nil || s.Adaptation.Opposites == StayWithSlot {
		return func() {}
	}
	ofRow := map[*float64]control{}
	for i, c := range s.own {
		ofRow[&s.population[i].X[0]] = c
		if s.Adaptation.Opposites == FromStart {
			c = control{s.F, s.CR}
		}
		ofRow[&s.spare[i].X[0]] = c
	}
	return func() {
		for i, member := range s.population {
			s.own[i] = ofRow[&member.X[0]]
		}
	}
}
