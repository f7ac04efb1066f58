package adaptive

import (
	"math"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/rows"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// A Search is what a run of JADE, SHADE or jSO holds, apart from its memory of F and CR. Their
// generations are synchronous: Begin, a Build for each member, Evaluate, and only then selection.
type Search struct {
	Gate    *optim.Gate
	Random  *optim.Rand
	Members optim.Population
	Trials  optim.Population // one for each member
	Archive Archive

	box       optim.Box
	crossover *Crossover
	ranking   Ranking
	controls  []Control // of the trials
	successes []Success
	kept      optim.Population // room for KeepBest
}

// NewSearch starts with size uniform points of the box.
func NewSearch(size int, gate *optim.Gate, box optim.Box, random *optim.Rand) *Search {
	return &Search{
		Gate:      gate,
		Random:    random,
		Members:   optim.RandomPopulation(size, box, gate, random),
		Trials:    optim.NewPopulation(size, box.Dim()),
		box:       box,
		crossover: NewCrossover(box, optim.Midpoint, random),
		controls:  make([]Control, size),
		successes: make([]Success, 0, size),
	}
}

// Run makes generations until the gate is done, with the jumps of a scheme unless that is nil. It
// calls shrink, unless that is nil, after each round of them.
func (s *Search) Run(scheme *opposition.Scheme, generation, shrink func()) {
	scheme = rows.Guard(scheme)
	if scheme != nil {
		scheme.Start(s.Members, s.Trials, s.box, s.Gate, s.Random)
	}
	jump := func() bool { return scheme.Jump(s.Members, s.Trials, s.box, s.Gate, s.Random) }
	for !s.Gate.Done() {
		switch {
		case scheme == nil:
			generation()
		case scheme.Instead:
			if !jump() {
				generation()
			}
		default:
			generation()
			jump()
		}
		if shrink != nil {
			shrink()
		}
	}
}

// Begin ranks the members for a generation.
func (s *Search) Begin() { s.ranking.Update(s.Members) }

// PBest returns the index of one of the best p·NP members, of which there are at least two.
func (s *Search) PBest(p float64) int {
	n := len(s.Members)
	top := int(math.Round(p * float64(n)))
	top = min(n, max(2, top))
	return s.ranking.Index(s.Random.IntN(top))
}

// Build makes the trial of member i. Its mutant is x + w·F·(x_pbest − x) + F·(x_r1 − x_r2), and a
// coordinate that leaves the box goes half the way from x to the bound.
func (s *Search) Build(i, pbest int, c Control, w float64) {
	s.controls[i] = c
	a, b := s.drawPair(i)
	s.crossover.Cross(s.Trials[i].X, s.Members[i].X, s.Members[pbest].X, a, b, c, w)
}

// drawPair returns x_r1, and x_r2 from population and archive. They differ from each other and
// from member i.
func (s *Search) drawPair(i int) (a, b []float64) {
	n := len(s.Members)
	r1 := i
	for r1 == i {
		r1 = s.Random.IntN(n)
	}
	r2 := i
	for r2 == i || r2 == r1 {
		r2 = s.Random.IntN(n + s.Archive.Len())
	}
	if r2 < n {
		return s.Members[r1].X, s.Members[r2].X
	}
	return s.Members[r1].X, s.Archive.rows[r2-n]
}

// Evaluate evaluates the trials, and returns those that are strictly better than their parents. The
// list is overwritten by the next call.
func (s *Search) Evaluate() []Success {
	s.Trials.Evaluate(s.Gate)
	s.successes = s.successes[:0]
	for i, trial := range s.Trials {
		if parent := s.Members[i]; trial.Value < parent.Value {
			s.successes = append(s.successes, Success{s.controls[i], parent.Value - trial.Value})
		}
	}
	return s.successes
}

// Replace puts the trial of member i in its place.
func (s *Search) Replace(i int) { s.Members[i], s.Trials[i] = s.Trials[i], s.Members[i] }

// KeepBest drops the worst members, and leaves the rest in order of value.
func (s *Search) KeepBest(size int) {
	s.ranking.Update(s.Members)
	s.kept = s.kept[:0]
	for rank := range size {
		s.kept = append(s.kept, s.Members[s.ranking.Index(rank)])
	}
	s.Members, s.kept = s.kept, s.Members
	s.Trials = s.Trials[:size]
}
