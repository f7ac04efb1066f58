package paper

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
)

// The answers of an audit.
const (
	Consistent   = "consistent"
	Inconsistent = "inconsistent"
	Undecidable  = "undecidable"
)

const lostCells = "some of its cells are illegible in our copy"

// An AuditRow is one check of a printed number against the other printed numbers.
type AuditRow struct {
	Entry
	Check      string
	Recomputed float64
	Answer     string
	Remark     string
}

// Audit checks the printed tables against themselves. It needs no runs.
func (t *Tables) Audit() (rows []AuditRow) {
	for _, entry := range slices.Concat(t.Entries, t.stated) {
		switch {
		case !entry.Legible():
		case entry.Meaning.Tests != nil:
			rows = append(rows, t.retest(entry))
		case entry.Meaning.Derived != nil:
			rows = append(rows, t.recompute(entry))
		case entry.Repeats != nil:
			first := entry.Repeats.Printed()
			row := AuditRow{entry, entry.Metric + " printed twice", first.Value, Consistent, "first in " + entry.Repeats.Place()}
			if gap := entry.Printed().Gap(first.Value); gap > 0 && gap >= first.Rounding*(1-1e-9) { // their ranges at most touch
				row.Answer = Inconsistent
			}
			rows = append(rows, row)
		}
	}
	return rows
}

// recompute works a derived number out from the printed cells. It moves each cell across its rounding to find
// how far the result could lie from the face value.
func (t *Tables) recompute(entry Entry) AuditRow {
	quantity, inputs := entry.Meaning.Derived, []measure.Read(nil)
	value := quantity(func(cell measure.Key, metric string) float64 {
		inputs = append(inputs, measure.Read{Cell: cell, Metric: metric})
		return t.View(cell, metric)
	})
	row := AuditRow{Entry: entry, Check: entry.Metric + " from its cells", Recomputed: value}

	low, high, lost := value, value, false
	for _, input := range lists.Unique(inputs) {
		if source := t.cells[input]; source != nil && source.Legible() {
			up, down := quantity(t.nudged(input, source.Printed().Rounding)), quantity(t.nudged(input, -source.Printed().Rounding))
			low, high = low+min(up, down, value)-value, high+max(up, down, value)-value
		} else if source != nil {
			lost = true
		}
	}
	if entry.Meaning.RankOf != "" { // ties that rounding makes or breaks do not add up cell by cell
		low = quantity(t.favouring(entry.Meaning.RankOf, 1))
		high = quantity(t.favouring(entry.Meaning.RankOf, -1))
	}
	printed := entry.Printed()
	nearest := min(max(printed.Value, low), high)
	switch {
	case lost || math.IsNaN(value):
		row.Answer, row.Remark = Undecidable, lostCells
	case printed.Gap(nearest) > 1e-12*math.Abs(nearest):
		row.Answer = Inconsistent
	case entry.Meaning.Kind.Whole && low != high:
		row.Answer, row.Remark = Undecidable, "rounding decides"
	default:
		row.Answer = Consistent
	}
	return row
}

// favouring is View with an algorithm's cells at the low end of their rounding and all others at the
// high end. A direction of −1 does the reverse.
func (t *Tables) favouring(algorithm string, direction float64) measure.View {
	return func(cell measure.Key, metric string) float64 {
		entry := t.cells[measure.Read{Cell: cell, Metric: metric}]
		if entry == nil {
			return t.View(cell, metric)
		}
		step := direction * entry.Printed().Rounding
		if cell.Algorithm == algorithm {
			return entry.Value - step
		}
		return entry.Value + step
	}
}

// nudged is View with one cell changed.
func (t *Tables) nudged(read measure.Read, by float64) measure.View {
	return func(cell measure.Key, metric string) float64 {
		if cell == read.Cell && metric == read.Metric {
			return t.View(cell, metric) + by
		}
		return t.View(cell, metric)
	}
}
