package studyreport

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/reports"
)

func wantText(t *testing.T, doc *reports.Document, wanted ...string) {
	t.Helper()
	text := strings.Join(testkit.Sentences(doc), "\n")
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

// Each run of b is a little worse than that of a, which only the paired test sees. The p-values are
// R's.
func TestEachTestDecidesItsMarks(t *testing.T) {
	a := cell("a", 1, 2, 3, 4, 5, 6, 7, 8)
	b := cell("b", 1.4, 2.9, 3.2, 9, 5.6, 6.7, 17, 8.1)
	slices.Reverse(b.Records) // runs pair by their number, not by their place
	for _, c := range []struct {
		test            stated.Test
		p, tally, words string
	}{
		{stated.Student, "2.687E−01", "0 / 1 / 0", "Student's t-test"},
		{stated.Welch, "2.755E−01", "0 / 1 / 0", "Welch's t-test"},
		{"", "3.823E−01", "0 / 1 / 0", "Wilcoxon's rank-sum test"},
		{stated.SignedRank, "7.812E−03", "0 / 0 / 1", "runs paired by number"},
	} {
		doc := imported(study.Presentation{Test: c.test, Digits: 4}, a, b)
		testkit.WantLines(t, named(t, doc, "p-values"), "f1|"+c.p+"|")
		testkit.WantLines(t, named(t, doc, "mean-sd"), "+ / = / −|control|"+c.tally)
		wantText(t, doc, c.words+", two-sided at 0.05, with Holm's correction over all pairs")
	}
}

// The values are R's: wilcox.test on pairs, pnorm and p.adjust.
func TestTheTestsAcrossProblems(t *testing.T) {
	means := map[string][]float64{
		"m": {1, 2, 3, 4, 5, 6, 7, 80},
		"r": {2, 4, 6, 8, 10, 12, 14, 70},
		"s": {11, 23, 35, 47, 59, 71, 83, 95},
	}
	for _, sign := range []float64{1, -1} {
		var cells []recorded.Cell
		for _, algorithm := range []string{"m", "r", "s"} {
			for i, mean := range means[algorithm] {
				c := in(fmt.Sprint("f", i), "", cell(algorithm, sign*mean))
				if sign < 0 {
					c.Better = vocab.Higher
				}
				cells = append(cells, c)
			}
		}
		doc := imported(study.Presentation{}, cells...)
		testkit.WantLines(t, named(t, doc, "signed-rank"),
			"r|8|28.0|8.0|1.95E−01|1.95E−01|not shown to differ",
			"s|8|36.0|0.0|7.81E−03|*2.34E−02*|worse")
		testkit.WantLines(t, named(t, doc, "holm"),
			"s|3.00|3.75|1.77E−04|*3.54E−04*|worse",
			"r|1.88|1.50|1.34E−01|1.34E−01|not shown to differ")
	}
}

func TestMeansThatPrintAlikeAreSetAlike(t *testing.T) {
	around := func(algorithm string, centre, step float64) recorded.Cell {
		return cell(algorithm, centre-2*step, centre-step, centre, centre+step, centre+2*step)
	}
	for _, c := range []struct {
		gap, step float64
		digits    int
		want      string
	}{
		{0.01, 1, 0, "f1|*1.00E+02* (1.58E+00)|*1.00E+02* (1.58E+00)="},
		{0.01, 1e-4, 0, "f1|*1.0000E+02* (1.58E−04)|1.0001E+02 (1.58E−04)−"},
		{0.01, 1e-4, 3, "f1|*1.00E+02* (1.58E−04)|*1.00E+02* (1.58E−04)−"},
		{1e-6, 1e-8, 0, "f1|*1.00E+02* (1.58E−08)|*1.00E+02* (1.58E−08)−"},
	} {
		doc := imported(study.Presentation{Digits: c.digits},
			around("a", 100, c.step), around("b", 100+c.gap, c.step))
		testkit.WantLines(t, named(t, doc, "mean-sd"), c.want)
		if strings.Count(c.want, "*") == 4 && strings.HasSuffix(c.want, "−") {
			wantText(t, doc, "On f1, the test tells apart runs whose means print alike")
		}
	}
}

func TestAMarkNeverFollowsADash(t *testing.T) {
	doc := imported(study.Presentation{},
		cell("a", 1, 2, 3, 4, 5), cell("b", 6, 7, 8, 9, math.Inf(1)),
		in("f2", "", cell("a", 1, 1)))
	testkit.WantLines(t, named(t, doc, "mean-sd"),
		"f1|*3.00E+00* (1.58E+00)|not finite−", "f2|*1.00E+00* (0.00E+00)|–")
}

func TestPageOne(t *testing.T) {
	at := func(dim int, c recorded.Cell) recorded.Cell {
		c = in("f1", "", c)
		c.Dim = dim
		c.Budget = 1000 * dim
		return c
	}
	low := []float64{1, 2, 3, 4, 5}
	high := []float64{6, 7, 8, 9, 10}
	wantText(t, studyOf(study.Study{Control: "b"},
		at(2, cell("a", low...)), at(2, cell("b", high...))),
		"b ranks second of 2 by mean error, behind a; of 1 comparison with a rival on a problem, "+
			"it wins 0, ties 0 and loses 1",
		"Budget. 2,000 evaluations a run.",
		"Runs. 5 runs of an algorithm on a problem, and 10 in all.")
	wantText(t, studyOf(study.Study{},
		at(2, cell("a", low...)), at(2, cell("b", high...)),
		at(3, cell("a", low...)), at(3, cell("b", low...))),
		"a ranks first of 2 (D = 2) and joint first of 2 (D = 3)", "wins 1, ties 1 and loses 0",
		"2,000 evaluations a run at D = 2 and 3,000 at D = 3.")
	wantText(t, studyOf(study.Study{}, at(2, cell("a", 1, 2, 3)), at(2, cell("b", 4, 5, 6))),
		"The runs are too few for this test")
}

// traced returns a cell whose runs fall from 100 to their final errors at evaluation 51 of 200.
func traced(algorithm string, errors ...float64) recorded.Cell {
	c := in("f1", "", cell(algorithm, errors...))
	c.Budget = 200
	for i, e := range errors {
		trace := []optim.Observation{{Evaluations: 1, Value: 100}, {Evaluations: 51, Value: e}}
		c.Records[i].Series = map[string][]optim.Observation{optim.Convergence: trace}
	}
	return c
}

func TestERTIsLeftOutUnlessARunGotThere(t *testing.T) {
	if lines := named(t, studyOf(study.Study{}, traced("a", 1, 2)), "ert"); lines != nil {
		t.Errorf("a table of dashes: %q", lines)
	}
	testkit.WantLines(t, named(t, studyOf(study.Study{}, traced("a", 0, 2)), "ert"), "f1|251|1")
}

func TestCellsWithDifferentTargetsAreTimedToTheLoosest(t *testing.T) {
	strict := traced("a", 0, 0)
	strict.Target = 1e-8
	loose := traced("b", 1e-3, 1e-3)
	loose.Target = 1e-2
	for _, cells := range [][]recorded.Cell{{strict, loose}, {loose, strict}} {
		doc := studyOf(study.Study{}, cells...)
		testkit.WantLines(t, named(t, doc, "ert"), "f1|*51*|2|*51*|2")
		wantText(t, doc, "(ERT) to an error of 0.01", "Runs have different targets")
	}
}

func TestTheFilesForDrawing(t *testing.T) {
	c := traced("a", 1e-9, 1e-9, 3, 4, 10)
	c.Records[0].Best = []float64{-0.5, 1e-20}
	c.Records[0].Seconds = 1
	c.Records[1].Seconds = 2
	results := recorded.Results{Cells: []recorded.Cell{c}}
	report := testkit.Must(OfStudy(study.Study{Floor: new(1e-8)}, results, ""))
	datasets := report.Datasets()
	testkit.WantLines(t, testkit.DatasetLines(t, datasets, "curves"),
		"algorithm,problem,dim,setting,evaluations,median,low,high",
		"a,f1,,,50,100,100,100", "a,f1,,,52,3,0,4", "a,f1,,,200,3,0,4")
	testkit.WantLines(t, testkit.DatasetLines(t, datasets, "best"),
		"algorithm,problem,dim,setting,run,x", "a,f1,,,1,-0.5 1e-20")
	testkit.WantLines(t, testkit.DatasetLines(t, datasets, "times"),
		"algorithm,problem,dim,setting,runs,seconds", "a,f1,,,2,1.5")
	apart := &reports.Document{Sections: []reports.Section{report.Document().Apart}}
	testkit.WantLines(t, named(t, apart, "run-times"), "f1|1.50E+00")
}

func TestNamesOfFilesDiffer(t *testing.T) {
	names := namer{}
	var got []string
	for _, c := range []recorded.Case{
		{Problem: "cec2017/f1", Dim: 10, Setting: "shift=0.5"},
		{Problem: "cec2017/f1", Dim: 10, Setting: "shift=-0.5"},
		{Problem: "A"}, {Problem: "../a"}, {Problem: "差"}, {Problem: "分"},
	} {
		got = append(got, names.name(c))
	}
	want := []string{
		"cec2017-f1-d10-shift-0-5", "cec2017-f1-d10-shift-minus-0-5", "a", "a-no-2", "", "no-2",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
