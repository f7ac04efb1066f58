package studyreport

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/read/recorded"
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
	doc := testkit.Must(OfImport(results, "", nil, nil)).Document()
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 1b"),
		"Problem|control mean|control sd|near mean|near sd|near test|"+
			"skewed mean|skewed sd|skewed test",
		"f1|*3.00E+00*|1.58E+00|5.50E+00|1.58E+00|=|2.00E+01|4.42E+01|=")
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 1c"),
		"Problem|control median|near median|near A|near test|skewed median|skewed A|skewed test",
		"f1|3.00E+00|5.50E+00|0.12|=|*3.00E−01*|0.80|=")
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 1a"),
		"control|*1.00*|control|control", "near|2.00|0 / 1 / 0|0 / 1 / 0")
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
		{"cec2013/f1", nil, "|*0.00E+00*|0.00E+00|*0.00E+00*|0.00E+00|="},
		{"cec2013/f1", new(0.0), "|*0.00E+00*|0.00E+00|3.00E−14|0.00E+00|−"},
		{"yao13/f1", nil, "|*0.00E+00*|0.00E+00|3.00E−14|0.00E+00|−"},
		{"yao13/f1", new(1e-13), "|*0.00E+00*|0.00E+00|*0.00E+00*|0.00E+00|="},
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
	doc := testkit.Must(OfImport(results, "", nil, nil)).Document()
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 1b"), "+ / = / −|||||1 / 0 / 0")
}

func TestThreeConstantRunsShowNoDifference(t *testing.T) {
	doc := studyOf(study.Study{}, in("f1", "", cell("a", 1, 1, 1)), in("f1", "", cell("b", 2, 2, 2)))
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 1b"), "f1|*1.00E+00*|0.00E+00|2.00E+00|0.00E+00|–")
}
