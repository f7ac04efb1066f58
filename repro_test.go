package antipode_test

import (
	"fmt"
	"math"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/workspace"
	"github.com/antipode-bench/antipode/papers/xu2019"
)

// ANTIPODE_REPRO=full runs every paper whole. ANTIPODE_REPRO_READING=KEY=VALUE tries another reading, and
// ANTIPODE_REPRO_SEED another seed.
var fullScale = os.Getenv("ANTIPODE_REPRO") == "full"

// subsets says what each paper runs by default. A paper that is not listed runs whole.
var subsets = map[string]design.Request{
	// 34 cheap functions of all four types; F23 is a known disagreement.
	"xu2019": {Runs: 30, Functions: strings.Fields(`F7 F9 F10 F11 F12 F14 F16 F20 F23 F26 F27 F28 F30 F32 F33 F34 F35
		F36 F37 F38 F39 F40 F41 F42 F44 F45 F46 F47 F48 F52 F53 F54 F57 F58`)},
	"ventresca2007": {Runs: 60},
	"guo2016":       {Runs: 10},
	"sarkhel2017":   {Runs: 2},
}

// A bar is the share of its main numbers that a paper must reach at full scale.
type bar struct {
	what  string
	share float64
	met   func(judge.Finding) bool
}

func within(gap, share float64) bar {
	return bar{fmt.Sprintf("within %v%%", 100*gap), share, func(f judge.Finding) bool { return math.Abs(f.Measured-f.Value) <= gap*f.Value }}
}

func among(what string, share float64, verdicts ...verdict.Verdict) bar {
	return bar{what, share, func(f judge.Finding) bool { return slices.Contains(verdicts, f.Verdict) }}
}

var bars = map[string][]bar{
	"xu2019":          {within(0.10, 0.93), within(0.05, 0.85)},
	"salehinejad2014": {within(0.20, 0.80), within(0.10, 0.70)},
	"ventresca2007":   {among("within sampling error", 84.0/90, verdict.Reproduced, verdict.Inconclusive)},
	"guo2016":         {among("within a factor of 10", 46.0/52, verdict.Reproduced, verdict.Close)},
}

var answers = map[string]verdict.Answer{
	"xu2019":          verdict.Largely,
	"salehinejad2014": verdict.Largely,
	"ventresca2007":   verdict.Largely,
	"guo2016":         verdict.InPart,
	"sarkhel2017":     verdict.CannotBeChecked,
}

func TestRepro(t *testing.T) {
	for _, p := range workspace.Papers {
		t.Run(p.Name, func(t *testing.T) {
			request := subsets[p.Name]
			if fullScale {
				request = design.Request{}
			}
			request.Readings = lists.Where(strings.Fields(os.Getenv("ANTIPODE_REPRO_READING")), func(reading string) bool {
				_, err := paper.Select(design.Request{Readings: []string{reading}}, p)
				if _, ofAny := paper.Select(design.Request{Readings: []string{reading}}, workspace.Papers...); ofAny != nil {
					t.Fatal(ofAny)
				}
				return err == nil
			})
			outcome := reproduce(t, p, request)
			known := knownDisagreements(t, p)

			for _, findings := range lists.GroupBy(outcome.Findings, func(f judge.Finding) string { return f.Table }) {
				t.Run(strings.TrimPrefix(findings[0].Place(), "the "), func(t *testing.T) {
					if findings[0].Limit == judge.OnStandIn {
						testkit.Missing(t, "the official CEC-2013 data, in "+testkit.CECData+" or from `"+dataset.CEC2013.Mend()+"`")
					}
					for _, complaint := range known.complaints(findings) {
						t.Error(complaint)
					}
				})
			}
			t.Run("claims", func(t *testing.T) { known.checkClaims(t, outcome.Rulings) })
			if checked := outcome.Score(nil).Checked() + outcome.ClaimScore().Checked(); (checked == 0) != (p.Reconstruction != "") {
				t.Errorf("%d numbers and claims were checked; only a reconstruction has none, and it may have no other", checked)
			}
			if fullScale {
				checkBars(t, outcome)
				if got := outcome.Grounds().Answer(); got != answers[p.Name] {
					t.Errorf("the answer is %s, and the README has %s", got, answers[p.Name])
				}
			}
			t.Log(outcome.Scorecard())
		})
	}
}

var xu = paper.Unseal(xu2019.Paper)

// The regression must notice the two mistakes that a reader of the pseudo-code would most likely make.
func TestReproBites(t *testing.T) {
	for _, c := range []struct{ reading, function string }{{"update=synchronous", "F41"}, {"bounds=clamp", "F48"}} {
		subset := subsets[xu.Name]
		if !slices.Contains(subset.Functions, c.function) {
			t.Fatalf("%s is not in the subset", c.function)
		}
		subset.Functions, subset.Readings = []string{c.function}, []string{c.reading}
		complaints := knownDisagreements(t, xu).complaints(reproduce(t, xu, subset).Findings)
		if len(complaints) < 10 {
			t.Fatalf("%s draws only these complaints on %s: %q", c.reading, c.function, complaints)
		}
		t.Logf("%s draws %d complaints, such as: %s", c.reading, len(complaints), complaints[0])
	}
}

func TestReproNoticesADisagreementThatEnded(t *testing.T) {
	outcome := reproduce(t, xu, design.Request{Runs: 30, Functions: []string{"F41"}})
	known := disagreements{{"table": "2", "function": "F41", "algorithm": "de", "setting": "tr=0", "metric": "nfe", "expect": "differs"}}
	if complaints := known.complaints(outcome.Findings); len(complaints) != 1 || !strings.Contains(complaints[0], "now agrees") {
		t.Errorf("complaints: %q", complaints)
	}
}

func TestReproBoundsABorderlineNumber(t *testing.T) {
	outcome := reproduce(t, xu, design.Request{Runs: 30, Functions: []string{"F23"}})
	count := outcome.Counted(func(f judge.Finding) bool { return f.Function == "F23" && f.Metric == "nfe" })[:1]
	for high, want := range map[string]int{"1e6": 0, count[0].Text: 1} {
		known := disagreements{{"table": "*", "function": "*", "algorithm": "*", "setting": "*", "metric": "*", "expect": "borderline", "low": "0", "high": high}}
		if complaints := known.complaints(count); len(complaints) != want {
			t.Errorf("up to %s: %q", high, complaints)
		}
	}
}

func reproduce(t *testing.T, p *paper.Paper, request design.Request) *paperreport.Report {
	t.Helper()
	request.Seed, request.Data = design.DefaultSeed, catalog.LocateData(os.Getenv(testkit.CECData))
	if seed := os.Getenv("ANTIPODE_REPRO_SEED"); seed != "" {
		request.Seed = testkit.Must(strconv.ParseUint(seed, 10, 64))
	}
	selections, err := paper.Select(request, p)
	if err != nil {
		t.Fatal(err)
	}
	plan := testkit.Must(selections[0].Plan())
	plan.Cells = slices.DeleteFunc(plan.Cells, func(c harness.Cell) bool { return c.Problem.Variant })
	records := testkit.Must(harness.Execute(t.Context(), plan, harness.Options{}))
	return testkit.Must(selections[0].Assess(recorded.Outline(plan).With(records), harness.Revision()))
}

func checkBars(t *testing.T, outcome *paperreport.Report) {
	t.Helper()
	checked := outcome.Counted(func(f judge.Finding) bool {
		return f.Meaning.Kind == outcome.Kinds[0] && f.Verdict != verdict.NotCheckable
	})
	for _, b := range bars[outcome.Design.Name] {
		if met := len(lists.Where(checked, b.met)); float64(met) < b.share*float64(len(checked))-1e-9 {
			t.Errorf("%d of %d numbers are %s; the bar is a share of %.3f", met, len(checked), b.what, b.share)
		}
	}
}

// disagreements are the rows of testdata/known/PAPER.csv, whose keys may hold * as a wildcard. The
// first row that matches applies. It expects "differs", and the number must then stay outside
// tolerance; or "borderline", for one so near the tolerance that the seed decides. A borderline row
// names one number, and excuses it only while our value lies between its low and high.
type disagreements []map[string]string

func knownDisagreements(t *testing.T, p *paper.Paper) disagreements {
	t.Helper()
	if p.Reconstruction != "" {
		return nil
	}
	known := testkit.ReadCSV(t, "testdata/known/"+p.Name+".csv")
	for _, row := range known {
		namesOne := !strings.Contains(row["function"]+row["algorithm"]+row["setting"]+row["metric"], "*")
		bounded := row["expect"] == "borderline" && namesOne && row["low"] != "" && row["high"] != ""
		openClaim := row["expect"] == "open" && row["table"] == "claim"
		if row["reason"] == "" || row["expect"] != "differs" && !bounded && !openClaim {
			t.Errorf("%v needs a reason, and must expect differs, or be one borderline number with bounds", row)
		}
	}
	return known
}

// row returns the first row that matches, or nil.
func (d disagreements) row(keys map[string]string) map[string]string {
rows:
	for _, row := range d {
		for column, key := range keys {
			if !testkit.Must(path.Match(row[column], key)) {
				continue rows
			}
		}
		return row
	}
	return nil
}

func (d disagreements) complaints(findings []judge.Finding) (complaints []string) {
	for _, f := range findings {
		row := d.row(map[string]string{
			"table": f.Table, "function": f.Function, "algorithm": f.Algorithm, "setting": string(f.Setting), "metric": string(f.Metric),
		})
		bound := func(column string) float64 { return testkit.Must(strconv.ParseFloat(row[column], 64)) }
		values := fmt.Sprintf("%v: published %s, measured %.6g over %d runs, tolerance %s", f.Address, f.Text, f.Measured, f.Runs, f.Meaning.Kind.Tolerance.Text)
		differs := f.Verdict == verdict.Differs
		switch expect := row["expect"]; {
		case expect == "" && differs:
			complaints = append(complaints, values+": differs")
		case expect == "borderline" && differs && !(bound("low") <= f.Measured && f.Measured <= bound("high")):
			complaints = append(complaints, values+": listed as borderline, but outside its bounds")
		case expect == "differs" && f.Agrees():
			complaints = append(complaints, values+": listed as a known disagreement, but now agrees")
		}
	}
	return complaints
}

// checkClaims reads the rows whose table is "claim", and whose function is the claim's number. At full
// scale a listed claim must fail, and one that is not listed must hold, unless it is "open": too
// near its rule for our runs to settle.
func (d disagreements) checkClaims(t *testing.T, rulings []judge.Ruling) {
	t.Helper()
	for _, r := range rulings {
		row := d.row(map[string]string{"table": "claim", "function": r.ID})
		want := map[string]verdict.Verdict{"": verdict.Holds, "differs": verdict.Fails}[row["expect"]]
		undecided := r.Verdict == verdict.Inconclusive || r.Verdict == verdict.NotCheckable
		switch {
		case r.Verdict == want, undecided && (!fullScale || d == nil):
		case row["expect"] == "open" && r.Verdict != verdict.Fails && r.Verdict != verdict.NotCheckable:
		default:
			t.Errorf("claim %s, %s: published %s, measured %s: %s, against what testdata/known expects", r.ID, r.Text, r.Published, paperreport.Measured(r), r.Verdict)
		}
	}
}
