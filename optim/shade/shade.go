// Package shade is success-history based adaptive DE: SHADE (Tanabe and Fukunaga 2013), and
// L-SHADE, which also shrinks its population (Tanabe and Fukunaga 2014).
//
// Each trial draws its F and CR around values that succeeded in recent generations. [Original] and
// [Linear] return the two papers' settings.
package shade

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/adaptive"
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
	// LehmerCR takes the Lehmer mean for CR too, and keeps a slot at 0 once its successful CRs were
	// all 0.
	LehmerCR bool
	// ArchiveTrial archives the winning trial, as the competition's program seems to. The paper
	// archives the parent.
	ArchiveTrial bool
	// Opposition is nil for none.
	Opposition *opposition.Scheme
	// SlotRecovers lets a slot that LehmerCR has set to 0 take a new CR at its next update, as the
	// authors' program does. In the paper it stays at 0 for good.
	SlotRecovers bool
}

// Original returns SHADE 1.0.
func Original() SHADE { return SHADE{NP: 100, Memory: 100, Archive: 1} }

// Linear returns L-SHADE.
func Linear() SHADE { return SHADE{FinalNP: 4, Memory: 6, P: 0.11, Archive: 2.6, LehmerCR: true} }

// Validate reports the first setting that makes no sense.
func (s SHADE) Validate() error {
	err := cmp.Or(adaptive.CheckSizes(s.NP, s.FinalNP), adaptive.CheckGreed(s.P, s.Archive))
	switch {
	case err != nil:
		return err
	case s.Memory < 1:
		return errors.New("the memory must have at least 1 slot")
	case s.Opposition != nil:
		return s.Opposition.Validate()
	}
	return nil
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
		Search:   adaptive.NewSearch(s.NP, gate, box, random),
		settings: s,
		history:  newHistory(s),
	}
	run.Run(s.Opposition, run.generation, run.shrink)
	return nil
}
