package de

import (
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/optim"
)

// This file is the fused form of challengeInTurn. It makes the same draws in the same order, and so
// the same run.
//
// A trial depends on an earlier one of its sweep only if it draws that one's parent. So trials are
// built until one does, about six in a population of 100, and these are evaluated together.

// newFused returns nil where trials must be built one by one.
func (s *search) newFused() *vec.Sweep {
	if s.Adaptation != nil || !s.gate.Batched() {
		return nil
	}
	return s.crossover.NewSweep(
		vec.Points(s.population), vec.Points(s.spare), s.F, s.CR, s.Unforced, !s.Synchronous)
}

func (s *search) challengeInGroups() {
	for first := 0; first < s.NP; {
		end := s.buildGroup(first)
		trials := s.spare[first:end]
		trials.Evaluate(s.gate)
		if !s.Synchronous {
			keepBetterOf(s.population[first:end], trials, s.Strict)
		}
		first = end
	}
}

// buildGroup builds the trials from first on that do not depend on each other, and returns their
// end.
func (s *search) buildGroup(first int) (end int) {
	limit := min(first+vec.Lanes, s.NP)
	for end = first; end < limit; {
		var stop vec.Stop
		end, stop = s.fused.Build(first, end, limit)
		switch stop {
		case vec.GroupIsComplete:
			return end
		case vec.PickClashes:
			s.crossover.Words[end*s.wordsPerTrial()] = s.random.Uint64()
		case vec.TrialIsOutside:
			s.Repair.Apply(s.spare[end-1].X, s.population[end-1].X, s.box, s.random)
		}
	}
	return end
}

// keepBetterOf is keepBetter for a group, without adaptation.
func keepBetterOf(parents, trials optim.Population, strict bool) {
	parents = parents[:len(trials)]
	for i := range trials {
		parent, trial := &parents[i], &trials[i]
		if !(trial.Value <= parent.Value) || strict && trial.Value == parent.Value {
			continue
		}
		parent.X, trial.X = trial.X, parent.X
		parent.Value = trial.Value
	}
}
