package catalog

import (
	"slices"

	"github.com/antipode-bench/antipode/suites"
)

// A Flaw is a known property of some functions that can mislead a comparison.
type Flaw struct {
	Functions []string
	Fact      string // completes "On f1 and f2 …"
	// AtCentre says that the flaw rewards the centre of the box, so that moving the optimum mends
	// it.
	AtCentre bool
}

// AllFlaws returns the flaws that a suite lists, and that of its functions whose optimum is always
// central.
func (s Suite) AllFlaws() []Flaw {
	if s.Build == nil || s.Data != nil || s.Instances != nil {
		return s.Flaws // where data or a seed place the optimum, it is central by chance at most
	}
	central := Flaw{Fact: "the optimum lies at or near the centre of the box", AtCentre: true}
	for _, p := range s.Sample() {
		if p.Type == suites.TypeI || p.Type == suites.TypeIIWhole {
			central.Functions = append(central.Functions, p.ID)
		}
	}
	return append(slices.Clone(s.Flaws), central)
}
