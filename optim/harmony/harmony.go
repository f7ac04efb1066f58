// Package harmony is harmony search, with opposition (OHS) and with an inner opposition-based
// search (IOHS; Sarkhel et al. 2017, Algorithms 1 and 2).
//
// It is a reconstruction: our copy of that paper lacks its equations and parameters. The report of
// sarkhel2017 lists what is assumed.
package harmony

import (
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/rows"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// Search is an optim.Optimizer. Start from HS, OHS or IOHS, and change what you need.
type Search struct {
	MemorySize int
	HMCR       float64  // the chance of drawing on the memory
	PAR        Schedule // the chance of adjusting the pitch
	Bandwidth  float64  // the largest adjustment, as a share of the box's width
	// Generations ends the run early, and is then what schedules run over. With 0 they run over the
	// budget.
	Generations int

	// WholeVector makes each choice once for the new point, and may take a best-worst step, as IOHS
	// does. By default each coordinate is chosen by itself.
	WholeVector bool
	// OneDraw uses one random factor for all coordinates of a whole-vector step.
	OneDraw bool

	// Opposition, if set, opposes the whole memory. Inner, if set, opposes one member by a search
	// of its own.
	Opposition *opposition.Scheme
	Inner      *IOBL
}

// A Schedule is a rate that runs in a straight line over the search.
type Schedule struct{ First, Last float64 }

func (s Schedule) at(progress float64) float64 {
	return s.First + float64((s.Last-s.First)*progress)
}

// HS returns classical harmony search.
func HS() Search {
	return Search{MemorySize: 10, HMCR: 0.95, PAR: Schedule{0.35, 0.99}, Bandwidth: 0.01}
}

// OHS returns harmony search with opposition at the start and in jumps.
func OHS() Search {
	s := HS()
	s.Opposition = &opposition.Scheme{
		Rule:        opposition.MinMax,
		Embedding:   opposition.Pooled,
		JumpingRate: 0.3,
	}
	return s
}

// IOHS returns the paper's Algorithm 2.
func IOHS() Search {
	s := HS()
	s.WholeVector = true
	s.Inner = &IOBL{JumpingRate: Schedule{0.6, 0}, MemorySize: 5, Iterations: 20, OProb: 0.9}
	return s
}

// Validate reports the first setting that makes no sense.
func (s Search) Validate() error {
	rates := []float64{s.HMCR, s.PAR.First, s.PAR.Last, s.Bandwidth}
	smallestMemory := s.MemorySize
	fewestSteps := s.Generations
	if inner := s.Inner; inner != nil {
		rates = append(rates, inner.JumpingRate.First, inner.JumpingRate.Last, inner.OProb)
		smallestMemory = min(smallestMemory, inner.MemorySize)
		fewestSteps = min(fewestSteps, inner.Iterations)
	}
	for _, rate := range rates {
		if !(rate >= 0 && rate <= 1) {
			return fmt.Errorf("rates and the bandwidth must be from 0 to 1, not %v", rate)
		}
	}
	switch {
	case smallestMemory < 1:
		return errors.New("a memory must hold at least 1 point")
	case fewestSteps < 0:
		return errors.New("generations and iterations may not be negative")
	case s.Opposition != nil:
		return s.Opposition.Validate()
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (s Search) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := s.Validate(); err != nil {
		return fmt.Errorf("harmony search: %w", err)
	}
	s.Opposition = rows.Guard(s.Opposition)
	p := player{
		Search: s,
		gate:   gate,
		box:    box,
		random: random,
		point:  optim.NewPopulation(1, box.Dim()),
	}
	population := optim.RandomPopulation(s.MemorySize, box, gate, random)
	spare := optim.NewPopulation(s.MemorySize, box.Dim())
	if s.Opposition != nil {
		s.Opposition.Start(population, spare, box, gate, random)
	}
	if s.Inner != nil {
		p.inner = memory(optim.NewPopulation(s.Inner.MemorySize, box.Dim()))
	}
	jump := func() bool { return s.Opposition.Jump(population, spare, box, gate, random) }

	outer := memory(population)
	for generation := 0; !gate.Done() && s.allows(generation); generation++ {
		progress := s.progress(generation, gate)
		if s.Opposition != nil && s.Opposition.Instead && jump() {
			continue
		}
		if s.WholeVector {
			p.improviseWhole(outer, s.PAR.at(progress))
		} else {
			p.improviseByCoordinate(outer, s.PAR.at(progress))
		}
		outer.offer(p.evaluated())

		if s.Opposition != nil && !s.Opposition.Instead {
			jump()
		}
		if s.Inner != nil && random.Float64() < s.Inner.JumpingRate.at(progress) {
			outer.offer(p.betterOfInnerSearch(outer.anyMember(random)))
		}
	}
	return nil
}

// allows reports whether a generation, counted from 0, is within the limit.
func (s Search) allows(generation int) bool {
	return s.Generations == 0 || generation < s.Generations
}

// progress is the share of the search that is over, which the schedules follow.
func (s Search) progress(generation int, gate *optim.Gate) float64 {
	if s.Generations > 0 {
		return float64(generation) / float64(s.Generations)
	}
	return float64(gate.Evaluations()) / float64(gate.Budget())
}
