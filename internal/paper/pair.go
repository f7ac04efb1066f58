package paper

import (
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/reports"
)

// A Pair is a printed number beside ours, for a table that treats the two differently.
type Pair struct{ Printed, Ours reports.Cell }

// PairOf names the two cells of [paperreport.Pair].
func PairOf(f *judge.Finding) Pair {
	cells := paperreport.Pair(f)
	return Pair{Printed: cells[0], Ours: cells[1]}
}

// Cells returns the pair in the order of [paperreport.PairColumns].
func (p Pair) Cells() []reports.Cell { return []reports.Cell{p.Printed, p.Ours} }
