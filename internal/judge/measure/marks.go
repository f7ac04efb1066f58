package measure

import (
	"errors"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// Alpha is the level of every test between algorithms.
const Alpha = 0.05

// The values of a significance mark. Inside the program a mark always says how the control fares;
// only a reader or a report may turn the sign.
const (
	ControlBetter = 1.0
	ControlWorse  = -1.0
	Similar       = 0.0
)

// RankSumAgainst returns the metric whose value is the mark of a rank-sum test against a control.
func RankSumAgainst(control string) Formula {
	return Formula{PerRun: recorded.FinalError, Against: control, Compare: rankSumMark}
}

func rankSumMark(rival, control []float64) float64 {
	test, err := stats.RankSum(rival, control)
	switch {
	case errors.Is(err, stats.ErrAllTied), err == nil && test.P >= Alpha:
		return Similar
	case err != nil:
		return math.NaN()
	}
	// The statistic counts the pairs of runs in which the rival's error is the larger.
	halfOfPairs := float64(len(rival)*len(control)) / 2
	return math.Copysign(ControlBetter, test.Statistic-halfOfPairs)
}

// SignedRankAgainst is RankSumAgainst for the signed-rank test, which pairs runs by their number.
func SignedRankAgainst(control string) Formula {
	return Formula{PerRun: recorded.FinalError, Against: control, Compare: signedRankMark}
}

func signedRankMark(rival, control []float64) float64 {
	pairs := min(len(rival), len(control))
	test, err := stats.SignedRank(rival[:pairs], control[:pairs])
	switch {
	case errors.Is(err, stats.ErrAllTied), err == nil && test.P >= Alpha:
		return Similar
	case err != nil:
		return math.NaN()
	}
	// The statistic sums the ranks of the pairs in which the rival's error is the larger.
	var unequal float64
	for i := range pairs {
		unequal += Indicator(rival[i] != control[i])
	}
	halfOfRanks := unequal * (unequal + 1) / 4
	return math.Copysign(ControlBetter, test.Statistic-halfOfRanks)
}

// A TTest is a two-sided test of a rival's mean against the control's: Student's, or Welch's.
type TTest struct {
	Rival, Control recorded.Key
	Welch          bool
}

// Against returns the test of a cell against another algorithm's.
func Against(rival recorded.Key, control string) TTest {
	test := TTest{Rival: rival, Control: rival}
	test.Control.Algorithm = control
	return test
}

func (t TTest) summaries(view View) (rival, control stats.Summary) {
	summary := func(cell recorded.Key) stats.Summary {
		return stats.Summary{
			Mean: view(cell, vocab.Mean),
			SD:   view(cell, vocab.SD),
			N:    int(view(cell, RunCount)),
		}
	}
	return summary(t.Rival), summary(t.Control)
}

// T returns the statistic, which is positive when the control has the lower mean.
func (t TTest) T(view View) float64 {
	test, err := stats.StudentTFromSummaries(t.summaries(view))
	return OrNaN(test.Statistic, err)
}

// Mark returns the test's mark. Two constant samples differ if their values do.
func (t TTest) Mark(view View) float64 { return t.MarkOf(t.summaries(view)) }

// MarkOf returns the mark of the test on two summaries.
func (t TTest) MarkOf(rival, control stats.Summary) float64 {
	fromSummaries := stats.StudentTFromSummaries
	if t.Welch {
		fromSummaries = stats.WelchTFromSummaries
	}
	test, err := fromSummaries(rival, control)
	switch {
	case err != nil && !errors.Is(err, stats.ErrZeroVariance):
		return math.NaN()
	case EqualButForRounding(rival.Mean, control.Mean), test.P >= Alpha:
		return Similar
	}
	return math.Copysign(ControlBetter, rival.Mean-control.Mean)
}

// A Tally counts the marks in which the control is better, worse and similar. All are NaN if a mark
// is undefined.
type Tally struct{ Wins, Losses, Ties float64 }

// TallyOf counts marks.
func TallyOf(marks []float64) Tally {
	return Tally{
		Wins:   CountOf(marks, ControlBetter),
		Losses: CountOf(marks, ControlWorse),
		Ties:   CountOf(marks, Similar),
	}
}

// CountOf counts the marks that have one of some values. It is NaN if any mark is.
func CountOf(marks []float64, counting ...float64) float64 {
	if slices.ContainsFunc(marks, math.IsNaN) {
		return math.NaN()
	}
	counts := func(mark float64) bool { return slices.Contains(counting, mark) }
	return float64(len(lists.Where(marks, counts)))
}

// Marks returns the mark of each test.
func Marks(view View, tests []TTest) []float64 {
	return lists.Each(tests, func(t TTest) float64 { return t.Mark(view) })
}
