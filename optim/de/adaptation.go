package de

import (
	"errors"

	"github.com/antipode-bench/antipode/optim"
)

// Adaptation is jDE's self-adaptation (Brest et al. 2006): each slot of the population has its own
// F and CR, tries others now and then, and keeps them if the trial succeeds.
type Adaptation struct {
	Rate  float64 // the chance, for F and for CR, of trying a new value
	F, CR Range
	// Strict keeps new values only if the trial is better than its parent. By default a tie
	// suffices.
	Strict bool
	// RandomStart draws the first values from the ranges. By default they are the DE's F and CR.
	RandomStart bool
	// Opposites says which values an opposite point takes.
	Opposites Inheritance
}

// A Range is an interval to draw from.
type Range struct{ Low, High float64 }

// Inheritance says what happens to F and CR when opposition rearranges the population. Where they
// travel, they follow a point whether the embedding moves it or copies it. A point that the
// embedding makes up takes those of its slot.
type Inheritance int

// The choices of Inheritance.
const (
	StayWithSlot Inheritance = iota // they do not travel with the points
	FromSource                      // they travel, and an opposite takes those of its source
	FromStart                       // they travel, and an opposite takes the DE's F and CR
)

func (r Range) within(most float64) bool { return 0 <= r.Low && r.Low <= r.High && r.High <= most }

func (a *Adaptation) validate() error {
	if !a.F.within(2) || !a.CR.within(1) || !(a.Rate >= 0 && a.Rate <= 1) {
		return errors.New("self-adaptation needs a rate from 0 to 1, " +
			"and rising ranges within [0, 2] for F and [0, 1] for CR")
	}
	return nil
}

// vary redraws F and CR, each with the given chance.
func (a *Adaptation) vary(c control, chance float64, random *optim.Rand) control {
	if random.Float64() < chance {
		c.f = random.Between(a.F.Low, a.F.High)
	}
	if random.Float64() < chance {
		c.cr = random.Between(a.CR.Low, a.CR.High)
	}
	return c
}
