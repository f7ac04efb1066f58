package shade

import (
	"math"

	"github.com/antipode-bench/antipode/optim/internal/adaptive"
)

// A search is the state of one run.
type search struct {
	*adaptive.Search
	settings SHADE
	history  history
}

// generation builds and evaluates every trial, and only then selects.
func (s *search) generation() {
	s.Begin()
	for i := range s.Members {
		control := s.history.draw(s.Random)
		s.Build(i, s.PBest(s.drawP()), control, 1)
	}
	s.history.learn(s.Evaluate())

	for i, trial := range s.Trials {
		parent := s.Members[i]
		if trial.Value < parent.Value {
			archived := parent
			if s.settings.ArchiveTrial {
				archived = trial
			}
			s.Archive.Store(archived.X, s.archiveSize(), s.Random)
		}
		if trial.Value <= parent.Value {
			s.Replace(i)
		}
	}
}

// drawP returns the share of best members that one trial's pbest comes from.
func (s *search) drawP() float64 {
	if s.settings.P != 0 {
		return s.settings.P
	}
	return s.Random.Between(2/float64(len(s.Members)), 0.2)
}

func (s *search) archiveSize() int {
	return int(math.Round(s.settings.Archive * float64(len(s.Members))))
}

// shrink drops the worst members, and random entries of the archive.
func (s *search) shrink() {
	first := s.settings.NP
	final := s.settings.FinalNP
	size := first + int(math.Round(float64(final-first)*adaptive.Progress(s.Gate)))
	if final == 0 || size >= len(s.Members) {
		return
	}
	s.KeepBest(size)
	s.Archive.Thin(s.archiveSize(), s.Random)
}
