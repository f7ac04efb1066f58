package measure_test

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/stats"
)

func sample(problem, algorithm string, errors ...float64) recorded.Cell {
	c := recorded.Cell{Case: recorded.Case{Problem: problem, Dim: 2}, Algorithm: algorithm}
	for _, e := range errors {
		c.Records = append(c.Records, harness.Record{Result: optim.Result{Error: e}})
	}
	return c
}

// Three values wholly below three others have the exact p of 2/C(6,3) = 0.1; Holm triples it among
// three pairs.
func TestPairsAreCorrectedWithinTheirCase(t *testing.T) {
	pairs := measure.Pairs([]recorded.Cell{
		sample("f", "a", 1, 2, 3), sample("f", "b", 4, 5, 6), sample("f", "c", 7, 8, 9),
		sample("g", "a", 0, 0), sample("g", "b", 0, 0),
	})
	if len(pairs) != 8 {
		t.Fatalf("%d pairs, want 2 tests of 3 + 1", len(pairs))
	}
	p := pairs[3]
	tripled := math.Abs(p.Adjusted-0.3) <= 1e-15
	if p.Test != measure.RankSum || p.P != 0.1 || !tripled || p.Effect != 1 {
		t.Errorf("a against b: %+v", p)
	}
	for _, p := range pairs[6:] {
		if !math.IsNaN(p.P) || p.Reason == nil || p.Effect != 0.5 {
			t.Errorf("equal constants: %+v, want no p and a reason", p)
		}
	}
}

func TestRankingsUseOnlyProblemsThatAllHaveRun(t *testing.T) {
	variant := sample("v", "a", 9)
	variant.Unranked = true
	got := measure.Rankings([]recorded.Cell{
		sample("f", "a", 1, 9), sample("f", "b", 4, 4),
		sample("g", "b", 2), sample("g", "a", 2),
		sample("h", "a", 0),
		sample("i", "a", math.Inf(1)), sample("i", "b", 1e300), variant, sample("v", "b", 1),
	})
	if len(got) != 1 || !slices.Equal(got[0].Ranks, []float64{5.5 / 3, 3.5 / 3}) {
		t.Errorf("got %+v", got)
	}
}

func TestWhichErrorsCountAsZero(t *testing.T) {
	errors := []float64{3e-14, -2e-13, 1e-8, 0.5, -7}
	ours := sample("f", "a", errors...)
	ours.Digest = "0123456789ab"
	ours.Records[3].Success = true
	ours.Records[4].Success = true
	results := recorded.Results{Cells: []recorded.Cell{ours}}
	for floor, want := range map[float64][]float64{
		0:    {3e-14, 0, 1e-8, 0, -7},
		1e-8: {0, 0, 1e-8, 0, -7},
	} {
		study := results.AsStudy(func(string) float64 { return floor })
		if got := study.Cells[0].Errors(); !slices.Equal(got, want) {
			t.Errorf("with the floor %v the errors are %v, want %v", floor, got, want)
		}
	}
	if got := sample("f", "a", errors...).Errors(); !slices.Equal(got, errors) {
		t.Errorf("values from elsewhere became %v", got)
	}
}

func TestRoundingNoiseDecidesNothing(t *testing.T) {
	next := math.Nextafter(400.19, 500)
	cells := []recorded.Cell{
		sample("f", "a", 400.19, 400.19, 400.19, 400.19),
		sample("f", "b", next, next, next, math.Nextafter(next, 500)),
	}
	for _, p := range measure.Pairs(cells) {
		if !math.IsNaN(p.P) || p.Effect != 0.5 ||
			p.Note() != "the values do not vary beyond rounding" {
			t.Errorf("%+v", p)
		}
	}
	if got := measure.Rankings(cells)[0].Ranks; !slices.Equal(got, []float64{1.5, 1.5}) {
		t.Errorf("ranks %v", got)
	}
}

// Of 1 to 10, whose variance is 8.25, the bootstrap's mean has the variance 8.25/10. The mean of 40
// draws from Pólya's urn has 8.25·(40 + 10)/(40·11).
func TestResamplesAndReplicasHaveTheirVariances(t *testing.T) {
	cell := sample("f", "a", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
	results := recorded.Results{Cells: []recorded.Cell{cell}}
	e := measure.NewExperiment(results, measure.ErrorMetrics(), nil)
	of := func(metric vocab.Metric) measure.Quantity {
		return func(v measure.View) float64 { return v(cell.Key(), metric) }
	}
	for want, draws := range map[float64][]float64{
		8.25 / 10:       e.Estimate(of(vocab.Mean)).Draws,
		8.25 * 50 / 440: e.Replicas(of(vocab.Mean), 40),
	} {
		if sd := testkit.Must(stats.SD(draws)); math.Abs(sd*sd/want-1) > 0.12 {
			t.Errorf("variance %v, want %v", sd*sd, want)
		}
	}
	if runs := e.Replicas(of(measure.RunCount), 40); runs[0] != 40 {
		t.Errorf("a replica has %v runs", runs[0])
	}
}
