package stats_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/stats"
)

func TestDegenerateInputHasANamedReason(t *testing.T) {
	same, inf := []float64{0.1, 0.1, 0.1}, math.Inf(1)
	for _, c := range []struct {
		function string
		x, y     []float64
		want     error
	}{
		{"summary", nil, nil, stats.ErrEmpty},
		{"summary", []float64{1}, nil, stats.ErrTooFew},
		{"summary", []float64{1, inf}, nil, stats.ErrNotFinite},
		{"welch", same, same, stats.ErrZeroVariance},
		{"student", same, []float64{2, 2}, stats.ErrZeroVariance},
		{"welch", []float64{1}, []float64{1, 2}, stats.ErrTooFew},
		{"rank-sum", same, same, stats.ErrAllTied},
		{"rank-sum", same, []float64{math.NaN()}, stats.ErrNotFinite},
		{"signed-rank", same, same, stats.ErrAllTied},
		{"signed-rank", same, same[:2], stats.ErrUnequalSizes},
		{"friedman", []float64{1, 1, 2, 2}, []float64{2}, stats.ErrAllTied},
		{"friedman", []float64{1, 2}, []float64{2}, stats.ErrTooFew},
		{"friedman", []float64{1, 2, 3}, []float64{2}, stats.ErrUnequalSizes},
		{"line", same, []float64{1, 2, 3}, stats.ErrZeroVariance},
		{"holm", []float64{0.5, math.NaN()}, nil, stats.ErrOutOfRange},
		{"mean-interval", []float64{1}, []float64{0.95}, stats.ErrTooFew},
		{"rate-interval", []float64{0, 0}, []float64{0.95}, stats.ErrEmpty},
		{"rate-interval", []float64{3, 2}, []float64{0.95}, stats.ErrOutOfRange},
	} {
		if _, err := ours[c.function](c.x, c.y, nil); !errors.Is(err, c.want) {
			t.Errorf("%s(%v, %v): error %v, want %v", c.function, c.x, c.y, err, c.want)
		}
	}
}

func TestConstantSampleIsSummarisedExactly(t *testing.T) {
	for _, v := range []float64{0, 0.1, 3.997e-15, 1e-200, 1e200, math.MaxFloat64} {
		if got, err := stats.Summarize(slices.Repeat([]float64{v}, 30)); err != nil || got != (stats.Summary{Mean: v, N: 30}) {
			t.Errorf("30 times %g: got %+v, %v", v, got, err)
		}
	}
}

func TestNoAnswerIsNaNOrInfinite(t *testing.T) {
	awkward := []float64{0, 1, -1, 0.1, 5e-324, 1e-200, 2e-200, 1e200, math.MaxFloat64, -math.MaxFloat64, math.Inf(1), math.NaN()}
	random := rng.New(1)
	sample := func(n int) []float64 {
		x := make([]float64, n)
		for i := range x {
			x[i] = awkward[random.IntN(len(awkward))]
		}
		return x
	}
	for range 5000 {
		n := random.IntN(5)
		x, y := sample(n), sample(n)
		for _, function := range []string{"summary", "student", "welch", "rank-sum", "signed-rank", "effect", "box", "line"} {
			got, err := ours[function](x, y, nil)
			if err == nil && slices.ContainsFunc(got, func(v float64) bool { return math.IsNaN(v) || math.IsInf(v, 0) }) {
				t.Fatalf("%s(%v, %v) = %v", function, x, y, got)
			}
		}
	}
}

// The expected values are scipy.stats.ttest_ind_from_stats(4.633, 1.144, 250, 4.4, 0.572, 30).
func TestTTestsFromPrintedSummaries(t *testing.T) {
	a, b := stats.Summary{Mean: 4.633, SD: 1.144, N: 250}, stats.Summary{Mean: 4.4, SD: 0.572, N: 30}
	if got, err := stats.StudentTFromSummaries(a, b); err != nil || !near(got.P, 0.2731880338057256) {
		t.Errorf("Student: %+v, %v", got, err)
	}
	if got, err := stats.WelchTFromSummaries(a, b); err != nil || !near(got.P, 0.07147097538868682) {
		t.Errorf("Welch: %+v, %v", got, err)
	}
}

// The first two cases are Table 3 of Xu et al. 2019.
func TestAccelerationRate(t *testing.T) {
	for _, c := range [][3]float64{{10000, 8000, -0.25}, {80000, 100000, 0.25}, {7, 7, 0}} {
		if got, err := stats.AccelerationRate(c[0], c[1]); err != nil || got != c[2] {
			t.Errorf("AR(%v : %v) = %v, %v; want %v", c[0], c[1], got, err, c[2])
		}
	}
	for _, bad := range []float64{0, math.NaN(), math.Inf(1)} {
		if _, err := stats.AccelerationRate(bad, 5); err == nil {
			t.Errorf("AR(%v : 5) has no error", bad)
		}
	}
}

func TestWinsSkipUnsolvedProblemsAndShareTies(t *testing.T) {
	dash := math.NaN()
	got, err := stats.Wins([][]float64{{3, 2, 1}, {dash, 9, dash}, {dash, dash, dash}, {4, 4, 5}})
	if want := []int{1, 2, 1}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestUtilisationRateIsInPercent(t *testing.T) {
	if got, err := stats.UtilisationRate(50, 200); err != nil || got != 25 {
		t.Errorf("got %v, %v; want 25", got, err)
	}
}

// R's t.test stops on the first pair with "data are essentially constant", and tests the second.
func TestRoundingNoiseIsNotTested(t *testing.T) {
	constant := []float64{400.19, 400.19, 400.19, 400.19}
	for _, test := range []func(x, y []float64) (stats.Test, error){stats.WelchT, stats.StudentT} {
		_, err := test(constant, []float64{400.1900000000001, 400.1900000000001, 400.1900000000001, 400.19000000000005})
		if !errors.Is(err, stats.ErrNearlyConstant) || !errors.Is(err, stats.ErrZeroVariance) {
			t.Errorf("rounding noise gives %v", err)
		}
		if _, err := test(constant, []float64{400.19, 400.19, 400.19, 400.19000000001}); err != nil {
			t.Errorf("a spread of 5e-12 gives %v", err)
		}
	}
}

// Four algorithms on 14 problems have the standard error √(20/84); the p-value is R's.
func TestAgainstControl(t *testing.T) {
	test, err := stats.AgainstControl(-1.25, 4, 14)
	wrongZ := math.Abs(test.Statistic+2.5617) > 1e-4
	if err != nil || wrongZ || math.Abs(test.P-0.0104149946591) > 1e-12 {
		t.Errorf("%+v, error %v", test, err)
	}
}
