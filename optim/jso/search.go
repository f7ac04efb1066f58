package jso

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim/internal/adaptive"
)

// A stage is what holds for a generation that starts before a share of the budget is spent.
type stage struct {
	until    float64
	leastCR  float64
	mostF    float64
	weight   float64 // of the step towards pbest, as a multiple of F
	ownPBest bool    // a member may be its own pbest
}

var stages = []stage{
	{until: 0.2, leastCR: 0.7, mostF: 0.7, weight: 0.7},
	{until: 0.25, leastCR: 0.7, mostF: 0.7, weight: 0.8},
	{until: 0.4, leastCR: 0.6, mostF: 0.7, weight: 0.8},
	{until: 0.5, leastCR: 0.6, mostF: 0.7, weight: 1.2},
	{until: 0.6, leastCR: 0, mostF: 0.7, weight: 1.2, ownPBest: true},
	{until: 1, leastCR: 0, mostF: 1, weight: 1.2, ownPBest: true},
}

func stageAt(progress float64) stage {
	for _, s := range stages {
		if progress < s.until {
			return s
		}
	}
	return stages[len(stages)-1]
}

// A search is the state of one run.
type search struct {
	*adaptive.Search
	settings JSO
	history  history
	p        float64
}

// generation builds and evaluates every trial, and only then selects.
func (s *search) generation() {
	stage := stageAt(adaptive.Progress(s.Gate))
	s.Begin()
	for i := range s.Members {
		control := adaptive.Draw(s.history.centre(s.Random), s.Random)
		control.CR = max(control.CR, stage.leastCR)
		control.F = min(control.F, stage.mostF)
		pbest := s.PBest(s.p)
		for pbest == i && !stage.ownPBest {
			pbest = s.PBest(s.p)
		}
		s.Build(i, pbest, control, stage.weight)
	}
	s.history.learn(s.Evaluate())

	for i, trial := range s.Trials {
		parent := s.Members[i]
		if trial.Value < parent.Value {
			s.Archive.Store(parent.X, s.archiveSize(), s.Random)
		}
		if trial.Value <= parent.Value {
			s.Replace(i)
		}
	}
}

func (s *search) archiveSize() int { return int(s.settings.Archive * float64(len(s.Members))) }

// shrink drops the worst members and the last entries of the archive, and lowers p.
func (s *search) shrink() {
	size := int(math.Round(adaptive.LinearSize(s.settings.NP, s.settings.FinalNP, s.Gate)))
	if s.settings.FinalNP == 0 || size >= len(s.Members) {
		return
	}
	s.KeepBest(size)
	s.Archive.Cut(s.archiveSize())
	s.p = s.settings.P * (1 - elem.T(0.5*adaptive.Progress(s.Gate)))
}
