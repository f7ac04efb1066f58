package paper

import (
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
)

// PairColumns returns the two columns in which a printed number stands beside ours.
func PairColumns(head ...string) []reports.Column {
	return []reports.Column{
		reports.Col(reports.Numbers, append(slices.Clone(head), "paper")...),
		reports.Col(reports.Judged, append(slices.Clone(head), "ours")...),
	}
}

// Pair returns the cells for PairColumns. They are empty for a nil finding.
func (f *Finding) Pair() []reports.Cell {
	if f == nil {
		return make([]reports.Cell, 2)
	}
	ours := f.Meaning.Kind.Cell(f.Measured)
	if f.Runs == 0 {
		ours = reports.Cell{}
	}
	ours.Mark = f.Verdict.Mark()
	return []reports.Cell{f.PrintedCell(), ours}
}

// Cell shows a value of this kind.
func (k *Kind) Cell(value float64) reports.Cell {
	if k.Statistic == Mark {
		return MarkCell(value)
	}
	return reports.Number(value, k.Format)
}

// PrintedCell shows the number as the paper does.
func (e Entry) PrintedCell() reports.Cell {
	switch {
	case !e.Legible():
		return reports.Text("illeg.")
	case e.Meaning.Kind.Statistic == Mark:
		return MarkCell(e.Value)
	case math.IsNaN(e.Value):
		return reports.Text(e.Text)
	}
	decimals, _, scientific := e.Digits()
	kind := e.Meaning.Kind
	return reports.Number(e.Value, reports.Format{
		Decimals: max(decimals, kind.LeastDecimals), Scientific: scientific, Signed: kind.Format.Signed,
	})
}

// Legend explains the marks, for the notes of a table.
func Legend() string {
	var parts []string
	for _, v := range verdict.OfNumbers {
		parts = append(parts, v.Mark().Symbol+"\u00a0"+string(v))
	}
	return "Verdicts: " + strings.Join(parts, ", ") + "."
}

// Percent shows a share as a percentage.
func Percent(part, whole int) string {
	return reports.Format{Decimals: 1}.Text(100*float64(part)/float64(whole)) + "%"
}
