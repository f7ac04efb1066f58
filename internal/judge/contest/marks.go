package contest

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// Duel returns the test of a rival, as A, against the control, and whether it was made.
func (c *Contest) Duel(in recorded.Case, rival string) (measure.Pair, bool) {
	pair, tested := c.duels[duel{Case: in, rival: rival, test: c.Test}]
	return pair, tested
}

// Deciding returns the p-value that a mark rests on.
func (c *Contest) Deciding(pair measure.Pair) float64 {
	if c.Holm {
		return pair.Adjusted
	}
	return pair.P
}

// ComparesMeans reports whether the test is a t-test.
func (c *Contest) ComparesMeans() bool {
	return c.Test == measure.Welch || c.Test == measure.Student
}

// Effect returns the chance that a rival's run ends better than one of the control, or NaN if
// the two were not tested.
func (c *Contest) Effect(in recorded.Case, rival string) float64 {
	pair, tested := c.duels[duel{Case: in, rival: rival, test: measure.RankSum}]
	if !tested {
		return math.NaN()
	}
	return pair.Effect
}

// Mark says how the control fares against a rival, given the cells of one case. It is NaN if the
// test has no answer.
func (c *Contest) Mark(rivals []recorded.Cell, rival string) float64 {
	pair, tested := c.Duel(rivals[0].Case, rival)
	// Two constant samples have no p-value. They differ if their values do, given enough runs.
	constant := errors.Is(pair.Reason, stats.ErrZeroVariance) ||
		errors.Is(pair.Reason, stats.ErrAllTied)
	if !tested || pair.Reason != nil && !constant {
		return math.NaN()
	}
	rivalsLead := pair.Effect - 0.5
	if c.ComparesMeans() {
		rivalsLead = leadInMean(CellOf(rivals, rival), CellOf(rivals, c.Control))
	}
	switch {
	case c.Deciding(pair) >= measure.Alpha || rivalsLead == 0:
		return measure.Similar
	case constant && couldFallApart(CellOf(rivals, rival), CellOf(rivals, c.Control)):
		return math.NaN()
	case rivalsLead > 0:
		return measure.ControlWorse
	}
	return measure.ControlBetter
}

// couldFallApart reports whether two samples are so small that chance alone may well keep them from
// overlapping, as it does once in ten with three runs each.
func couldFallApart(a, b recorded.Cell) bool {
	n := float64(len(a.Records))
	orders := combin.GeneralizedBinomial(n+float64(len(b.Records)), n)
	return 2/orders >= measure.Alpha
}

// Powerless reports whether a test of ranks could not tell apart even the samples of the most runs
// that do not overlap at all.
func (c *Contest) Powerless() bool {
	runs := 0
	for _, cell := range c.Cells {
		runs = max(runs, len(cell.Records))
	}
	n := float64(runs)
	orders := combin.GeneralizedBinomial(2*n, n)
	if c.Test == measure.SignedRankTest {
		orders = math.Exp2(n)
	}
	pairs := 1
	if c.Holm {
		pairs = len(c.Algorithms) * (len(c.Algorithms) - 1) / 2
	}
	return !c.ComparesMeans() && float64(pairs)*2/orders >= measure.Alpha
}

// leadInMean returns by how much the rival's mean is better than the control's.
func leadInMean(rival, control recorded.Cell) float64 {
	rivalMean := rival.Statistic(vocab.Mean)
	controlMean := control.Statistic(vocab.Mean)
	if measure.EqualButForRounding(controlMean, rivalMean) {
		rivalMean = controlMean
	}
	return control.Cost(controlMean - rivalMean)
}

// Tally counts the control's marks against a rival, over the cases in which the test has an answer.
func (c *Contest) Tally(cases [][]recorded.Cell, rival string) measure.Tally {
	marks := lists.Each(cases, func(rivals []recorded.Cell) float64 {
		return c.Mark(rivals, rival)
	})
	return measure.TallyOf(measure.Defined(marks))
}

// Gains returns, for each setting, the cases that a rival wins less those that it loses. A gain
// is NaN if one of its tests has no answer.
func (c *Contest) Gains(cases [][]recorded.Cell, rival string, settings []vocab.Setting) []float64 {
	gains := make([]float64, len(settings))
	for _, rivals := range cases {
		place := slices.Index(settings, rivals[0].Setting)
		gains[place] -= c.Mark(rivals, rival) // the control's loss is the gain
	}
	return gains
}

// CasesAtEvery returns the cells of each case whose problem was run at all the settings.
func (c *Contest) CasesAtEvery(settings []vocab.Setting) (cases [][]recorded.Cell) {
	unmoved := func(cell recorded.Cell) recorded.Case {
		return recorded.Case{Problem: cell.Problem, Dim: cell.Dim}
	}
	for _, cells := range lists.GroupBy(c.Cells, unmoved) {
		bySetting := lists.GroupBy(cells, recorded.CaseOf)
		if len(bySetting) == len(settings) {
			cases = append(cases, bySetting...)
		}
	}
	return cases
}
