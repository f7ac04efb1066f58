package guo2016

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
	"github.com/antipode-bench/antipode/optim"
)

type (
	patch = papertest.Patch
	views = []measure.View
)

// level is a table of 30 runs in which every mean is 10 ± 1, until it is patched.
func level(patches ...patch) measure.View {
	base := papertest.Patched(papertest.Constant(0),
		patch{Metric: vocab.Mean, Value: 10}, patch{Metric: vocab.SD, Value: 1}, patch{Metric: measure.RunCount, Value: 30})
	return papertest.Patched(base, patches...)
}

// faring makes EOjDE beat a rival, or with "" all rivals, on the first functions and lose on the last.
func faring(rival string, wins, losses int) []patch {
	return []patch{
		{Functions: functions[:wins], Algorithm: rival, Metric: vocab.Mean, Value: 20},
		{Functions: functions[len(functions)-losses:], Algorithm: rival, Metric: vocab.Mean, Value: 1},
		{Algorithm: eojde, Metric: vocab.Mean, Value: 10},
	}
}

func means(ofJDE, ofODE, ofGOjDE, ofEOjDE float64) measure.View {
	return level(patch{Algorithm: jde, Value: ofJDE}, patch{Algorithm: ode, Value: ofODE},
		patch{Algorithm: gojde, Value: ofGOjDE}, patch{Algorithm: eojde, Value: ofEOjDE})
}

func TestClaims(t *testing.T) {
	against := func(rival string, wins, losses int) measure.View { return level(faring(rival, wins, losses)...) }
	marks := func(before, after float64) measure.View {
		return level(patch{Algorithm: jde, Setting: plain.name, Value: before}, patch{Algorithm: jde, Setting: shifted.name, Value: after})
	}
	beatsControl := func(n int) measure.View {
		return level(patch{Functions: movable[:n], Algorithm: control, Setting: shifted.name, Value: 1})
	}
	medians := func(atOrigin, atCentre, nearOrigin float64) measure.View {
		return level(patch{Setting: plain.name, Value: atOrigin}, patch{Setting: carried.name, Value: atCentre}, patch{Setting: nudged.name, Value: nearOrigin})
	}
	oneFewer := func(rival string) measure.View {
		return papertest.Patched(against("", 7, 0), patch{Functions: functions[:1], Algorithm: rival, Metric: vocab.Mean, Value: 10})
	}
	papertest.Claims(t, description, map[string]papertest.ClaimCase{
		"G1": {Holds: against(jde, 5, 5), Shows: "better on 5, worse on 5, similar on 3", Fails: views{against(jde, 4, 5), against(jde, 5, 6)}},
		"G2": {Holds: against(ode, 7, 4), Shows: "better on 7, worse on 4, similar on 2", Fails: views{against(ode, 6, 4), against(ode, 7, 5)}},
		"G3": {Holds: against(gojde, 7, 1), Shows: "better on 7, worse on 1, similar on 5", Fails: views{against(gojde, 6, 1), against(gojde, 7, 2)}},
		"G4": {Holds: means(2, 4, 3, 1), Shows: "jDE 2.00, ODE 4.00, GOjDE 3.00, EOjDE 1.00", Fails: views{
			means(1, 4, 3, 2), means(3, 4, 1, 2), means(2, 3, 4, 1), means(4, 3, 2, 1),
		}},
		"G5": {Holds: against("", 7, 0), Shows: "7, 7 and 7 of 13", Fails: views{oneFewer(jde), oneFewer(ode), oneFewer(gojde)}},
		"G6": {Holds: against(gojde, 3, 0), Shows: "on 0 of 13", Fails: views{against(gojde, 3, 1)}},
		"G7": {
			Holds: marks(1, -1), Shows: "better on 12, worse on 0, similar on 0; shifted, better on 0, worse on 12, similar on 0",
			Fails: views{marks(0, -1), marks(1, 0)},
		},
		"G8":  {Holds: means(1, 2, 4, 3), Shows: "jDE 1.00, ODE 2.00, GOjDE 4.00, EOjDE 3.00", Fails: views{means(1, 3, 4, 2), means(3, 1, 4, 2)}},
		"G9":  {Holds: beatsControl(4), Shows: "better on 4, worse on 0, similar on 8", Fails: views{beatsControl(5)}},
		"G10": {Holds: medians(0, 1, 2), Shows: "0.00E+00, 1.00E+00 and 2.00E+00", Fails: views{medians(1, 1, 1), medians(0, 0, 1), medians(0, 1, 0)}},
	})
}

// Every cell has the errors 1, 2, 3, 4 and 10, which have the mean 4, the median 3 and the sd 3.54.
// To those jDE adds 100, or 0 once shifted; ODE 200; GOjDE 300; and EOjDE 50.
func TestTheReportOnFixedRuns(t *testing.T) {
	added := level(patch{Algorithm: jde, Setting: plain.name, Value: 100}, patch{Algorithm: ode, Value: 200},
		patch{Algorithm: gojde, Value: 300}, patch{Algorithm: eojde, Value: 50})
	o := papertest.MadeUp(description, design.Request{Runs: 5}, func(cell recorded.Key, run int) optim.Result {
		return optim.Result{Error: added(cell, "added") + []float64{1, 2, 3, 4, 10}[run-1]}
	})
	doc := o.Document()
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 1"),
		"Function|Metric|jDE paper|jDE ours|ODE paper|ODE ours|GOjDE paper|GOjDE ours|EOjDE paper|EOjDE ours",
		"f1|mean|1.51E−31|1.04E+02≠|6.20E−29|2.04E+02≠|4.19E−62|3.04E+02≠|*2.09E−66*|*5.40E+01*≠",
		"|sd|1.82E−31|3.54E+00?|", "|mark|+|+•|+|+•|+|+•||", "Total|+|6|13≠|8|13≠|8|13≠||")
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 2"), "Average rank|2.38|2.00≠|3.15|3.00≈|2.58|4.00≠|*1.88*|*1.00*≠")
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table A2"), "f1|*3.00E+00*|−|2.03E+02|+|3.03E+02|+|5.30E+01|*3.00E+00*|−")
	if got := o.Finding(); !strings.HasSuffix(got, "beats jDE on 12 and loses on 0 as they stand; moved, it wins on 0 and loses on 12.") {
		t.Errorf("got %q", got)
	}
	if got := movement(o).Summary(); !strings.HasSuffix(got, "EOjDE over jDE reverses, from +12 to −12; that of GOjDE over jDE stays at −12.") {
		t.Errorf("got %q", got)
	}
	if r := o.Rulings[0]; r.Verdict != "inconclusive" || !strings.Contains(paperreport.Measured(r), "fewer runs than the paper's") {
		t.Errorf("a count of significant results on 5 runs is %s: %s", r.Verdict, paperreport.Measured(r))
	}
}
