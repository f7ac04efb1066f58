package salehinejad2014

import (
	"strings"
	"testing"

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

func ones(patches ...patch) measure.View {
	return papertest.Patched(papertest.Constant(1), patches...)
}

func slowerOn(n int, rival string) measure.View {
	return ones(patch{Functions: functions[:n], Algorithm: rival, Metric: nfc, Value: 2})
}

func each(metric vocab.Metric, values ...float64) measure.View {
	var patches []patch
	for i, algorithm := range algorithms {
		patches = append(patches, patch{Algorithm: algorithm, Metric: metric, Value: values[i]})
	}
	return ones(patches...)
}

// supplying has the survivors from DE, Type-I and Type-II: early, then late.
func supplying(counts ...float64) measure.View {
	var patches []patch
	for i, source := range sources {
		patches = append(patches, patch{Metric: survivorsOf(source, early), Value: counts[i]}, patch{Metric: survivorsOf(source, late), Value: counts[3+i]})
	}
	return ones(patches...)
}

func chances(at2, at200, at1000 float64) measure.View {
	return ones(patch{Setting: "dim=2", Value: at2}, patch{Setting: "dim=200", Value: at200}, patch{Setting: "dim=1000", Value: at1000})
}

func TestClaims(t *testing.T) {
	leading := each(earlyError, 2, 1, 1)
	const supplied = "DE, Type-I and Type-II supply 15.0, 5.0 and 30.0 early, and 25.0, 10.0 and 15.0 late"
	papertest.Claims(t, description, map[string]papertest.ClaimCase{
		"1": {Holds: slowerOn(15, de), Shows: "15 of 28", Fails: views{slowerOn(14, de), slowerOn(28, ode)}},
		"2": {Holds: slowerOn(15, ode), Shows: "15 of 28", Fails: views{slowerOn(14, ode), slowerOn(28, de)}},
		"3": {Holds: each(sr, 0.5, 0.5, 1), Shows: "DE 0, ODE 0, ODE-II 28", Fails: views{each(nfc, 1, 3, 2), each(nfc, 3, 1, 2)}},
		"4": {Holds: each(nfc, 3, 2, 1), Shows: "DE 3, ODE 2, ODE-II 1", Fails: views{each(nfc, 1, 3, 2), each(nfc, 3, 1, 2)}},
		"5": {Holds: each(sr, 0.9, 0.8, 0.7), Shows: "DE 0.900, ODE 0.800, ODE-II 0.700", Fails: views{each(sr, 0.8, 0.9, 0.7), each(sr, 0.8, 0.7, 0.9)}},
		"6": {Holds: leading, Shows: "ODE-II leads early on 3 of 3; DE ends level or ahead on 3", Fails: views{
			papertest.Patched(leading, patch{Functions: plotted[:1], Metric: earlyError, Value: 1}),
			papertest.Patched(leading, patch{Functions: plotted[2:], Algorithm: de, Metric: lastError, Value: 2}),
		}},
		"7": {Holds: supplying(15, 5, 30, 25, 10, 15), Shows: supplied, Fails: views{
			supplying(31, 5, 30, 35, 10, 15), supplying(15, 31, 30, 25, 10, 15), supplying(15, 5, 30, 25, 10, 31), supplying(15, 5, 30, 14, 10, 15),
		}},
		"8": {Holds: supplying(15, 5, 30, 25, 10, 15), Shows: supplied, Fails: views{
			supplying(4, 5, 30, 25, 10, 15), supplying(15, 5, 30, 25, 10, 9), supplying(15, 5, 30, 25, 4, 15),
		}},
		"9": {Holds: chances(0.48, 0.55, 0.56), Shows: "48.0%, 55.0% and 56.0% at d = 2, 200 and 1000", Fails: views{
			chances(0.56, 0.55, 0.56), chances(0.48, 0.55, 0.571), chances(0.48, 0.51, 0.499),
		}},
		"10": {Holds: chances(0, 0.561, 0.602), Shows: "56.10% and 60.20%", Fails: views{chances(0, 0.56, 0.58), chances(0, 0.58, 0.603)}},
	})
}

// DE needs 2000 evaluations, ODE 3000, and ODE-II 1500, or 2100 if all is paid for.
func TestTheReportOnFixedRuns(t *testing.T) {
	o := papertest.MadeUp(description, design.Request{Runs: 2}, func(cell recorded.Key, _ int) optim.Result {
		return optim.Result{Evaluations: map[string]int{de: 2000, ode: 3000, odeII: 1500, paid: 2100, control: 1}[cell.Algorithm], Success: true}
	})
	testkit.WantLines(t, testkit.TableLines(t, o.Document(), "Table II"),
		"F|DE NFC paper|DE NFC ours|DE SR paper|DE SR ours|ODE NFC paper|",
		"f1|2438|2000≠|1.00|1.00•|2180|3000≠|1.00|1.00•|*1869*|*1500*≠|1.00|1.00•|1.30|1.33≈|1.17|2.00≠",
		"f3|*4477*|2000≠|1.00|1.00•|4549|3000≠|1.00|1.00•|4985|*1500*?|")
	want := "Against DE, ODE-II needs 25.0% fewer evaluations (95% interval of the saving: 25.0% to 25.0%), where " +
		"the paper saves 9.9%. If every Type-II point is evaluated, it needs 5.0% more evaluations."
	if got := o.Finding(); got != want {
		t.Errorf("got %q", got)
	}
	if got := o.Reasons(); o.Answer() != "Undecided" || !strings.Contains(got, "235 of them on fewer than 5 runs") {
		t.Errorf("on two runs the answer is %s: %s", o.Answer(), got)
	}
}
