package audit

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// derivedCheck is for ranks, averages, ratios and counts.
var derivedCheck = formulaCheck{
	applies: func(e judge.Entry) bool { return e.Meaning.Derived != nil && e.Meaning.Tests == nil },
	run:     recompute,
}

// recompute works a derived number out from the printed cells, allowing for their rounding.
func recompute(t *judge.Tables, entry judge.Entry) Row {
	var inputs []measure.Read
	value := entry.Meaning.Derived(func(cell recorded.Key, metric vocab.Metric) float64 {
		inputs = append(inputs, measure.Read{Cell: cell, Metric: metric})
		return t.View(cell, metric)
	})
	row := Row{Entry: entry, Check: "from its cells", Recomputed: value, Answer: Consistent}
	isLost := func(input measure.Read) bool { return t.Illegible(input.Cell, input.Metric) }
	if slices.ContainsFunc(inputs, isLost) || math.IsNaN(value) {
		return row.undecidable(LostCells)
	}

	low, high := reach(t, entry.Meaning, value, lists.Unique(inputs))
	printed := entry.Printed()
	nearest := min(max(printed.Value, low), high)
	const arithmetic = 1e-12 // the share by which our own sums may be off
	switch {
	case printed.Gap(nearest) > arithmetic*math.Abs(nearest):
		row.Answer = Inconsistent
	case entry.Meaning.Kind.Whole && low != high:
		return row.undecidable(roundingDecides)
	}
	return row
}

// reach moves each input across its rounding, to find how far a derived number could lie from its
// face value.
func reach(
	t *judge.Tables, meaning judge.Meaning, value float64, inputs []measure.Read,
) (low, high float64) {
	quantity := meaning.Derived
	if meaning.RankOf != "" { // ties that rounding makes or breaks do not add up cell by cell
		low = quantity(favouring(t, meaning.RankOf, 1))
		high = quantity(favouring(t, meaning.RankOf, -1))
		return low, high
	}
	low = value
	high = value
	for _, input := range inputs {
		source := t.Cell(input)
		if source == nil {
			continue
		}
		rounding := source.Printed().Rounding
		up := quantity(nudged(t, input, rounding))
		down := quantity(nudged(t, input, -rounding))
		low = low + min(up, down, value) - value
		high = high + max(up, down, value) - value
	}
	return low, high
}

// favouring is Tables.View with an algorithm's cells at the low end of their rounding and all
// others at the high end. A direction of −1 does the reverse.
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

// nudged is Tables.View with one cell changed.
func nudged(t *judge.Tables, read measure.Read, by float64) measure.View {
	return func(cell recorded.Key, metric vocab.Metric) float64 {
		if cell == read.Cell && metric == read.Metric {
			return t.View(cell, metric) + by
		}
		return t.View(cell, metric)
	}
}
