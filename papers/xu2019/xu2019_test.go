package xu2019

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
)

func TestThePlanHasThePapersCells(t *testing.T) {
	plan := testkit.Must(testkit.Must(paper.Select(design.Request{}, description))[0].Plan())
	planned := map[recorded.Key]bool{}
	for _, cell := range recorded.Outline(plan).Cells {
		planned[cell.Key()] = cell.Runs == 100
	}
	printed, legibleCounts := map[recorded.Key]bool{}, 0
	for _, entry := range testkit.Must(description.Tables()).Entries {
		if cell := entry.Meaning.Cell; entry.Meaning.Metric != "" {
			if printed[cell] = true; !planned[cell] {
				t.Errorf("%v is not run 100 times", cell)
			}
		}
		if at := (trial{entry.Algorithm, settingNamed(entry.Setting)}); entry.Metric == sr && dashed(entry.Function, at) != (entry.Value == 0) {
			t.Errorf("%v is %v, but dashed says otherwise", entry.Address, entry.Value)
		}
		if entry.Metric == nfe && entry.Legible() && entry.Repeats == nil {
			legibleCounts++
		}
	}
	if len(printed) != 972 || legibleCounts != 848 {
		t.Errorf("%d distinct cells with %d legible counts, want 972 and 848", len(printed), legibleCounts)
	}
}

// Applied to the paper's own cells, our formulas must give the paper's own derived numbers, misprints apart.
func TestFormulasRecomputeThePrintedNumbers(t *testing.T) {
	var inconsistent []string
	consistent := 0
	for _, row := range audit.Run(testkit.Must(description.Tables())) {
		switch row.Answer {
		case audit.Inconsistent:
			inconsistent = append(inconsistent, row.String()+" = "+row.Meaning.Kind.Format.Text(row.Recomputed))
		case audit.Consistent:
			consistent++
		default: // a few illegible cells move it, but not far
			if gap := math.Abs(row.Recomputed - row.Value); gap > 0.04 && (!row.Meaning.Kind.Whole || gap > 0.15*row.Value+2) {
				t.Errorf("%v: printed %v, recomputed %v", row.Address, row.Value, row.Recomputed)
			}
		}
	}
	want := []string{
		"Table 2, type-II-part, de, tr=0.3, wins = 5", "Table 2, type-II-part, qode, tr=0.3, wins = 8",
		"Table 4, F2, ode:ode-ind, tr=0, ar = 0.1445", "Table 4, F13, de, tr=0, sr = 0.93",
		"Table 4, type-II-part, de, tr=0, wins = 11", "Table 4, type-II-part, ode, tr=0, wins = 2",
		"Table 4, all, de, tr=0, wins = 30", "Table 4, all, ode, tr=0, wins = 23",
		"the text, all, de, tr=0, wins_table4 = 30", "the text, all, ode, tr=0, wins_table4 = 23",
	}
	if !slices.Equal(inconsistent, want) || consistent < 300 {
		t.Errorf("%d consistent; inconsistent:\n%s", consistent, strings.Join(inconsistent, "\n"))
	}
}

// A rule that the paper's own table failed would be no fair test of its claim.
func TestThePrintedTablesMeetTheRulesOfTheirClaims(t *testing.T) {
	printed := testkit.Must(description.Tables()).View
	withoutData := []string{"17", "20", "21"}
	for _, claim := range description.Claims {
		if e := claim.Test(printed); !slices.Contains(withoutData, claim.ID) && !e.Holds {
			t.Errorf("claim %s is not met by %s", claim.ID, e.Figures)
		}
	}
	if len(description.Claims) != 21 {
		t.Errorf("%d claims, want 21", len(description.Claims))
	}
}

// The expected values come from a separately written prototype, with 5 to 30 runs a cell.
func TestReadingsDoWhatTheySay(t *testing.T) {
	for _, c := range []struct {
		reading, function, algorithm string
		setting                      vocab.Setting
		metric                       vocab.Metric
		want, within                 float64
	}{
		{"bounds=redraw", "F48", de, "tr=0", nfe, 2447, 200},
		{"bounds=clamp", "F48", de, "tr=0", nfe, 827, 150},
		{"bounds=reflect", "F48", de, "tr=0", nfe, 1657, 200},
		{"bounds=midpoint", "F48", de, "tr=0", nfe, 1907, 200},
		{"bounds=none", "F25", de, "tr=0", sr, 0.07, 0.25},
		{"update=synchronous", "F41", de, "tr=0", nfe, 16042 * 1.175, 1000},
		{"ties=parent", "F11", de, "tr=0", nfe, 5663, 250},
		{"jump-ties=member", "F11", odeInd, "tr=0", ur, 12.2, 4},
		{"jump-ties=opposite", "F11", odeInd, "tr=0", ur, 23.8, 5},
		{"quasi-draw=per-point", "F1", qode, "tr=0", nfe, 26960, 3500},
		{"box=moved", "F7", qode, "tr=0.3", nfe, 6084, 900},
		{"coordinates=all", "F9", de, "tr=0.3", sr, 0, 0},
		{"coordinates=wide-band", "F13", de, "tr=0.3", sr, 0.12, 0.25},
		{"direction=minus", "F25", de, "tr=0.3", sr, 1, 0.1},
		{"failed=counted", "F25", de, "tr=0.3", nfe, 1e6, 0},
	} {
		t.Run(c.reading, func(t *testing.T) {
			t.Parallel()
			runs := 40
			if c.metric == sr || c.want > 1e5 {
				runs = 8 // a failure costs the whole budget
			}
			if got := papertest.Measure(t, description, c.reading, runs, recorded.Key{Function: c.function, Algorithm: c.algorithm, Setting: c.setting}, c.metric); !(math.Abs(got-c.want) <= c.within) {
				t.Errorf("%s of %s on %s is %v, want %v ± %v", c.metric, c.algorithm, c.function, got, c.want, c.within)
			}
		})
	}
}

func TestCountingReadings(t *testing.T) {
	cell := recorded.Key{Function: "F16", Algorithm: ode, Setting: "tr=0"}
	usual := papertest.Measure(t, description, "stop=finish-sweep", 40, cell, nfe)
	if saved := usual - papertest.Measure(t, description, "initial=uncounted", 40, cell, nfe); saved != 200 {
		t.Errorf("not counting the initial points and their opposites saves %v evaluations", saved)
	}
	if saved := usual - papertest.Measure(t, description, "stop=at-hit", 40, cell, nfe); saved < 30 || saved > 70 {
		t.Errorf("stopping at the hit saves %v evaluations, want half a sweep", saved)
	}
}
