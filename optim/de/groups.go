package de

import "github.com/antipode-bench/antipode/internal/numeric/vec"

// This file is the fused form of challengeInTurn. It makes the same draws in the same order, and so
// the same run.
//
// A trial depends on an earlier one of its sweep only if it draws that one's parent. So trials are
// built until one does, about six in a population of 100, and these are evaluated together.

// newFused returns nil where trials must be built one by one.
func (s *search) newFused() *vec.Sweep {
	if s.Adaptation != nil {
		return nil // every trial draws its own F and CR
	}
	members := (*vec.Point)(&s.population[0])
	spare := (*vec.Point)(&s.spare[0])
	return s.crossover.NewSweep(members, spare, s.NP, s.F, s.CR, s.Unforced, !s.Synchronous)
}

func (s *search) challengeInGroups() {
	for first := 0; first < s.NP; {
		end := s.buildGroup(first)
		s.spare[first:end].Evaluate(s.gate)
		for i := first; i < end && !s.Synchronous; i++ {
			s.keepBetter(i)
		}
		first = end
	}
}

// buildGroup builds the trials from first on that do not depend on each other, and returns their
// end.
func (s *search) buildGroup(first int) (end int) {
	for end = first; ; {
		var stop vec.Stop
		end, stop = s.fused.Build(first, end, first+vec.Lanes)
		switch stop {
		case vec.PickClashes:
			s.crossover.Words[end*s.wordsPerTrial()] = s.random.Uint64()
		case vec.TrialIsOutside:
			s.Repair.Apply(s.spare[end-1].X, s.population[end-1].X, s.box, s.random)
		case vec.GroupIsComplete:
			return end
		}
	}
}
