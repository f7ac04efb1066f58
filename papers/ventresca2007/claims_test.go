package ventresca2007

import (
	"slices"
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

// ahead is a table of 250 runs, all 10 ± 1, but for a metric that is 20 for the rival in the first rows.
func ahead(metric vocab.Metric, rows []measure.TTest, n int) measure.View {
	return func(cell recorded.Key, asked vocab.Metric) float64 {
		if asked == metric && slices.ContainsFunc(rows[:n], func(t measure.TTest) bool { return t.Rival == cell }) {
			return 20
		}
		return map[vocab.Metric]float64{vocab.Mean: 10, vocab.SD: 1, measure.RunCount: 250}[asked]
	}
}

// fromRows is the case of a claim that needs a lead in so many rows.
func fromRows(metric vocab.Metric, rows []measure.TTest, least int, shows string) papertest.ClaimCase {
	return papertest.ClaimCase{Holds: ahead(metric, rows, least), Shows: shows, Fails: views{ahead(metric, rows, least-1)}}
}

// curves is a table with a value for each curve of a figure.
func (f figure) with(values ...float64) measure.View {
	return func(cell recorded.Key, _ vocab.Metric) float64 {
		return values[slices.IndexFunc(f.curves, func(c curve) bool { return c.cell == cell })]
	}
}

func TestClaims(t *testing.T) {
	ending := func(ofSA float64) measure.View {
		return papertest.Patched(figure3.with(9, 1), patch{Algorithm: sa, Metric: vocab.Mean, Value: ofSA})
	}
	papertest.Claims(t, description, map[string]papertest.ClaimCase{
		"V1": fromRows(vocab.Mean, tableI.tests(), 20, "20 of 24"),
		"V2": fromRows(vocab.Mean, tableI.tests(), 23, "23 of 24"),
		"V3": fromRows(vocab.Mean, tableII.tests(), 15, "15 of 18"),
		"V4": fromRows(vocab.Mean, tableII.tests(), 18, "18 of 18"),
		"V5": fromRows(vocab.Mean, tableIII.tests(), 10, "10 of 18"),
		"V6": {
			// A difference counts in either direction.
			Holds: papertest.Patched(ahead(vocab.Mean, tableIII.tests(), 13), patch{Functions: []string{"dejong"}, Algorithm: rsa, Metric: vocab.Mean, Value: 1}),
			Shows: "16 of 18", Fails: views{ahead(vocab.Mean, tableIII.tests(), 15)},
		},
		"V7": fromRows(vocab.SD, againstSA(osa), 19, "19 of 36"),
		"V8": {Holds: figure5.with(5510, 5490, 5000), Shows: "OSA 5510.0, RSA 5490.0, SA 5000.0", Fails: views{
			figure5.with(5511, 5500, 5000), figure5.with(5500, 5489, 5000),
		}},
		"V9": {Holds: ending(9.9), Shows: "SA 9.00E+00 and OSA 1.00E+00 at iteration 500; 9.90E+00 and 1.00E+00 at the end", Fails: views{
			figure3.with(1, 2), ending(10.1), ending(0.09),
		}},
		"V10": {Holds: figure4.with(1, 3, 2), Shows: "1.0, 3.0 and 2.0 for m = 1, 3 and 5", Fails: views{figure4.with(2, 1, 3), figure4.with(2, 3, 1)}},
		"V11": {Holds: figure5.with(1, 2, 3), Shows: "OSA 1, RSA 2, SA 3", Fails: views{figure5.with(2, 1, 3), figure5.with(1, 3, 2)}},
		"V12": {Holds: figure2.with(1, 2, 3, 4), Shows: "1.00, 2.00, 3.00 and 4.00", Fails: views{figure2.with(1, 2, 4, 3), figure2.with(1, 1, 3, 4)}},
		"V13": fromRows(vocab.Mean, tests(sa, rsa, byMoves), 15, "15 of 18"),
		"V14": {Holds: figure5.with(91, 100, 200), Shows: "OSA 91, RSA 100, SA 200", Fails: views{figure5.with(89, 100, 100), figure5.with(111, 100, 100)}},
	})
}

// The errors 1, 2, 3, 4 and 10 have the mean 4 and the variance 12.5, so a gap of 100 has t = 44.72.
func TestTheReportOnFixedRuns(t *testing.T) {
	o := papertest.MadeUp(description, design.Request{Runs: 5}, func(cell recorded.Key, run int) optim.Result {
		return optim.Result{Error: map[string]float64{sa: 100, equalCost: 100}[cell.Algorithm] + []float64{1, 2, 3, 4, 10}[run-1]}
	})
	testkit.WantLines(t, testkit.TableLines(t, o.Document(), "Table I"),
		"Function|n|m|SA μ paper|SA μ ours|SA σ paper|SA σ ours|OSA μ paper|OSA μ ours|",
		"sphere|10|1|0.000|104.000≠|0.000|3.536?|0.000|*4.000*≠|0.000|3.536?|–|open|44.72|+")
	want := "By t-tests, OSA beats SA in 36 of 36 settings. When it may spend no more evaluations than SA, it does so in 0."
	if got := o.Finding(); got != want {
		t.Errorf("got %q", got)
	}
}
