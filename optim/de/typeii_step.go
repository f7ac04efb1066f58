package de

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/optim"
)

// A typeIIStep is the opposition step of one run. The search's spare rows hold the Type-I
// opposites.
type typeIIStep struct {
	TypeII
	*search
	table  *lookupTable
	typeII optim.Population
}

// The sources of a survivor, in the order in which they stand in the pool.
const (
	fromDE = iota
	fromTypeI
	fromTypeII
	sources
)

// oppose keeps the best NP of the population, its Type-I opposites and its Type-II candidates, in
// that order of preference.
func (s typeIIStep) oppose(span optim.Box, generation int) {
	s.makeTypeI(span)
	provisional := s.makeTypeII()
	survivors := s.keepBest(provisional)

	s.gate.Observe(Generation, float64(generation))
	s.gate.Observe(SurvivorsDE, float64(survivors[fromDE]))
	s.gate.Observe(SurvivorsTypeI, float64(survivors[fromTypeI]))
	s.gate.Observe(SurvivorsTypeII, float64(survivors[fromTypeII]))
	s.observe()
}

// makeTypeI evaluates the opposite of each point, and adds it to the table.
func (s typeIIStep) makeTypeI(span optim.Box) {
	s.Rule(s.spare, s.population, span, s.box, s.random)
	s.spare.Evaluate(s.gate)
	s.table.add(s.spare...)
}

// makeTypeII looks up a point for the opposite of each value, and reports which are interpolated.
func (s typeIIStep) makeTypeII() (provisional []bool) {
	s.table.sort()
	provisional = make([]bool, len(s.typeII))
	for i, target := range s.targets() {
		provisional[i] = s.table.lookUp(&s.typeII[i], target, s.Target != OwnValue)
		if provisional[i] && s.Payment == PayAll {
			s.pay(&s.typeII[i])
		}
	}
	return provisional
}

// keepBest makes the next population, and counts its members by source.
func (s typeIIStep) keepBest(provisional []bool) (survivors [sources]int) {
	n := len(s.population)
	pool := slices.Concat(s.population, s.spare, s.typeII)
	order := s.preference(pool)
	for slot, winner := range order[:n] {
		source := winner / n
		survivors[source]++
		s.population[slot] = pool[winner]
		if source == fromTypeII && provisional[winner%n] && s.Payment == PaySurvivors {
			s.pay(&s.population[slot])
		}
	}
	// The losers' rows serve the next step.
	losers := order[n:]
	for slot := range n {
		s.spare[slot] = pool[losers[slot]]
		s.typeII[slot] = pool[losers[n+slot]]
	}
	return survivors
}

// preference orders the pool so that its first third survives.
func (s typeIIStep) preference(pool optim.Population) []int {
	if !s.OneToOne {
		return pool.Order()
	}
	n := len(s.population)
	order := make([]int, len(pool))
	for i := range n {
		rivals := optim.Population{s.population[i], s.spare[i], s.typeII[i]}
		for rank, source := range rivals.Order() {
			order[rank*n+i] = source*n + i
		}
	}
	return order
}

func (s typeIIStep) pay(candidate *optim.Member) {
	candidate.Value = s.gate.Evaluate(candidate.X)
	if s.TableTakesAll {
		s.table.add(*candidate)
	}
}

// targets returns the opposite of each member's value.
func (s typeIIStep) targets() []float64 {
	values := make([]float64, len(s.population))
	sum := 0.0
	for i, member := range s.population {
		values[i] = member.Value
		sum += member.Value
	}
	twiceCentre := 2 * sum / float64(len(values))
	if s.Target == AroundMiddle {
		twiceCentre = slices.Min(values) + slices.Max(values)
	}
	if s.Target != OwnValue && !math.IsInf(twiceCentre, 0) {
		for i, y := range values {
			values[i] = twiceCentre - y
		}
	}
	return values
}
