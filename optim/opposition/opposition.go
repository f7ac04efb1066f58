// Package opposition adds opposition-based learning to a population algorithm.
//
// A Rule builds one counterpart for each member, and an Embedding decides which counterparts
// survive. A Scheme joins the two with a jumping rate; any rule goes with any embedding.
//
// Set a Scheme as the Opposition of a de.DE, a jade.JADE, a shade.SHADE, a jso.JSO or a
// harmony.Search. An optimiser of your own calls [Scheme.Start] once, and [Scheme.Jump] in each
// generation.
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

// A Scheme is opposition-based initialisation and generation jumping (Rahnamayan, Tizhoosh and
// Salama 2008).
type Scheme struct {
	Rule        Rule
	Embedding   Embedding
	JumpingRate float64
	// JumpTies lets a counterpart win a tie in a jump. At the start it never does.
	JumpTies bool
	// SkipStart leaves the first population as it is.
	SkipStart bool
	// Instead makes a jump take the place of a generation. By default it follows one.
	Instead bool
	// WholeBox opposes within the box in a jump too. By default a jump uses the population's range.
	WholeBox bool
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
func (s Scheme) Start(
	population, spare optim.Population, box optim.Box, gate *optim.Gate, random *optim.Rand,
) {
	if s.SkipStart {
		return
	}
	s.JumpTies = false
	kept := s.step(population, spare, box, box, gate, random)
	gate.Tally(BuiltAtStart, len(population))
	gate.Tally(KeptAtStart, kept)
}

// Jump opposes the population with probability JumpingRate, and reports whether it did.
func (s Scheme) Jump(
	population, spare optim.Population, box optim.Box, gate *optim.Gate, random *optim.Rand,
) bool {
	if random.Float64() >= s.JumpingRate {
		return false
	}
	span := box
	if !s.WholeBox {
		span = population.Range()
	}
	s.step(population, spare, span, box, gate, random)
	return true
}

func (s Scheme) step(
	population, counterparts optim.Population,
	span, box optim.Box, gate *optim.Gate, random *optim.Rand,
) int {
	s.Rule(counterparts, population, span, box, random)
	counterparts.Evaluate(gate)
	kept := s.Embedding(population, counterparts, s.JumpTies)

	gate.Tally(Built, len(population))
	gate.Tally(Kept, kept)
	gate.Observe(Utilisation, float64(kept)/float64(len(population)))
	return kept
}
