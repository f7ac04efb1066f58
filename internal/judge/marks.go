package judge

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// CountedMarks maps the metric of a printed count to the mark that it counts.
var CountedMarks = map[vocab.Metric]float64{
	vocab.CountPlus:    measure.ControlBetter,
	vocab.CountMinus:   measure.ControlWorse,
	vocab.CountSimilar: measure.Similar,
}

// MarkSymbols are the marks as a published file has them.
var MarkSymbols = map[float64]string{measure.ControlBetter: "+", measure.ControlWorse: "-", measure.Similar: "~"}

// The kinds of a mark and of a count of marks.
var (
	MarkKind      = &Kind{Name: "Significance marks", Tolerance: verdict.SameMark, Statistic: Mark}
	MarkCountKind = &Kind{Name: "Counts of marks", Tolerance: verdict.Count, Whole: true}
)

func markValue(text string) float64 {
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
	return Meaning{Kind: MarkCountKind, Tests: tests, Counting: counting, Derived: func(view measure.View) float64 {
		return measure.CountOf(measure.Marks(view, tests), counting...)
	}}
}

// PossibleMarks returns the marks that a test could have, over all values that round to its printed ones. The
// statistic is monotone in each of the four, so the corners decide. It returns none if one is illegible.
func (t *Tables) PossibleMarks(test measure.TTest) (marks []float64) {
	reads := []measure.Read{{Cell: test.Rival, Metric: vocab.Mean}, {Cell: test.Rival, Metric: vocab.SD}, {Cell: test.Control, Metric: vocab.Mean}, {Cell: test.Control, Metric: vocab.SD}}
	for corner := range 1 << len(reads) {
		var v [4]float64
		for i, read := range reads {
			entry := t.cells[read]
			if entry == nil || !entry.Legible() {
				return nil
			}
			v[i] = entry.Value + float64(entry.Printed().Rounding*float64(corner>>i&1*2-1))
		}
		marks = append(marks, measure.MarkOf(stats.Summary{Mean: v[0], SD: max(0, v[1]), N: t.Runs}, stats.Summary{Mean: v[2], SD: max(0, v[3]), N: t.Runs}))
	}
	if slices.Contains(marks, measure.ControlBetter) && slices.Contains(marks, measure.ControlWorse) {
		marks = append(marks, measure.Similar) // on the way from one to the other
	}
	slices.Sort(marks)
	return slices.Compact(marks)
}

// TallyFigures words a tally, for the evidence of a claim.
func TallyFigures(t measure.Tally) Figures {
	return Say("better on %s, worse on %s, similar on %s", reports.Fixed(0), t.Wins, t.Losses, t.Ties)
}
