package audit

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// derivedCheck is for ranks, averages, ratios and counts.
var derivedCheck = check{
	applies: func(e judge.Entry) bool { return e.Meaning.Derived != nil && e.Meaning.Tests == nil },
	run:     recompute,
}

// recompute works a derived number out from the printed cells. It moves each cell across its rounding to find
// how far the result could lie from the face value.
func recompute(t *judge.Tables, entry judge.Entry) Row {
	quantity, inputs := entry.Meaning.Derived, []measure.Read(nil)
	value := quantity(func(cell recorded.Key, metric vocab.Metric) float64 {
		inputs = append(inputs, measure.Read{Cell: cell, Metric: metric})
		return t.View(cell, metric)
	})
	row := Row{Entry: entry, Check: "from its cells", Recomputed: value}

	low, high, lost := value, value, false
	for _, input := range lists.Unique(inputs) {
		if source := t.Cell(input); source != nil && source.Legible() {
			up, down := quantity(nudged(t, input, source.Printed().Rounding)), quantity(nudged(t, input, -source.Printed().Rounding))
			low, high = low+min(up, down, value)-value, high+max(up, down, value)-value
		} else if source != nil {
			lost = true
		}
	}
	if entry.Meaning.RankOf != "" { // ties that rounding makes or breaks do not add up cell by cell
		low = quantity(favouring(t, entry.Meaning.RankOf, 1))
		high = quantity(favouring(t, entry.Meaning.RankOf, -1))
	}
	printed := entry.Printed()
	nearest := min(max(printed.Value, low), high)
	switch {
	case lost || math.IsNaN(value):
		row.Answer, row.Remark = Undecidable, LostCells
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
func favouring(t *judge.Tables, algorithm string, direction float64) measure.View {
	return func(cell recorded.Key, metric vocab.Metric) float64 {
		entry := t.Cell(measure.Read{Cell: cell, Metric: metric})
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
func nudged(t *judge.Tables, read measure.Read, by float64) measure.View {
	return func(cell recorded.Key, metric vocab.Metric) float64 {
		if cell == read.Cell && metric == read.Metric {
			return t.View(cell, metric) + by
		}
		return t.View(cell, metric)
	}
}
