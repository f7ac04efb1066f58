package contest

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

func cell(algorithm string, errors ...float64) recorded.Cell {
	c := recorded.Cell{Case: recorded.Case{Problem: "f1"}, Algorithm: algorithm, Runs: len(errors)}
	for i, e := range errors {
		c.Records = append(c.Records, harness.Record{Run: i + 1, Result: optim.Result{Error: e}})
	}
	return c
}

// Samples of six that do not overlap have the exact p = 2/924, which survives Holm's factor of 6.
func TestAMarkSaysHowTheControlFares(t *testing.T) {
	cells := []recorded.Cell{
		cell("better", 1, 2, 3, 4, 5, 6),
		cell("control", 11, 12, 13, 14, 15, 16),
		cell("worse", 21, 22, 23, 24, 25, 26),
		cell("alike", 11.5, 12.5, 13.5, 14.5, 15.5, 16.5),
	}
	for rival, want := range map[string]float64{
		"better": measure.ControlWorse,
		"worse":  measure.ControlBetter,
		"alike":  measure.Similar,
		"absent": math.NaN(),
	} {
		for _, test := range []stated.Test{stated.Student, stated.Welch, stated.RankSum} {
			how := study.Presentation{Test: test}
			c := testkit.Must(New(recorded.Results{Cells: cells}, "control", how))
			if got := c.Mark(cells, rival); cmp.Compare(got, want) != 0 {
				t.Errorf("%s under %s: %v, want %v", rival, test, got, want)
			}
		}
	}
}

// Three algorithms in one order on N problems have χ² = 2N, and a critical difference of
// 2.343·√(2/N) (Demšar 2006): 1.35 for 6 problems, and 0.96 for 12.
func TestGroupsAndLeads(t *testing.T) {
	ranks := []float64{3, 1, 2}
	for _, c := range []struct {
		problems int
		groups   []Group
		leads    string
	}{
		{2, []Group{{0, 2}}, "[]"},
		{6, []Group{{0, 1}, {1, 2}}, "[{[A] [C]}]"},
		{12, nil, "[{[A] [B C]} {[B] [C]}]"},
	} {
		s := StandingsOf(measure.Ranking{
			Algorithms: []string{"C", "A", "B"},
			Ranks:      ranks,
			Means:      slices.Repeat([][]float64{ranks}, c.problems),
		})
		if !slices.Equal(s.Groups, c.groups) || fmt.Sprint(s.Leads) != c.leads {
			t.Errorf("on %d problems: groups %v and leads %v", c.problems, s.Groups, s.Leads)
		}
	}
}

// Six functions that all get worse have the signed-rank test's p of 2/64, and five have 2/32.
func TestBiasNeedsBothALargeRatioAndATest(t *testing.T) {
	for _, c := range []struct {
		functions int
		ratio     float64
		want      BiasVerdict
	}{{6, 11, Biased}, {6, 9, NoEvidence}, {5, 1000, NoEvidence}} {
		var cells []recorded.Cell
		for f := range c.functions {
			plain := cell("a", 1)
			plain.Problem = fmt.Sprint("f", f)
			shifted := cell("a", c.ratio+float64(f)/100)
			shifted.Problem = plain.Problem
			cells = append(cells, plain, shifted)
		}
		if b := BiasOf(cells); b.Verdict() != c.want {
			t.Errorf("%+v: %v", c, b)
		}
	}
}

func TestExpectedRunTimeCountsFailedRuns(t *testing.T) {
	c := cell("a", 0, 0, 5)
	ends := []optim.Observation{{Evaluations: 100}, {Evaluations: 300}, {Evaluations: 50, Value: 5}}
	for i, last := range ends {
		c.Records[i].Evaluations = 1000
		trace := []optim.Observation{{Evaluations: 1, Value: 900}, last}
		c.Records[i].Series = map[string][]optim.Observation{optim.Convergence: trace}
	}
	if ert, hits := ExpectedRunTime(c, 1e-8); ert != (100+300+1000)/2 || hits != 2 {
		t.Errorf("ERT %v with %d hits", ert, hits)
	}
	// An error of 5 reaches the seven levels from 100 down to 6.3.
	got := ECDF([][]recorded.Cell{{c}, {c}}, "a", []float64{49, 50, 300})
	if !slices.Equal(got, []float64{0, 7.0 / 153, 109.0 / 153}) {
		t.Errorf("ECDF %v", got)
	}
}
