package calibration_test

import (
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/calibration"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/testkit"
)

func tableOf(algorithms ...string) paper.Selection {
	s := study.Study{Algorithms: algorithms, Problems: []string{"yao13"}, Dims: []int{4}, Budget: 2500, Runs: 110, Seed: 1}
	return testkit.Must(calibration.FilePaper(s, nil, calibration.FiveStatistics...))
}

// Small populations stall now and then, which gives the heavy tails that verdicts must bear.
var small = []string{"de=de:np=15", "jde=jde:np=15"}

func TestTrueTablesPass(t *testing.T) {
	table := tableOf(small...)
	for _, runs := range []int{15, 51} {
		c := calibration.Case{Printer: table, Judge: table, Runs: runs, Tables: 6}
		tally := testkit.Must(c.Measure(t.Context(), harness.Options{}))
		total := tally.Total()
		if total.Checked() != 6*13*2*5 || 200*total[verdict.Differs] > total.Checked() || tally.Answers[verdict.Yes] != 6 {
			t.Errorf("%d runs: %v, with the answers %v", runs, total, tally.Answers)
		}
		if total[verdict.Inconclusive] == 0 {
			t.Errorf("%d runs: a table was judged by its own runs", runs)
		}
	}
}

func TestAWrongTableIsCaught(t *testing.T) {
	c := calibration.Case{Printer: tableOf(small...), Judge: tableOf("de=de:np=30,cr=0.5", "jde=jde:np=30"), Runs: 30, Tables: 1}
	tally := testkit.Must(c.Measure(t.Context(), harness.Options{}))
	central := tally.Total("Mean errors", "Median errors")
	if 3*central[verdict.Differs] < central.Checked() || tally.Answers[verdict.InPart]+tally.Answers[verdict.No] != 1 {
		t.Errorf("%v, with the answers %v", central, tally.Answers)
	}
}
