// Package shade is success-history based adaptive DE: SHADE (Tanabe and Fukunaga 2013), and L-SHADE, which also
// shrinks its population (Tanabe and Fukunaga 2014).
package shade

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// SHADE is an optim.Optimizer. Start from Original or Linear, and change what you need.
type SHADE struct {
	NP      int // the first population size; 0 means 18·D
	FinalNP int // if above 0, the population shrinks to it, linearly in evaluations
	Memory  int // H, the number of slots for F and CR
	// P is the share of best members that pbest is drawn from; 0 draws it afresh from [2/NP, 0.2].
	P       float64
	Archive float64 // its size, as a multiple of the population's
	// LehmerCR takes the Lehmer mean for CR too, and keeps a slot at 0 once its successful CRs were all 0.
	LehmerCR bool
	// ArchiveTrial archives the winning trial, as the competition's program seems to. The paper archives the parent.
	ArchiveTrial bool
	// Opposition is nil for none.
	Opposition *opposition.Scheme
}

// Original returns SHADE 1.0.
func Original() SHADE { return SHADE{NP: 100, Memory: 100, Archive: 1} }

// Linear returns L-SHADE.
func Linear() SHADE { return SHADE{FinalNP: 4, Memory: 6, P: 0.11, Archive: 2.6, LehmerCR: true} }

// Validate reports the first setting that makes no sense.
func (s SHADE) Validate() error {
	switch {
	case s.NP != 0 && s.NP < 4 || s.FinalNP != 0 && s.FinalNP < 4:
		return errors.New("a population must have at least 4 members")
	case s.Memory < 1:
		return errors.New("the memory must have at least 1 slot")
	case !(s.P >= 0 && s.P <= 1 && s.Archive >= 0 && s.Archive <= 100):
		return errors.New("p must be from 0 to 1, and the archive from 0 to 100")
	case s.Opposition != nil:
		return s.Opposition.Validate()
	}
	return nil
}

type search struct {
	SHADE
	gate               *optim.Gate
	box                optim.Box
	random             *optim.Rand
	population, trials optim.Population
	archive            [][]float64
	history            history
}

// Minimize implements optim.Optimizer.
func (s SHADE) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := s.Validate(); err != nil {
		return fmt.Errorf("SHADE: %w", err)
	}
	if s.NP == 0 {
		s.NP = 18 * box.Dim()
	}
	run := search{
		SHADE: s, gate: gate, box: box, random: random, history: newHistory(s.Memory, s.LehmerCR),
		population: optim.RandomPopulation(s.NP, box, gate, random), trials: optim.NewPopulation(s.NP, box.Dim()),
	}
	jump := func(instead bool) bool {
		return s.Opposition != nil && s.Opposition.Instead == instead && s.Opposition.Jump(run.population, run.trials, box, gate, random)
	}
	if s.Opposition != nil {
		s.Opposition.Start(run.population, run.trials, box, gate, random)
	}
	for !gate.Done() {
		if !jump(true) {
			run.generation()
			jump(false)
		}
		run.shrink()
	}
	return nil
}

// generation builds and evaluates every trial, and only then selects.
func (s *search) generation() {
	order, used := s.population.Order(), make([]control, len(s.population))
	for i := range s.population {
		used[i] = s.history.draw(s.random)
		s.buildTrial(s.trials[i].X, i, used[i], order)
	}
	s.trials.Evaluate(s.gate)

	var successes []success
	for i, trial := range s.trials {
		parent := s.population[i]
		if trial.Value < parent.Value {
			successes = append(successes, success{used[i], parent.Value - trial.Value})
			if s.ArchiveTrial {
				s.store(trial.X)
			} else {
				s.store(parent.X)
			}
		}
		if trial.Value <= parent.Value {
			s.population[i], s.trials[i] = trial, parent
		}
	}
	s.history.learn(successes)
}

// buildTrial is current-to-pbest/1/bin: x + F·(x_pbest − x) + F·(x_r1 − x_r2), with x_r2 from population and archive.
func (s *search) buildTrial(trial []float64, i int, c control, order []int) {
	n, p := len(s.population), s.P
	if p == 0 {
		p = s.random.Between(2/float64(n), 0.2)
	}
	best := s.population[order[s.random.IntN(min(n, max(2, int(math.Round(p*float64(n))))))]].X
	r1, r2 := i, i
	for r1 == i {
		r1 = s.random.IntN(n)
	}
	for r2 == i || r2 == r1 {
		r2 = s.random.IntN(n + len(s.archive))
	}
	x, a, b := s.population[i].X, s.population[r1].X, []float64(nil)
	if r2 < n {
		b = s.population[r2].X
	} else {
		b = s.archive[r2-n]
	}
	forced := s.random.IntN(len(x))
	for j := range trial {
		if trial[j] = x[j]; s.random.Float64() < c.cr || j == forced {
			trial[j] = x[j] + elem.T(c.f*(best[j]-x[j])) + elem.T(c.f*(a[j]-b[j]))
		}
	}
	optim.Repair(optim.Midpoint).Apply(trial, x, s.box, s.random)
}

func (s *search) archiveSize() int { return int(math.Round(s.Archive * float64(len(s.population)))) }

// store adds a point to the archive; if that is full, a random entry leaves.
func (s *search) store(x []float64) {
	if len(s.archive) < s.archiveSize() {
		s.archive = append(s.archive, slices.Clone(x))
	} else if len(s.archive) > 0 {
		copy(s.archive[s.random.IntN(len(s.archive))], x)
	}
}

// shrink drops the worst members, and random entries of the archive.
func (s *search) shrink() {
	progress := min(1, float64(s.gate.Evaluations())/float64(s.gate.Budget()))
	size := s.NP + int(math.Round(float64(s.FinalNP-s.NP)*progress))
	if s.FinalNP == 0 || size >= len(s.population) {
		return
	}
	var kept optim.Population
	for _, i := range s.population.Order()[:size] {
		kept = append(kept, s.population[i])
	}
	s.population, s.trials = kept, s.trials[:size]
	for len(s.archive) > s.archiveSize() {
		last := len(s.archive) - 1
		s.archive[s.random.IntN(last+1)], s.archive = s.archive[last], s.archive[:last]
	}
}
