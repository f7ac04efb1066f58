// Package jso is jSO: J. Brest, M. Sepesy Maučec and B. Bošković, "Single objective real-parameter
// optimization: algorithm jSO", IEEE CEC 2017, 1311-1318. It follows the authors' program.
//
// jSO is L-SHADE with stages. Early in the budget CR is kept high, F low, and the pull towards the
// best members weak; these limits are lifted one by one. So the budget shapes the whole run.
package jso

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

// JSO is an optim.Optimizer. Start from Original, and change what you need.
type JSO struct {
	NP      int // the first population size; 0 means 25·√D·ln D
	FinalNP int // if above 0, the population shrinks to it, linearly in evaluations
	Memory  int // H, the number of slots for F and CR, of which the last always gives 0.9
	// P is the share of best members that pbest is drawn from at first. It falls to half of that as
	// the population shrinks.
	P       float64
	Archive float64 // its size, as a multiple of the population's
	// Opposition is nil for none.
	Opposition *opposition.Scheme
}

// Original returns jSO as it ran in the competition of CEC-2017.
func Original() JSO { return JSO{FinalNP: 4, Memory: 5, P: 0.25, Archive: 1} }

// FirstNP returns the size of the first population in a dimension.
func (j JSO) FirstNP(dim int) int {
	if j.NP != 0 {
		return j.NP
	}
	d := float64(dim)
	size := math.Round(25 * math.Sqrt(d) * elem.Log(d))
	return max(adaptive.Fewest, int(size)) // the formula gives 0 at D = 1
}

// Validate reports the first setting that makes no sense.
func (j JSO) Validate() error {
	err := cmp.Or(adaptive.CheckSizes(j.NP, j.FinalNP), adaptive.CheckGreed(j.P, j.Archive))
	switch {
	case err != nil:
		return err
	case j.Memory < 2:
		return errors.New("the memory must have at least 2 slots, since the last is fixed")
	case j.Opposition != nil:
		return j.Opposition.Validate()
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (j JSO) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := j.Validate(); err != nil {
		return fmt.Errorf("jSO: %w", err)
	}
	j.NP = j.FirstNP(box.Dim())
	run := search{
		Search:   adaptive.NewSearch(j.NP, gate, box, random),
		settings: j,
		history:  newHistory(j.Memory),
		p:        j.P,
	}
	run.Run(j.Opposition, run.generation, run.shrink)
	return nil
}
