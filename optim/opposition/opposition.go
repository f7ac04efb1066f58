// Package opposition adds opposition-based learning to a population algorithm.
//
// A Rule builds one counterpart for each member, and an Embedding decides which counterparts survive. A Scheme
// joins the two with a jumping rate; any rule goes with any embedding.
package opposition

import (
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/optim"
)

// What a scheme reports through the gate.
const (
	Built        = "opposites built"          // tally over all steps
	Kept         = "opposites kept"           // tally over all steps
	BuiltAtStart = "opposites built at start" // tally of the initial step
	KeptAtStart  = "opposites kept at start"  // tally of the initial step
	Utilisation  = "utilisation"              // series: the share kept, at each step
)

// A Scheme is opposition-based initialisation and generation jumping (Rahnamayan, Tizhoosh and Salama 2008).
type Scheme struct {
	Rule        Rule
	Embedding   Embedding
	JumpingRate float64
	// JumpTies lets a counterpart win a tie in a jump. At the start it never does.
	JumpTies bool
}

// Validate reports the first setting that makes no sense.
func (s Scheme) Validate() error {
	if s.Rule == nil || s.Embedding == nil {
		return errors.New("opposition needs both a rule and an embedding")
	}
	if !(s.JumpingRate >= 0 && s.JumpingRate <= 1) {
		return fmt.Errorf("the jumping rate is %v, and must be from 0 to 1", s.JumpingRate)
	}
	return nil
}

// Start opposes a new population within the box. spare is scratch space of the population's shape.
func (s Scheme) Start(population, spare optim.Population, box optim.Box, gate *optim.Gate, random *optim.Rand) {
	s.JumpTies = false
	kept := s.step(population, spare, box, gate, random)
	gate.Tally(BuiltAtStart, len(population))
	gate.Tally(KeptAtStart, kept)
}

// Jump opposes the population within its own range, with probability JumpingRate, and reports whether it did.
func (s Scheme) Jump(population, spare optim.Population, gate *optim.Gate, random *optim.Rand) bool {
	if random.Float64() >= s.JumpingRate {
		return false
	}
	s.step(population, spare, population.Range(), gate, random)
	return true
}

func (s Scheme) step(population, counterparts optim.Population, span optim.Box, gate *optim.Gate, random *optim.Rand) int {
	s.Rule(counterparts, population, span, random)
	counterparts.Evaluate(gate)
	kept := s.Embedding(population, counterparts, s.JumpTies)

	gate.Tally(Built, len(population))
	gate.Tally(Kept, kept)
	gate.Observe(Utilisation, float64(kept)/float64(len(population)))
	return kept
}
