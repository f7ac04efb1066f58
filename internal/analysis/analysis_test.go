package analysis_test

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/optim"
)

func sample(problem, algorithm string, errors ...float64) analysis.Cell {
	records := lists.Each(errors, func(e float64) harness.Record { return harness.Record{Result: optim.Result{Error: e}} })
	return analysis.Cell{Case: analysis.Case{Problem: problem, Dim: 2}, Algorithm: algorithm, Records: records}
}

// Three values wholly below three others have the exact p of 2/C(6,3) = 0.1; Holm triples it among three pairs.
func TestPairsAreCorrectedWithinTheirCase(t *testing.T) {
	pairs := analysis.Pairs([]analysis.Cell{
		sample("f", "a", 1, 2, 3), sample("f", "b", 4, 5, 6), sample("f", "c", 7, 8, 9), sample("g", "a", 0, 0), sample("g", "b", 0, 0),
	})
	if len(pairs) != 8 {
		t.Fatalf("%d pairs, want 2 tests of 3 + 1", len(pairs))
	}
	if p := pairs[3]; p.Test != analysis.RankSum || p.P != 0.1 || math.Abs(p.Adjusted-0.3) > 1e-15 || p.Effect != 1 {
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
	got := analysis.Rankings([]analysis.Cell{
		sample("f", "a", 1, 9), sample("f", "b", 4, 4), sample("g", "b", 2), sample("g", "a", 2), sample("h", "a", 0),
		sample("i", "a", math.Inf(1)), sample("i", "b", 1e300), variant, sample("v", "b", 1),
	})
	if len(got) != 1 || !slices.Equal(got[0].Ranks, []float64{5.5 / 3, 3.5 / 3}) {
		t.Errorf("got %+v", got)
	}
}
