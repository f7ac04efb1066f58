package studyreport

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/vocab"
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

// "skewed" has the lowest median and the highest mean. "near" is 2.5 above the control, for which
// Welch's p is 0.037 (SciPy): significant alone, and not after Holm's correction.
func TestTheTablesOnFixedRuns(t *testing.T) {
	results := recorded.Results{Cells: []recorded.Cell{
		cell("control", 1, 2, 3, 4, 5),
		cell("near", 3.5, 4.5, 5.5, 6.5, 7.5),
		cell("skewed", 0.1, 0.2, 0.3, 0.4, 99),
	}}
	doc := imported(study.Presentation{Test: stated.Welch}, results.Cells...)
	testkit.WantLines(t, named(t, doc, "mean-sd"),
		"Problem|control mean|near mean|skewed mean",
		"f1|*3.00E+00* (1.58E+00)|5.50E+00 (1.58E+00)=|2.00E+01 (4.42E+01)=")
	testkit.WantLines(t, named(t, doc, "median"),
		"Problem|control median|near median|near A|skewed median|skewed A",
		"f1|3.00E+00|5.50E+00|0.12|*3.00E−01*|0.80")
	testkit.WantLines(t, named(t, doc, "best-worst"),
		"f1|1.00E+00|*5.00E+00*|3.50E+00|7.50E+00|*1.00E−01*|9.90E+01")
	testkit.WantLines(t, named(t, doc, "ranks"), "control|*1.00*|control", "near|2.00|0 / 1 / 0")

	plain := study.Presentation{Test: stated.Welch, Correction: study.NoCorrection, Digits: 2}
	testkit.WantLines(t, named(t, imported(plain, results.Cells...), "mean-sd"),
		"f1|*3.0E+00* (1.6E+00)|5.5E+00 (1.6E+00)−|2.0E+01 (4.4E+01)=")
}

func imported(how study.Presentation, cells ...recorded.Cell) *reports.Document {
	results := recorded.Results{Cells: cells}
	return testkit.Must(OfImport(results, Options{Presentation: how}, nil, nil)).Document()
}

// named returns the lines of the table that has a file of some name, or nil.
func named(t *testing.T, doc *reports.Document, name string) []string {
	t.Helper()
	for _, table := range reports.Find[*reports.Table](doc) {
		if table.Name == name {
			return testkit.TableLines(t, doc, table.Label)
		}
	}
	return nil
}

func studyOf(s study.Study, cells ...recorded.Cell) *reports.Document {
	return testkit.Must(OfStudy(s, recorded.Results{Cells: cells}, "")).Document()
}

func in(problem string, setting vocab.Setting, c recorded.Cell) recorded.Cell {
	c.Problem = problem
	c.Setting = setting
	c.Digest = "0123456789ab"
	return c
}

func TestAStudyHasTheFloorOfItsSuite(t *testing.T) {
	for _, c := range []struct {
		problem string
		floor   *float64
		want    string
	}{
		{"cec2013/f1", nil, "|*0.00E+00* (0.00E+00)|*0.00E+00* (0.00E+00)="},
		{"cec2013/f1", new(0.0), "|*0.00E+00* (0.00E+00)|3.00E−14 (0.00E+00)−"},
		{"yao13/f1", nil, "|*0.00E+00* (0.00E+00)|3.00E−14 (0.00E+00)−"},
		{"yao13/f1", new(1e-13), "|*0.00E+00* (0.00E+00)|*0.00E+00* (0.00E+00)="},
	} {
		doc := studyOf(study.Study{Floor: c.floor},
			in(c.problem, "", cell("a", 0, 0, 0, 0)),
			in(c.problem, "", cell("b", 3e-14, 3e-14, 3e-14, 3e-14)))
		testkit.WantLines(t, testkit.TableLines(t, doc, "Table 1b"), c.problem+c.want)
	}
}

func TestAStudyPicturesWhatMovingTheOptimumDoes(t *testing.T) {
	control := cell("plain", 11, 12, 13, 14, 15)
	doc := studyOf(study.Study{},
		in("f1", "shift=0", control), in("f1", "shift=0", cell("opposed", 1, 2, 3, 4, 5)),
		// f2 cannot be moved.
		in("f2", "shift=0", control), in("f2", "shift=0", cell("opposed", 1, 2, 3, 4, 5)),
		in("f1", "shift=0.5", control), in("f1", "shift=0.5", cell("opposed", 21, 22, 23, 24, 25)))
	want := "on the 1 problem run at every place. " +
		"The gain of opposed over plain reverses, from +1 to −1."
	if text := strings.Join(testkit.Sentences(doc), "\n"); !strings.Contains(text, want) {
		t.Errorf("no %q in:\n%s", want, text)
	}
}

func TestTheTallyIsWinsTiesLosses(t *testing.T) {
	results := recorded.Results{Cells: []recorded.Cell{
		cell("control", 11, 12, 13, 14, 15),
		cell("better", 1, 2, 3, 4, 5),
	}}
	doc := testkit.Must(OfImport(results, Options{}, nil, nil)).Document()
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 1b"), "+ / = / −|control|1 / 0 / 0")
}

func TestThreeConstantRunsShowNoDifference(t *testing.T) {
	doc := imported(study.Presentation{Test: stated.Welch}, cell("a", 1, 1, 1), cell("b", 2, 2, 2))
	testkit.WantLines(t, named(t, doc, "mean-sd"), "f1|*1.00E+00* (0.00E+00)|2.00E+00 (0.00E+00)?")
}
