package paper_test

import (
	"math"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/suites"
)

var (
	countKind = &judge.Kind{Tolerance: verdict.Magnitude}
	rateKind  = &judge.Kind{Tolerance: verdict.Share, Statistic: judge.Rate, LeastDecimals: 2}
	gainKind  = &judge.Kind{Tolerance: verdict.Gain}
	winsKind  = &judge.Kind{Tolerance: verdict.Count, Whole: true}
)

func nfe(view measure.View, function string) float64 {
	return view(recorded.Key{Function: function}, "nfe")
}

// toy prints rows of "function,metric,value". Its derived metrics compare a function with "tight".
func toy(rows ...string) *paper.Paper {
	text := "table,function,algorithm,setting,metric,value,note\n"
	for i, row := range rows {
		function, rest, _ := strings.Cut(row, ",")
		text += strings.Repeat("I", i+1) + "," + function + ",,," + rest + ",\n"
	}
	return &paper.Paper{
		Design: design.Design{Runs: 100},
		Metrics: func(design.Options) map[vocab.Metric]measure.Formula {
			return map[vocab.Metric]measure.Formula{
				"sr": {PerRun: func(r harness.Record) float64 { return measure.Indicator(r.Success) }},
				"nfe": {Given: "sr", PerRun: func(r harness.Record) float64 {
					if !r.Success {
						return math.NaN()
					}
					return float64(r.Evaluations)
				}},
			}
		},
		Numbers: judge.Numbers{Published: []byte(text), Meaning: func(a published.Address) judge.Meaning {
			cell := recorded.Key{Function: a.Function}
			return map[vocab.Metric]judge.Meaning{
				"nfe":  {Kind: countKind, Cell: cell, Metric: "nfe"},
				"sr":   {Kind: rateKind, Cell: cell, Metric: "sr"},
				"gain": {Kind: gainKind, Derived: func(v measure.View) float64 { return nfe(v, a.Function)/nfe(v, "tight") - 1 }},
				"wins": {Kind: winsKind, Derived: func(v measure.View) float64 { return measure.Indicator(nfe(v, a.Function) < nfe(v, "tight")) }},
			}[a.Metric]
		}},
	}
}

// assess judges a paper by 100 runs a function with a mean count of 1000. The sd is about 10 for "tight" and 500
// for "loose", so Student's 3.078 standard errors of a difference are 4.4 and 218.7. "never" has no success.
func assess(p *paper.Paper) *paperreport.Report {
	var plan harness.Plan
	var records [][]harness.Record
	for function, spread := range map[string]int{"tight": 10, "loose": 500, "never": 0} {
		plan.Cells = append(plan.Cells, harness.Cell{Problem: suites.Problem{ID: function}, Runs: 100})
		var cell []harness.Record
		for i := range 100 {
			cell = append(cell, harness.Record{Result: optim.Result{Evaluations: 1000 + spread*(i%2*2-1), Success: spread > 0}})
		}
		records = append(records, cell)
	}
	return testkit.Must(paper.Selection{Paper: p}.Assess(recorded.Outline(plan).With(records), ""))
}

func TestVerdictOnTheFirstRow(t *testing.T) {
	for rows, want := range map[string]verdict.Verdict{
		"tight,nfe,1004":                   verdict.Reproduced,
		"tight,nfe,1005":                   verdict.Close,
		"tight,nfe,1005 tight,sr,0.04":     verdict.Reproduced, // a mean of four runs is less sure
		"tight,nfe,1111":                   verdict.Close,
		"tight,nfe,1112":                   verdict.Differs,
		"tight,nfe,1.1e3":                  verdict.Close,
		"tight,nfe,1e3":                    verdict.Reproduced,
		"loose,nfe,1219":                   verdict.Inconclusive,
		"loose,nfe,1220":                   verdict.Differs,
		"tight,nfe,":                       verdict.NotCheckable,
		"absent,nfe,1000":                  verdict.NotCheckable,
		"tight,sr,0.92":                    verdict.Reproduced, // Fisher's p is 0.0068
		"tight,sr,0.9":                     verdict.Close,      // 0.0015
		"tight,sr,0.89":                    verdict.Differs,
		"never,sr,1":                       verdict.Differs,
		"never,nfe,1000 never,sr,0.05":     verdict.Inconclusive,
		"never,nfe,1000 never,sr,0.5":      verdict.Differs,
		"loose,gain,0.040":                 verdict.Reproduced,
		"loose,gain,0.180":                 verdict.Inconclusive,
		"loose,gain,0.260":                 verdict.Differs,
		"never,gain,0.1 never,sr,1":        verdict.Differs,
		"absent,gain,0.000 absent,nfe,100": verdict.NotCheckable,
	} {
		if got := assess(toy(strings.Fields(rows)...)).Findings[0]; got.Verdict != want {
			t.Errorf("%s: %s with %v, want %s", rows, got.Verdict, got.Measured, want)
		}
	}
}

func TestANumberPrintedTwiceCountsOnce(t *testing.T) {
	o := assess(toy("tight,nfe,", "tight,nfe,1000", "tight,nfe,2000"))
	if score := o.Score(nil); len(score) != 1 || score[verdict.Reproduced] != 1 || o.Findings[2].Verdict != verdict.Differs {
		t.Errorf("score %v, and the repeat is %s", score, o.Findings[2].Verdict)
	}
}

func TestClaims(t *testing.T) {
	for _, c := range []struct {
		function string
		above    float64
		want     verdict.Verdict
	}{
		{"tight", 990, verdict.Holds}, {"loose", 990, verdict.Inconclusive}, {"loose", 1010, verdict.Inconclusive},
		{"tight", 1010, verdict.Fails}, {"never", 0, verdict.Inconclusive}, {"absent", 0, verdict.NotCheckable},
	} {
		p := toy("tight,nfe,1000")
		p.Claims = []judge.Claim{{
			Test: func(v measure.View) judge.Evidence {
				count := nfe(v, c.function)
				return judge.Evidence{Holds: count > c.above, Figures: judge.Say("%s", reports.Fixed(0), count)}
			},
		}}
		if got := assess(p).Rulings[0]; got.Verdict != c.want {
			t.Errorf("%s above %v: %s with the support %v, want %s", c.function, c.above, got.Verdict, got.Support, c.want)
		}
	}
}

func TestAuditAllowsForRounding(t *testing.T) {
	for rows, want := range map[string]audit.Answer{
		"a,nfe,15 tight,nfe,10 a,gain,0.60": audit.Consistent, // up to 15.5/9.5 − 1 = 0.63
		"a,nfe,15 tight,nfe,10 a,gain,0.66": audit.Inconsistent,
		"a,nfe, tight,nfe,10 a,gain,0.50":   audit.Undecidable,
		"a,nfe,8 tight,nfe,10 a,wins,1":     audit.Consistent,
		"a,nfe,8 tight,nfe,10 a,wins,0":     audit.Inconsistent,
		"a,nfe,10 tight,nfe,10 a,wins,1":    audit.Undecidable,
		"a,nfe,10.4 a,nfe,10":               audit.Consistent,
		"a,nfe,11 a,nfe,10":                 audit.Inconsistent,
	} {
		if audit := audit.Run(testkit.Must(toy(strings.Fields(rows)...).Tables())); len(audit) != 1 || audit[0].Answer != want {
			t.Errorf("%s: %+v, want %s", rows, audit, want)
		}
	}
}

// With failures at 20,000, a mean of 2140 at a rate of 0.94 has an sd of 4512 or more, so t = 2.5. One
// of 2900 at 0.90 has 5700, so t = 3.3.
func TestFailedRunsThatCountWidenThePapersSpread(t *testing.T) {
	for rate, want := range map[string]verdict.Verdict{"0.90": verdict.Differs, "0.94": verdict.Inconclusive, "1.00": verdict.Differs} {
		mean := map[string]string{"0.90": "2900", "0.94": "2140", "1.00": "2140"}[rate]
		p := toy("tight,nfe,"+mean, "tight,sr,"+rate)
		p.Metrics = func(design.Options) map[vocab.Metric]measure.Formula {
			return map[vocab.Metric]measure.Formula{"nfe": {PerRun: recorded.Evaluations, FailureCost: 20000}, "sr": {PerRun: recorded.Success}}
		}
		if got := assess(p).Findings[0].Verdict; got != want {
			t.Errorf("%s at a rate of %s is %s, want %s", mean, rate, got, want)
		}
	}
}

func TestClaimsAndNumbersReachTheReportAsTheyAre(t *testing.T) {
	above := func(id, function string, limit float64) judge.Claim {
		return judge.Claim{ID: id, Text: "Above", Rule: "A rule.", Published: "much", Test: func(v measure.View) judge.Evidence {
			return judge.Evidence{Holds: nfe(v, function) > limit, Figures: judge.Say("%s", reports.Fixed(0), nfe(v, function))}
		}}
	}
	p := toy("tight,nfe,1500", "loose,nfe,1150", "tight,sr,1")
	p.Kinds = []*judge.Kind{countKind}
	p.Sections = func(*paperreport.Report) []reports.Section { return nil }
	p.Claims = []judge.Claim{above("A", "tight", 900), above("B", "tight", 1100), above("C", "loose", 999), above("D", "loose", 1001), above("E", "tight", 1100)}
	p.Claims[4].Ours = true
	o := assess(p)
	want := verdict.Grounds{Checkable: 3, Checked: 3, Covered: 3, Agreeing: 1, Differing: 1, Claims: 4, FailedClaims: 1}
	if got := o.Grounds(); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	doc := o.Document()
	testkit.WantLines(t, testkit.DatasetLines(t, o.Datasets(), "claims"), "B,Above,much,1000,fails,A rule.,0", "E,Ours: Above,")
	testkit.WantLines(t, testkit.TableLines(t, doc, "Rules and figures"),
		"No.|Claim|Rule|Published|Ours|Support|Verdict", "A|Above|A rule.|much|1000|1.000|holds•")
	testkit.WantLines(t, testkit.Sentences(doc), "Claim B fails. Above. Published: much. Ours: 1000.")
	outside := testkit.TableLines(t, doc, "Outside tolerance")
	testkit.WantLines(t, outside, "I|tight||evaluation count of |1500|1000≠|998|1002|", "II|loose||evaluation count of |1150|1000?|")
	if len(outside) != 3 {
		t.Errorf("outside tolerance: %q", outside)
	}
	if got := o.Nearness(countKind, "count", 0.2, 0.1); got != "Of 2 counts, ours is within 20% for 1 and within 10% for 0." {
		t.Errorf("got %q", got)
	}
	if points := o.Scatter(countKind).Points[1]; points.Name != "differs" || points.X[0] != 1500 || points.Y[0] != 1000 {
		t.Errorf("the picture has %+v", points)
	}
}
