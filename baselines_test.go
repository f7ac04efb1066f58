package antipode_test

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/stats"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/cec2014"
	"github.com/antipode-bench/antipode/suites/cec2017"
)

// These tests hold the baselines to the published numbers that tell one algorithm from its
// relatives. The papers under examples/ check the whole tables.

// figures are the published statistics of one cell, by the name of the metric.
type figures map[string]float64

// printedIn returns one cell of the paper in examples/NAME.
func printedIn(t *testing.T, name, function, algorithm, setting string) figures {
	t.Helper()
	cell := figures{}
	for _, row := range testkit.ReadCSV(t, "examples/"+name+"/published.csv") {
		isOfAlgorithm := row["algorithm"] == algorithm
		if isOfAlgorithm && row["function"] == function && row["setting"] == setting {
			cell[row["metric"]] = testkit.Numbers(t, row["value"])[0]
		}
	}
	if len(cell) == 0 {
		t.Fatalf("%s prints nothing for %s on %s at %s", name, algorithm, function, setting)
	}
	return cell
}

// submitted returns the statistics of the runs that an entrant submitted to a competition.
func submitted(t *testing.T, entrant string, p suites.Problem) figures {
	t.Helper()
	file := "internal/judge/placing/entries/" + p.Suite + "-entries.csv"
	dim := fmt.Sprint(p.Dim())
	for _, row := range testkit.ReadCSV(t, file) {
		if row["entrant"] == entrant && row["function"] == p.ID && row["dim"] == dim {
			cell := figures{}
			for _, metric := range []string{"mean", "sd", "median", "best", "worst"} {
				cell[metric] = testkit.Numbers(t, row[metric])[0]
			}
			return cell
		}
	}
	t.Fatalf("%s submitted nothing for %s", entrant, p.Name())
	return nil
}

// finalErrors are those of some runs of a SPEC, with the seed 1.
type finalErrors struct {
	what   string
	values []float64
}

func runsOf(t *testing.T, spec string, p suites.Problem, budget, runs int) finalErrors {
	t.Helper()
	cell := harness.Cell{
		Algorithm: testkit.Must(catalog.Algorithm(spec)),
		Problem:   p,
		Protocol:  optim.Protocol{Budget: budget},
		Runs:      runs,
	}
	plan := harness.Plan{Seed: 1, Cells: []harness.Cell{cell}}
	records := testkit.Must(harness.Execute(t.Context(), plan, harness.Options{}))[0]
	values := lists.Each(records, func(r harness.Record) float64 { return r.Error })
	return finalErrors{what: cell.String(), values: values}
}

func (e finalErrors) median() float64 { return testkit.Must(stats.Median(e.values)) }

// wantMean is the t-test of a paper's verdicts. Without a printed sd it takes ours.
func (e finalErrors) wantMean(t *testing.T, printed figures, paperRuns int) {
	t.Helper()
	sd, hasSD := printed["sd"]
	if !hasSD {
		sd = math.NaN()
	}
	samples := verdict.Samples{Ours: e.values, PaperRuns: paperRuns}
	if !samples.MeanAgrees(verdict.Printed{Value: printed["mean"]}, sd) {
		t.Errorf("%s ends at %.4g, and the published runs have %v", e.what, e.values, printed)
	}
}

func (e finalErrors) wantMedian(t *testing.T, least, most float64) {
	t.Helper()
	if median := e.median(); !(median >= least && median <= most) {
		t.Errorf("%s has the median %.6g, want %.6g to %.6g", e.what, median, least, most)
	}
}

func yao(function string) suites.Problem {
	return testkit.Must(catalog.Problem("yao23/"+function, 0, nil))
}

func officialProblem(t *testing.T, suite, function string, dim int) suites.Problem {
	t.Helper()
	load := cec2014.Load
	if suite == cec2017.Suite {
		load = cec2017.Load
	}
	problems := testkit.Must(load(os.DirFS(testkit.DataOf(t, suite)), dim))
	isWanted := func(p suites.Problem) bool { return p.ID == function }
	return problems[slices.IndexFunc(problems, isWanted)]
}

// The short runs show the rate of convergence. Where the sd exceeds the mean, a few runs rule that
// mean, and the median lies some powers of ten below it.
func TestJADEAgainstItsPaper(t *testing.T) {
	for _, c := range []struct {
		function    string
		generations int
		lower       float64 // the median is at least the printed mean over this
	}{
		{"f6", 100, 2}, {"f9", 1000, 3}, {"f10", 500, 3},
		{"f12", 500, 100}, {"f13", 500, 100}, {"f8", 1000, 3},
		{"f1", 1500, 1e12},
		{"f2", 2000, math.Inf(1)}, // its runs span some twenty powers of ten
	} {
		for archive := range 2 {
			setting := fmt.Sprintf("dim=30;archive=%d;generations=%d", archive, c.generations)
			printed := printedIn(t, "zhang2009", c.function, "jade", setting)
			spec := fmt.Sprint("jade:archive=", archive)
			ours := runsOf(t, spec, yao(c.function), 100*(c.generations+1), 7)
			if c.function == "f8" && archive == 1 {
				// The printed 7.1 is three runs of 50 in the next basin, at 118.4.
				ours.wantMedian(t, 1e-6, 1e-3)
				continue
			}
			ours.wantMedian(t, printed["mean"]/c.lower, printed["mean"]*min(c.lower, 3))
		}
	}
}

// JADE's paper gives no coefficients for its PSO. These are inferred, so this checks the code and
// not our defaults.
func TestPSOAgainstJADEsPaper(t *testing.T) {
	const spec = "pso:np=100,w=0.6,c=1.7"
	shortRuns := map[string]int{"f6": 100, "f8": 1000, "f9": 1000, "f10": 500}
	for function, generations := range shortRuns {
		setting := fmt.Sprint("dim=30;generations=", generations)
		printed := printedIn(t, "zhang2009", function, "pso", setting)
		runsOf(t, spec, yao(function), 100*(generations+1), 10).wantMean(t, printed, 50)
	}
	mean := printedIn(t, "zhang2009", "f1", "pso", "dim=30;generations=1500")["mean"]
	runsOf(t, spec, yao("f1"), 150_100, 5).wantMedian(t, mean/1e4, mean*10)
}

// Leaders that move down in rank, as in the paper's text, would end near 4e-31 on f1.
func TestGWOAgainstItsPaper(t *testing.T) {
	for _, function := range []string{"f1", "f2", "f4", "f10"} {
		mean := printedIn(t, "mirjalili2014", function, "gwo", "dim=30")["mean"]
		runsOf(t, "gwo", yao(function), 15_000, 15).wantMedian(t, mean/10, mean*10)
	}
	mean := printedIn(t, "mirjalili2014", "f6", "gwo", "dim=30")["mean"]
	runsOf(t, "gwo", yao("f6-smooth"), 15_000, 15).wantMean(t, figures{"mean": mean}, 30)
}

func TestLSHADEAgainstItsSubmittedRuns(t *testing.T) {
	const program = "lshade:archived=trial,zero-cr=recovers"
	for _, function := range []string{"f13", "f15", "f16"} {
		p := officialProblem(t, cec2014.Suite, function, 10)
		runsOf(t, program, p, 100_000, 11).wantMean(t, submitted(t, "L-SHADE", p), 51)
	}
	f4 := officialProblem(t, cec2014.Suite, "f4", 10)
	runsOf(t, program, f4, 100_000, 11).wantMedian(t, 34.775, 34.785)
}

func TestJSOAgainstItsSubmittedRuns(t *testing.T) {
	for _, function := range []string{"f5", "f8", "f27", "f29", "f30"} {
		p := officialProblem(t, cec2017.Suite, function, 10)
		theirs := submitted(t, "jSO", p)
		ours := runsOf(t, "jso", p, 100_000, 7)
		ours.wantMedian(t, theirs["best"]-0.005, theirs["worst"]+0.005)
		if function != "f27" && function != "f30" { // there one run in another basin rules the mean
			ours.wantMean(t, theirs, 51)
		}
	}
	p := officialProblem(t, cec2017.Suite, "f5", 30)
	runsOf(t, "jso", p, 300_000, 7).wantMean(t, submitted(t, "jSO", p), 51)
}

// The figures are computed from the 25 runs that the authors published with their program. On these
// two functions jSO has the means 1.8 and 2.0.
func TestLSRTDEAgainstItsAuthorsRuns(t *testing.T) {
	for function, theirs := range map[string]figures{
		"f5": {"mean": 0.59698, "sd": 0.75991},
		"f8": {"mean": 0.27859, "sd": 0.53887},
	} {
		p := officialProblem(t, cec2017.Suite, function, 10)
		runsOf(t, "lsrtde", p, 100_000, 15).wantMean(t, theirs, 25)
	}
}

// This is the study of `antipode bias` at D = 10, with a tenth of its budget and 5 runs.
func TestBiasFindsGWOAndWOAAlone(t *testing.T) {
	s := study.BiasStudy()
	s.Algorithms = strings.Fields("gwo woa pso jso")
	s.Dims = []int{10}
	s.Budget /= 10
	s.Runs = 5
	s.Seed = 1
	plan, _, err := s.Plan(nil)
	if err != nil {
		t.Fatal(err)
	}
	records := testkit.Must(harness.Execute(t.Context(), plan, harness.Options{}))
	cells := recorded.Outline(plan).With(records).Cells
	found := lists.Each(lists.GroupBy(cells, recorded.AlgorithmOf), contest.BiasOf)
	biased, unbiased := contest.Biased, contest.NoEvidence
	want := []contest.BiasVerdict{biased, biased, unbiased, unbiased}
	if got := lists.Each(found, contest.Bias.Verdict); !slices.Equal(got, want) {
		t.Errorf("the verdicts are %v, from %+v", got, found)
	}
}
