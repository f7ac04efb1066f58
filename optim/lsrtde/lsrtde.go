// Package lsrtde is L-SRTDE, the success-rate based DE with a linearly shrinking population, with
// which V. Stanovov and E. Semenkin won the competition of IEEE CEC 2024. It follows the authors'
// program, without four slips of its bookkeeping that docs/algorithms.md lists.
//
// It keeps two lists of points: the best found, and the latest successes. The share of trials that
// succeeded in the last generation sets F, and how few of the best points a trial may move towards.
// There is no archive.
package lsrtde

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/adaptive"
)

// LSRTDE is an optim.Optimizer. Start from Original, and change what you need.
type LSRTDE struct {
	NP      int // the first size of each list; 0 means 20·D
	FinalNP int // if above 0, the lists shrink to it, linearly in evaluations
	Memory  int // H, the number of slots for CR
}

// Original returns L-SRTDE as it ran in the competition.
func Original() LSRTDE { return LSRTDE{FinalNP: 4, Memory: 5} }

// FirstNP returns the size of the first population in a dimension.
func (l LSRTDE) FirstNP(dim int) int { return cmp.Or(l.NP, 20*dim) }

// Validate reports the first setting that makes no sense.
func (l LSRTDE) Validate() error {
	if l.Memory < 1 {
		return errors.New("the memory must have at least 1 slot")
	}
	return adaptive.CheckSizes(l.NP, l.FinalNP)
}

// Minimize implements optim.Optimizer.
func (l LSRTDE) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := l.Validate(); err != nil {
		return fmt.Errorf("L-SRTDE: %w", err)
	}
	first := l.FirstNP(box.Dim())
	final := min(first, cmp.Or(l.FinalNP, first))
	run := newSearch(first, l.Memory, gate, box, random)
	for !gate.Done() {
		run.generation()
		size := int(adaptive.LinearSize(first, final, gate))
		run.recent.keepBest(size)
		run.top.keepBest(size)
	}
	return nil
}
