package judge

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// CountedMarks maps the metric of a printed count to the mark that it counts.
var CountedMarks = map[vocab.Metric]float64{
	vocab.CountPlus:    measure.ControlBetter,
	vocab.CountMinus:   measure.ControlWorse,
	vocab.CountSimilar: measure.Similar,
}

// MarkSymbols are the marks as a published file has them.
var MarkSymbols = map[float64]string{
	measure.ControlBetter: "+",
	measure.ControlWorse:  "-",
	measure.Similar:       "~",
}

// The kinds of a mark and of a count of marks.
var (
	MarkKind      = &Kind{Name: "Significance marks", Tolerance: verdict.SameMark, Statistic: Mark}
	MarkCountKind = &Kind{Name: "Counts of marks", Tolerance: verdict.Count, Whole: true}
)

// MarkValue returns the value of a printed mark, or NaN.
func MarkValue(text string) float64 {
	for value, symbol := range MarkSymbols {
		if symbol == text {
			return value
		}
	}
	return math.NaN()
}

// MarkOf returns the meaning of a printed mark.
func MarkOf(test measure.TTest) Meaning {
	return Meaning{Kind: MarkKind, Tests: []measure.TTest{test}, Derived: test.Mark}
}

// CountOf returns the meaning of a printed count of the tests that have one of some marks.
func CountOf(tests []measure.TTest, counting ...float64) Meaning {
	count := func(view measure.View) float64 {
		return measure.CountOf(measure.Marks(view, tests), counting...)
	}
	return Meaning{Kind: MarkCountKind, Tests: tests, Counting: counting, Derived: count}
}

// PossibleMarks returns the marks that a test could have, over all values that round to its printed
// ones. The statistic is monotone in each of the four, so the corners decide. It returns none if
// one is illegible.
func (t *Tables) PossibleMarks(test measure.TTest) (marks []float64) {
	controls := t.corners(test.Control)
	for _, rival := range t.corners(test.Rival) {
		for _, control := range controls {
			marks = append(marks, test.MarkOf(rival, control))
		}
	}
	better := slices.Contains(marks, measure.ControlBetter)
	worse := slices.Contains(marks, measure.ControlWorse)
	if better && worse {
		marks = append(marks, measure.Similar) // on the way from one to the other
	}
	slices.Sort(marks)
	return slices.Compact(marks)
}

// corners returns a cell's summary with its mean and its sd at each end of their rounding, or
// nothing if one of them is missing or illegible.
func (t *Tables) corners(cell recorded.Key) (corners []stats.Summary) {
	for _, mean := range t.ends(measure.Read{Cell: cell, Metric: vocab.Mean}) {
		for _, sd := range t.ends(measure.Read{Cell: cell, Metric: vocab.SD}) {
			corners = append(corners, stats.Summary{Mean: mean, SD: max(0, sd), N: t.Runs})
		}
	}
	return corners
}

func (t *Tables) ends(read measure.Read) []float64 {
	entry := t.cells[read]
	if entry == nil || !entry.Legible() {
		return nil
	}
	rounding := entry.Printed().Rounding
	return []float64{entry.Value - rounding, entry.Value + rounding}
}
