package studyreport

import (
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/reports"
)

func cell(algorithm string, errors ...float64) recorded.Cell {
	c := recorded.Cell{Case: recorded.Case{Problem: "f1"}, Algorithm: algorithm, Runs: len(errors)}
	for i, e := range errors {
		c.Records = append(c.Records, harness.Record{Run: i + 1, Result: optim.Result{Error: e}})
	}
	return c
}

// Samples of six that do not overlap have the exact p = 2/924, which survives Holm's factor of 10 at most.
func TestMarks(t *testing.T) {
	cells := []recorded.Cell{
		cell("better", 1, 2, 3, 4, 5, 6), cell("control", 11, 12, 13, 14, 15, 16), cell("worse", 21, 22, 23, 24, 25, 26),
		cell("alike", 11.5, 12.5, 13.5, 14.5, 15.5, 16.5),
	}
	p := part{Comparison: testkit.Must(New(recorded.Results{Cells: cells}, "control"))}
	for rival, want := range map[string]string{"better": "+", "worse": "−", "alike": "=", "absent": reports.Dash} {
		for _, test := range []string{measure.Welch, measure.RankSum} {
			if got := p.mark(cells, rival, test); got != want {
				t.Errorf("%s under %s: %q, want %q", rival, test, got, want)
			}
		}
	}
}

// Three algorithms in one order on N problems have χ² = 2N, and a critical difference of 2.343·√(2/N) (Demšar 2006).
func TestDiagramAgreesWithItsText(t *testing.T) {
	for problems, want := range map[int]struct {
		groups [][2]int
		text   string
	}{
		2:  {[][2]int{{0, 2}}, "no two are shown to differ"},
		6:  {[][2]int{{0, 1}, {1, 2}}, "1.35, A is ahead of C."},
		12: {nil, "0.96, A is ahead of B and C; B is ahead of C."},
	} {
		j := judge(measure.Ranking{Algorithms: []string{"C", "A", "B"}, Ranks: []float64{3, 1, 2}, Means: slices.Repeat([][]float64{{3, 1, 2}}, problems)})
		if !slices.Equal(j.Groups, want.groups) || !strings.Contains(j.text, want.text) {
			t.Errorf("on %d problems the bars are %v, and the text %q", problems, j.Groups, j.text)
		}
	}
}

// Six algorithms on 100 problems have a critical difference of 2.850·√(7/100) = 0.75.
func TestEqualLeadersShareAClause(t *testing.T) {
	ranks := []float64{1.5, 1.5, 3, 5, 5, 5}
	j := judge(measure.Ranking{Algorithms: strings.Fields("A B C D E F"), Ranks: ranks, Means: slices.Repeat([][]float64{ranks}, 100)})
	if want := "0.75, A and B are ahead of the 4 from C on; C is ahead of D, E and F."; !strings.HasSuffix(j.text, want) {
		t.Errorf("%q does not end in %q", j.text, want)
	}
}

func TestExpectedRunTimeCountsFailedRuns(t *testing.T) {
	c := cell("a", 0, 0, 5)
	for i, last := range []optim.Observation{{Evaluations: 100, Value: 0}, {Evaluations: 300, Value: 0}, {Evaluations: 50, Value: 5}} {
		c.Records[i].Evaluations = 1000
		c.Records[i].Series = map[string][]optim.Observation{optim.Convergence: {{Evaluations: 1, Value: 900}, last}}
	}
	if ert, hits := expectedRunTime(c, 1e-8); ert != (100+300+1000)/2 || hits != 2 {
		t.Errorf("ERT %v with %d hits", ert, hits)
	}
	// An error of 5 reaches the seven levels from 100 down to 6.3.
	if got := reached(c, []float64{49, 50, 300}); !slices.Equal(got, []float64{0, 7.0 / 153, 109.0 / 153}) {
		t.Errorf("ECDF %v", got)
	}
}
