package paper

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// The metrics that a t-test reads, and the level of every test.
const (
	Mean  = "mean"
	SD    = "sd"
	alpha = 0.05
)

// The values of a significance mark. A paper marks each rival by how its own algorithm, the control, fares.
const (
	ControlBetter = 1.0
	ControlWorse  = -1.0
	Similar       = 0.0
)

// CountedMarks maps the metric of a printed count to the mark that it counts.
var CountedMarks = map[string]float64{"count_plus": ControlBetter, "count_minus": ControlWorse, "count_similar": Similar}

var markSymbols = map[float64]string{ControlBetter: "+", ControlWorse: "-", Similar: "~"}

// The kinds of a mark and of a count of marks.
var (
	MarkKind      = &Kind{Name: "Significance marks", Tolerance: verdict.SameMark, Statistic: Mark}
	MarkCountKind = &Kind{Name: "Counts of marks", Tolerance: verdict.Count, Whole: true}
)

func markValue(text string) float64 {
	for value, symbol := range markSymbols {
		if symbol == text {
			return value
		}
	}
	return math.NaN()
}

// MarkCell shows a mark.
func MarkCell(mark float64) reports.Cell {
	switch {
	case math.IsNaN(mark):
		return reports.Cell{}
	case mark == ControlWorse:
		return reports.Text("−")
	}
	return reports.Text(markSymbols[mark])
}

// ErrorMetrics returns the mean, sd and median of the final error.
func ErrorMetrics() map[string]measure.Metric {
	return map[string]measure.Metric{
		Mean:     {PerRun: measure.FinalError},
		SD:       {PerRun: measure.FinalError, Reduce: stats.SD},
		"median": {PerRun: measure.FinalError, Reduce: stats.Median},
	}
}

// RankSumAgainst returns the metric whose value is the mark of a rank-sum test against a control.
func RankSumAgainst(control string) measure.Metric {
	return measure.Metric{PerRun: measure.FinalError, Against: control, Compare: func(rival, control []float64) float64 {
		test, err := stats.RankSum(rival, control)
		switch {
		case errors.Is(err, stats.ErrAllTied), err == nil && test.P >= alpha:
			return Similar
		case err != nil:
			return math.NaN()
		}
		return math.Copysign(1, test.Statistic-float64(len(rival)*len(control))/2)
	}}
}

// A TTest is Student's two-sided test of a rival's mean against the control's.
type TTest struct{ Rival, Control measure.Key }

// Against returns the test of a cell against another algorithm's.
func Against(rival measure.Key, control string) TTest {
	return TTest{rival, measure.Key{Function: rival.Function, Algorithm: control, Setting: rival.Setting}}
}

func (t TTest) summaries(view measure.View) (rival, control stats.Summary) {
	summary := func(cell measure.Key) stats.Summary {
		return stats.Summary{Mean: view(cell, Mean), SD: view(cell, SD), N: int(view(cell, measure.RunCount))}
	}
	return summary(t.Rival), summary(t.Control)
}

// T returns the statistic, which is positive when the control has the lower mean.
func (t TTest) T(view measure.View) float64 {
	test, err := stats.StudentTFromSummaries(t.summaries(view))
	return measure.OrNaN(test.Statistic, err)
}

// Mark returns the test's mark. Two constant samples differ if their values do.
func (t TTest) Mark(view measure.View) float64 { return markOf(t.summaries(view)) }

func markOf(rival, control stats.Summary) float64 {
	test, err := stats.StudentTFromSummaries(rival, control)
	switch {
	case err != nil && !errors.Is(err, stats.ErrZeroVariance):
		return math.NaN()
	case measure.EqualButForRounding(rival.Mean, control.Mean), test.P >= alpha:
		return Similar
	}
	return math.Copysign(1, rival.Mean-control.Mean)
}

// A Tally counts the marks in which the control is better, worse and similar. All are NaN if a mark
// is undefined.
type Tally struct{ Wins, Losses, Ties float64 }

// TallyOf counts marks.
func TallyOf(marks []float64) Tally {
	return Tally{
		Wins:   countOf(marks, ControlBetter),
		Losses: countOf(marks, ControlWorse),
		Ties:   countOf(marks, Similar),
	}
}

// String gives the counts as the foot of a table does.
func (t Tally) String() string {
	return Say("%s / %s / %s", reports.Fixed(0), t.Wins, t.Losses, t.Ties).String()
}

// Figures words the counts.
func (t Tally) Figures() Figures {
	return Say("better on %s, worse on %s, similar on %s", reports.Fixed(0), t.Wins, t.Losses, t.Ties)
}

func countOf(marks []float64, counting ...float64) float64 {
	if slices.ContainsFunc(marks, math.IsNaN) {
		return math.NaN()
	}
	return ShareOf(marks, func(mark float64) bool { return slices.Contains(counting, mark) }).Count
}

// Marks returns the mark of each test.
func Marks(view measure.View, tests []TTest) []float64 {
	return lists.Each(tests, func(t TTest) float64 { return t.Mark(view) })
}

// MarkOf returns the meaning of a printed mark.
func MarkOf(test TTest) Meaning {
	return Meaning{Kind: MarkKind, Tests: []TTest{test}, Derived: test.Mark}
}

// CountOf returns the meaning of a printed count of the tests that have one of some marks.
func CountOf(tests []TTest, counting ...float64) Meaning {
	return Meaning{Kind: MarkCountKind, Tests: tests, Counting: counting, Derived: func(view measure.View) float64 {
		return countOf(Marks(view, tests), counting...)
	}}
}

// PossibleMarks returns the marks that a test could have, over all values that round to its printed ones. The
// statistic is monotone in each of the four, so the corners decide. It returns none if one is illegible.
func (t *Tables) PossibleMarks(test TTest) (marks []float64) {
	reads := []measure.Read{{Cell: test.Rival, Metric: Mean}, {Cell: test.Rival, Metric: SD}, {Cell: test.Control, Metric: Mean}, {Cell: test.Control, Metric: SD}}
	for corner := range 1 << len(reads) {
		var v [4]float64
		for i, read := range reads {
			entry := t.cells[read]
			if entry == nil || !entry.Legible() {
				return nil
			}
			v[i] = entry.Value + float64(entry.Printed().Rounding*float64(corner>>i&1*2-1))
		}
		marks = append(marks, markOf(stats.Summary{Mean: v[0], SD: max(0, v[1]), N: t.runs}, stats.Summary{Mean: v[2], SD: max(0, v[3]), N: t.runs}))
	}
	if slices.Contains(marks, ControlBetter) && slices.Contains(marks, ControlWorse) {
		marks = append(marks, Similar) // on the way from one to the other
	}
	slices.Sort(marks)
	return slices.Compact(marks)
}

// retest audits a mark from the printed means and sds. It audits a count from the printed marks where there are
// any, and otherwise from the means and sds too; the recomputed count is then of the tests that are certain.
func (t *Tables) retest(entry Entry) AuditRow {
	meaning := entry.Meaning
	row := AuditRow{Entry: entry, Check: entry.Metric + " from mean, sd and n", Answer: Consistent}
	var low, high float64
	for _, test := range meaning.Tests {
		possible := t.PossibleMarks(test)
		if printed := t.marks[test]; printed != nil && meaning.Kind.Statistic != Mark && printed.Legible() {
			possible, row.Check = []float64{printed.Value}, entry.Metric+" from its marks"
		}
		switch {
		case possible == nil:
			return AuditRow{entry, row.Check, math.NaN(), Undecidable, lostCells}
		case meaning.Kind.Statistic == Mark:
			low, high, row.Recomputed = slices.Min(possible), slices.Max(possible), test.Mark(t.View)
			if statistic := test.T(t.View); !math.IsNaN(statistic) {
				row.Remark = fmt.Sprintf("t = %.3g", statistic)
			}
		default:
			counted := countOf(possible, meaning.Counting...)
			low, high = low+measure.Indicator(counted == float64(len(possible))), high+measure.Indicator(counted > 0)
			if row.Recomputed = low; high > low {
				row.Remark = fmt.Sprintf("rounding decides %v more", high-low)
			}
		}
	}
	if entry.Value < low || entry.Value > high {
		row.Answer = Inconsistent
	} else if low < high {
		row.Answer, row.Remark = Undecidable, "rounding decides"
	}
	return row
}
