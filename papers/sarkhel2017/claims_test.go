package sarkhel2017

import (
	"testing"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
	"github.com/antipode-bench/antipode/optim"
)

// OHS ends near 100, HS near 50, and IOHS near 75: on all functions at equal generations, on three at
// equal evaluations, and on none once shifted. Otherwise it ends near 200.
func TestTheReportOnFixedRuns(t *testing.T) {
	type patch = papertest.Patch
	level := papertest.Patched(papertest.Constant(100), patch{Algorithm: hs, Value: 50}, patch{Algorithm: iohs, Value: 200},
		patch{Algorithm: iohs, Setting: generations.name, Value: 75},
		patch{Functions: functions[:3], Algorithm: iohs, Setting: evaluations.name, Value: 75})
	o := papertest.MadeUp(description, design.Request{Runs: 5}, func(cell recorded.Key, run int) optim.Result {
		return optim.Result{Error: level(cell, "") + float64(run-3), Evaluations: map[string]int{hs: 10, ohs: 40, iohs: 80}[cell.Algorithm]}
	})
	for i, want := range []string{
		"lower mean on 14 of 14; significantly better on 14 and worse on 0; at 2.0 times the evaluations",
		"lower mean on 3 of 14; significantly better on 3 and worse on 11; at 2.0 times the evaluations",
		"IOHS 7.50E+01, OHS 1.00E+02",
		"25.0% to 25.0%, where it gains",
		"lower mean on 0 of 14 at 8.0 times the evaluations; on 0 at equal evaluations",
		"lower mean on 14 of 14",
		"lower mean on 0 of 14 against OHS, and on 0 against matched OHS",
	} {
		if r := o.Rulings[i]; paperreport.Measured(r) != "on the stand-in: "+want || r.Verdict != "not-checkable" {
			t.Errorf("%s is %s with %q, want %q", r.ID, r.Verdict, paperreport.Measured(r), want)
		}
	}
	testkit.WantLines(t, testkit.TableLines(t, o.Document(), "Table R3"),
		"S1|*5.00E+01*|1.58E+00|1.00E+02|1.58E+00|1.00E+02|1.58E+00|7.50E+01|1.58E+00|+25|+|+")
	testkit.WantLines(t, testkit.DatasetLines(t, o.Datasets(), "answer"), "sarkhel2017,not-checkable,0,21,0")
	if got := movement(o).Trends[0].Gains; got[0] != 3-11 || got[1] != -14 {
		t.Errorf("IOHS over OHS: %v", got)
	}
}
