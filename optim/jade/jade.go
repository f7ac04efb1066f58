// Package jade is JADE: J. Zhang and A. C. Sanderson, "JADE: adaptive differential evolution with
// optional external archive", IEEE Transactions on Evolutionary Computation 13(5), 2009, 945-958.
//
// A trial moves towards one of the best members, with an F and a CR drawn around one pair of
// centres. The centres drift towards the values that succeed. As in the authors' program, there are
// at least two best members, and the centres rest when nothing succeeds. Unlike it, the archive may
// hold a point twice, and the first population's evaluations count.
package jade

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/adaptive"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// JADE is an optim.Optimizer. Start from Original, and change what you need.
type JADE struct {
	NP      int     // the paper takes 30 up to D = 10, 100 at D = 30, and 400 at D = 100
	P       float64 // the share of best members that pbest is drawn from
	C       float64 // the rate at which the centres of F and CR adapt
	Archive float64 // its size, as a multiple of the population's; 0 is the paper's other variant
	// Opposition is nil for none.
	Opposition *opposition.Scheme
}

// Original returns JADE with its archive, as the paper sets it at D = 30.
func Original() JADE { return JADE{NP: 100, P: 0.05, C: 0.1, Archive: 1} }

// Validate reports the first setting that makes no sense.
func (j JADE) Validate() error {
	var err error
	switch {
	case j.NP < adaptive.Fewest:
		err = errors.New("a population must have at least 4 members")
	case !(j.C >= 0 && j.C <= 1):
		err = errors.New("c must be from 0 to 1")
	case j.Opposition != nil:
		err = j.Opposition.Validate()
	}
	return cmp.Or(err, adaptive.CheckGreed(j.P, j.Archive))
}

// Minimize implements optim.Optimizer.
func (j JADE) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := j.Validate(); err != nil {
		return fmt.Errorf("JADE: %w", err)
	}
	run := search{
		Search:   adaptive.NewSearch(j.NP, gate, box, random),
		settings: j,
		centre:   adaptive.Control{F: 0.5, CR: 0.5},
	}
	run.Run(j.Opposition, run.generation, nil)
	return nil
}

// A search is the state of one run.
type search struct {
	*adaptive.Search
	settings JADE
	centre   adaptive.Control
}

func (s *search) generation() {
	s.Begin()
	for i := range s.Members {
		control := adaptive.Draw(s.centre, s.Random)
		s.Build(i, s.PBest(s.settings.P), control, 1)
	}
	s.learn(s.Evaluate())

	for i, trial := range s.Trials {
		// A tie keeps the parent, unlike in SHADE.
		if parent := s.Members[i]; trial.Value < parent.Value {
			s.Archive.Add(parent.X)
			s.Replace(i)
		}
	}
	capacity := math.Round(s.settings.Archive * float64(s.settings.NP))
	s.Archive.Thin(int(capacity), s.Random)
}

// learn moves the centres towards the Lehmer mean of the successful F and the arithmetic mean of
// the successful CR: μ = (1 − c)·μ + c·mean.
func (s *search) learn(successes []adaptive.Success) {
	if len(successes) == 0 {
		return
	}
	var f, cr adaptive.Sums
	for _, success := range successes {
		f.Add(success.F, 1)
		cr.Add(success.CR, 1)
	}
	c := s.settings.C
	s.centre.F = elem.T((1-c)*s.centre.F) + elem.T(c*f.Lehmer())
	s.centre.CR = elem.T((1-c)*s.centre.CR) + elem.T(c*cr.Mean())
}
