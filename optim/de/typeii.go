package de

import (
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/rows"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// The series that TypeII observes at each step: the generation, from 0, and the number of survivors
// by source.
const (
	Generation      = "generation"
	SurvivorsDE     = "survivors of DE"
	SurvivorsTypeI  = "survivors of Type-I"
	SurvivorsTypeII = "survivors of Type-II"
)

// TableStart is the tally of the points that fill the table at the start, beyond the population.
const TableStart = "table start"

// TypeII is ODE-II (Salehinejad, Rahnamayan and Tizhoosh 2014, Algorithms 1 to 6). Besides the
// opposite of each point it takes the opposite of each value, and looks up a point that should have
// that value in a table of all the points evaluated so far.
type TypeII struct {
	Base        DE // its Opposition is not used
	JumpingRate float64
	// Rule makes the Type-I opposites.
	Rule opposition.Rule
	// OneToOne keeps the best of each member and its two counterparts. By default all are pooled.
	OneToOne bool
	Target   Target
	Payment  Payment
	// WholeBox opposes points within the box in a jump too.
	WholeBox bool
	// TableTakesAll adds the evaluated Type-II points to the table as well.
	TableTakesAll bool
}

// Target says what the opposite of a value y is.
type Target int

// The choices of Target.
const (
	AroundMean   Target = iota // 2·mean − y, over the population
	AroundMiddle               // min + max − y
	OwnValue                   // y itself, never matched exactly: a control without opposition
)

// Payment says which interpolated points are evaluated. Every evaluation is counted.
type Payment int

// The choices of Payment.
const (
	PaySurvivors Payment = iota // selection trusts the target value; survivors are then evaluated
	PayAll                      // all are evaluated before selection
	PayNever                    // the target value stands
)

// ODEII returns TypeII with the paper's settings, but redrawing at the bounds.
func ODEII() TypeII {
	base := Classic()
	base.NP = 50
	base.Synchronous = true
	base.Unforced = true
	base.WholePasses = true
	return TypeII{Base: base, JumpingRate: 0.3, Rule: opposition.MinMax}
}

// Validate reports the first setting that makes no sense.
func (t TypeII) Validate() error {
	if !(t.JumpingRate >= 0 && t.JumpingRate <= 1) {
		return errors.New("the jumping rate must be from 0 to 1")
	}
	if t.Rule == nil {
		return errors.New("ODE-II needs a rule of opposition")
	}
	return t.Base.Validate()
}

// Minimize implements optim.Optimizer.
func (t TypeII) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := t.Validate(); err != nil {
		return fmt.Errorf("ODE-II: %w", err)
	}
	// The table starts with NP·D points, of which the first NP are the population.
	population := optim.RandomPopulation(t.Base.NP, box, gate, random)
	table := &lookupTable{dim: box.Dim()}
	table.add(population...)
	for batch := 1; batch < box.Dim() && !gate.Done(); batch++ {
		table.add(optim.RandomPopulation(t.Base.NP, box, gate, random)...)
	}
	gate.Tally(TableStart, max(0, gate.Evaluations()-t.Base.NP))
	t.Rule = rows.GuardRule(t.Rule)
	s := t.Base.newSearch(population, gate, box, random)
	s.onTrial = func(trial optim.Member) { table.add(trial) }
	step := typeIIStep{
		TypeII: t,
		search: s,
		table:  table,
		typeII: optim.NewPopulation(t.Base.NP, box.Dim()),
	}

	step.oppose(box, 0)
	for generation := 1; !gate.Done(); generation++ {
		s.sweep()
		if s.mayJump() && random.Float64() < t.JumpingRate {
			span := box
			if !t.WholeBox {
				span = s.population.Range()
			}
			step.oppose(span, generation)
		}
	}
	return nil
}
