package shade

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
)

// A search is the state of one run.
type search struct {
	SHADE
	gate               *optim.Gate
	box                optim.Box
	random             *optim.Rand
	population, trials optim.Population
	archive            [][]float64
	history            history
}

// generation builds and evaluates every trial, and only then selects.
func (s *search) generation() {
	order := s.population.Order()
	used := make([]control, len(s.population))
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
			s.population[i], s.trials[i] = s.trials[i], s.population[i]
		}
	}
	s.history.learn(successes)
}

// buildTrial is current-to-pbest/1/bin: x + F·(x_pbest − x) + F·(x_r1 − x_r2), with x_r2 from
// population and archive.
func (s *search) buildTrial(trial []float64, i int, c control, order []int) {
	x := s.population[i].X
	best := s.drawPBest(order)
	a, b := s.drawPair(i)
	forced := s.random.IntN(len(x))
	for j := range trial {
		trial[j] = x[j]
		if s.random.Float64() < c.cr || j == forced {
			trial[j] = x[j] + elem.T(c.f*(best[j]-x[j])) + elem.T(c.f*(a[j]-b[j]))
		}
	}
	optim.Repair(optim.Midpoint).Apply(trial, x, s.box, s.random)
}

// drawPBest returns one of the best p·NP points, of which there are at least two.
func (s *search) drawPBest(order []int) []float64 {
	n := len(s.population)
	p := s.P
	if p == 0 {
		p = s.random.Between(2/float64(n), 0.2)
	}
	top := int(math.Round(p * float64(n)))
	top = min(n, max(2, top))
	return s.population[order[s.random.IntN(top)]].X
}

// drawPair returns x_r1 and x_r2, which differ from each other and from member i.
func (s *search) drawPair(i int) (a, b []float64) {
	n := len(s.population)
	r1 := i
	for r1 == i {
		r1 = s.random.IntN(n)
	}
	r2 := i
	for r2 == i || r2 == r1 {
		r2 = s.random.IntN(n + len(s.archive))
	}
	if r2 < n {
		return s.population[r1].X, s.population[r2].X
	}
	return s.population[r1].X, s.archive[r2-n]
}

func (s *search) archiveSize() int {
	return int(math.Round(s.Archive * float64(len(s.population))))
}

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
	s.population = kept
	s.trials = s.trials[:size]
	for len(s.archive) > s.archiveSize() {
		last := len(s.archive) - 1
		leaving := s.random.IntN(last + 1)
		s.archive[leaving] = s.archive[last]
		s.archive = s.archive[:last]
	}
}
