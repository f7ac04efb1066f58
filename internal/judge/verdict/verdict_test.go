package verdict

import (
	"math"
	"slices"
	"testing"
)

func exactly(value float64) Printed { return Printed{Value: value} }

func TestOf(t *testing.T) {
	got := []Verdict{Of(true, true), Of(true, false), Of(false, true), Of(false, false)}
	if want := []Verdict{Reproduced, Close, Inconclusive, Differs}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// The ends are those of the table in docs/verdicts.md.
func TestEachToleranceEndsWhereItSays(t *testing.T) {
	for _, c := range []struct {
		tolerance          Tolerance
		printed, low, high float64
	}{
		{Magnitude, 200, 180, 220},
		{Share, 0.7, 0.6, 0.8},
		{Percentage, 30, 28, 32},
		{Probability, 0.58, 0.56, 0.6},
		{Spread, 3, 2, 4.5},
		{Decades, 1e-3, 1e-4, 1e-2},
		{Rank, 2, 1.75, 2.25},
		{SameMark, 1, 1, 1},
		{Gain, 0.1, 0.05, 0.15},
		{Gain, 2, 1.8, 2.2},
		{GainInPercent, 12, 7, 17},
		{GainInPercent, 100, 90, 110},
		{Count, 4, 3, 5},
		{Count, 100, 90, 110},
	} {
		for measured, want := range map[float64]bool{
			c.low: true, c.high: true, c.low * 0.999: false, c.high * 1.001: false,
		} {
			if c.tolerance.Allows(exactly(c.printed), measured) != want {
				t.Errorf("%s: %v against the printed %v should give %v",
					c.tolerance.Text, measured, c.printed, want)
			}
		}
	}
	if !Decades.Allows(exactly(1e-60), 1e-7) || Decades.Allows(exactly(1e-60), 1.1e-7) {
		t.Error("below 1e-8, errors should count as 1e-8")
	}
	rounded := Printed{Value: 2, Rounding: 0.5}
	if !Magnitude.Allows(rounded, 2.75) || Magnitude.Allows(rounded, 2.76) {
		t.Error("a printed 2 should reach to 2.5 and a tenth")
	}
}

// upTo returns the runs 1, 2, … n.
func upTo(n int) (runs []float64) {
	for i := range n {
		runs = append(runs, float64(i+1))
	}
	return runs
}

// The critical counts are from scipy.stats.betabinom, at 0.00135 a side.
func TestOrderStatistics(t *testing.T) {
	thirty := Samples{Ours: upTo(30), PaperRuns: 30}
	odd := Samples{Ours: upTo(30), PaperRuns: 31}
	few := Samples{Ours: upTo(10), PaperRuns: 51}
	for name, c := range map[string]struct {
		agrees       func(Printed) bool
		last, beyond float64
	}{
		"best, with 9 of ours below":         {thirty.BestAgrees, 8.5, 9.5},
		"best of 51, with 4 of our 10 below": {few.BestAgrees, 3.5, 4.5},
		"worst, with 9 above":                {thirty.WorstAgrees, 22.5, 21.5},
		"median, with 27 below":              {thirty.MedianAgrees, 26.5, 27.5},
		"median, with 27 above":              {thirty.MedianAgrees, 4.5, 3.5},
		"median of 31, with 27 below":        {odd.MedianAgrees, 26.5, 27.5},
		"a tie is not below":                 {thirty.BestAgrees, 9, 9.01},
	} {
		if !c.agrees(exactly(c.last)) || c.agrees(exactly(c.beyond)) {
			t.Errorf("%s: %v should agree, and %v not", name, c.last, c.beyond)
		}
	}
	if !thirty.BestAgrees(exactly(-1e9)) || !thirty.WorstAgrees(exactly(1e9)) {
		t.Error("one run of the paper may lie anywhere")
	}
	if !thirty.BestAgrees(Printed{Value: 10, Rounding: 5}) {
		t.Error("rounding should count for the paper")
	}
}

// The middle 24 gaps of 30 runs span at most √(58/3) = 4.397 sds, and 17 of ours outside them are
// too many (SciPy). A stretch of 13 holds 14 of our runs, which takes an sd of 2.957.
func TestSpread(t *testing.T) {
	samples := Samples{Ours: upTo(30), PaperRuns: 30}
	for sd, want := range map[float64]bool{0: false, 2.95: false, 2.96: true, 9: true, 1e9: true} {
		if samples.SpreadAgrees(exactly(sd)) != want {
			t.Errorf("an sd of %v should give %v", sd, want)
		}
	}
	oneRareRun := Samples{Ours: append(make([]float64, 29), 1e6), PaperRuns: 30}
	if !oneRareRun.SpreadAgrees(exactly(0)) {
		t.Error("the rare run may as well be ours")
	}
}

// 1 to 30 has the mean 15.5 and the variance 77.5. Student's equivalent of three is 3.280 at 29
// degrees of freedom, and 6.620 at 4 (SciPy).
func TestMean(t *testing.T) {
	thirty := Samples{Ours: upTo(30), PaperRuns: 30}
	for name, c := range map[string]struct {
		samples   Samples
		sd, limit float64
	}{
		"our spread": {thirty, math.NaN(), 15.5 + 3.280*math.Sqrt(77.5*2/30)},
		"its spread": {thirty, 20, 15.5 + 3.280*math.Sqrt((77.5+400)/30)},
		"few, pooled": {
			Samples{make([]float64, 5), 30}, 1, 6.620 * math.Sqrt(29.0/33*(1.0/5+1.0/30)),
		},
		"few, Welch's": {Samples{upTo(5), 30}, 0, 3 + 6.620*math.Sqrt(2.5/5)},
	} {
		if !c.samples.MeanAgrees(exactly(c.limit-0.01), c.sd) ||
			c.samples.MeanAgrees(exactly(c.limit+0.01), c.sd) {
			t.Errorf("%s: the limit is not %v", name, c.limit)
		}
	}
	if !(Samples{make([]float64, 3), 3}).MeanAgrees(exactly(1), 0) {
		t.Error("three runs a side fall apart once in ten by chance")
	}
}

// 30 runs reach at most 29/√30 = 5.295 sds from their mean, or 30 times a mean without an sd. Nine
// of ours lie above anything below 22.
func TestReach(t *testing.T) {
	samples := Samples{Ours: upTo(30), PaperRuns: 30}
	for _, c := range []struct {
		mean, sd float64
		want     bool
	}{
		{0.9, 4, true}, {0.8, 4, false}, {30.1, 4, true}, {30.2, 4, false},
		{0.74, math.NaN(), true}, {0.73, math.NaN(), false},
	} {
		if samples.ReachAgrees(exactly(c.mean), c.sd) != c.want {
			t.Errorf("%v ± %v should give %v", c.mean, c.sd, c.want)
		}
	}
}

// Eleven heads or more in twelve have a chance of 13/4096, and twelve of 1/4096.
func TestRareRuns(t *testing.T) {
	if !RareRunsAreLikely(11, 12, 30, 30) || RareRunsAreLikely(12, 12, 30, 30) ||
		!RareRunsAreLikely(12, 12, 5, 30) {
		t.Error("11 of 12 cells may have a rare run, and 12 only if our runs are few")
	}
}

func TestOfClaim(t *testing.T) {
	for _, c := range []struct {
		met     bool
		support float64
		runs    int
		want    Verdict
	}{
		{true, 0.95, 5, Holds}, {true, 0.94, 5, Inconclusive},
		{true, 1, 4, Inconclusive}, {true, 0, 30, Inconclusive},
		{false, 0.05, 5, Fails}, {false, 0.06, 5, Inconclusive},
		{false, 0, 4, Inconclusive}, {false, 1, 30, Inconclusive},
	} {
		if got := OfClaim(c.met, c.support, c.runs); got != c.want {
			t.Errorf("%+v gives %s", c, got)
		}
	}
}

// The quantiles are from scipy.stats.binom; below 20 numbers, none may differ.
func TestByChance(t *testing.T) {
	for checked, want := range map[int]int{0: 0, 19: 0, 20: 1, 65: 2, 100: 3, 420: 6, 1000: 11} {
		if got := (Grounds{Checked: checked}).ByChance(); got != want {
			t.Errorf("of %d numbers %d may differ, want %d", checked, got, want)
		}
	}
}

func TestAnswer(t *testing.T) {
	// Of 100 numbers, 3 may differ by chance. All others but one are inconclusive.
	of := func(differing, failed int) Grounds {
		return Grounds{
			Checkable: 100, Checked: 100, Covered: 100, Agreeing: 1,
			Differing: differing, Claims: 20, FailedClaims: failed,
		}
	}
	for grounds, want := range map[Grounds]Answer{
		of(3, 0): Yes, of(4, 0): Largely, of(0, 1): Largely, of(13, 5): Largely,
		of(14, 0): InPart, of(0, 6): InPart, of(53, 10): InPart, of(54, 0): No, of(0, 11): No,

		{Checkable: 100, Checked: 50, Covered: 50, Agreeing: 50}:               Yes,
		{Checkable: 100, Checked: 49, Covered: 49, Agreeing: 49}:               Undecided,
		{Checkable: 100, Checked: 100, Covered: 0, Differing: 100}:             Undecided,
		{Checkable: 2, Checked: 2, Covered: 2}:                                 Undecided,
		{Checkable: 2, Checked: 2, Covered: 2, Differing: 2}:                   No,
		{Checkable: 100, Checked: 4, Covered: 4, Agreeing: 4, LacksData: true}: CannotBeChecked,
		{}: CannotBeChecked,
	} {
		if got := grounds.Answer(); got != want {
			t.Errorf("%+v gives %s, want %s", grounds, got, want)
		}
	}
}
