package fromfiles_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
	"github.com/antipode-bench/antipode/optim"
)

// written reads a paper on f1 to f3 at D = 2, with more lines for its [paper] table, and rows of
// "function,algorithm,setting,metric,value".
func written(t *testing.T, lines string, rows ...string) (*paper.Paper, error) {
	t.Helper()
	dir := t.TempDir()
	testkit.Write(t, filepath.Join(dir, "numbers.csv"),
		"function,algorithm,setting,metric,value\n"+strings.Join(rows, "\n"))
	testkit.Write(t, filepath.Join(dir, "toy.toml"), `
		algorithms = ["de", "de:f=0.9", "de:f=0.9,cr=0.1"]
		problems = ["yao13/f1", "yao13/f2", "yao13/f3"]
		dims = 2
		budget = 77
		[paper]
		published = "numbers.csv"
		`+lines)
	file, err := study.ReadFile(filepath.Join(dir, "toy.toml"))
	if err != nil {
		return nil, err
	}
	return fromfiles.New(file)
}

func plannedForDE(p *paper.Paper, functions ...string) []string {
	selection := testkit.Must(paper.Select(design.Request{Functions: functions}, p))[0]
	cells := lists.Where(testkit.Must(selection.Plan()).Cells, func(c harness.Cell) bool {
		return c.Algorithm.Label == "de"
	})
	return lists.Each(cells, func(c harness.Cell) string {
		return fmt.Sprint(c.Problem.ID, " ", c.Setting, " ", c.Protocol.Budget)
	})
}

// wantCells checks which of our cells each printed number is compared with; "" is none.
func wantCells(t *testing.T, p *paper.Paper, want ...string) {
	t.Helper()
	o := papertest.MadeUp(p, design.Request{}, func(recorded.Key, int) optim.Result {
		return optim.Result{Error: 1}
	})
	got := lists.Each(o.Findings, func(f judge.Finding) string {
		if f.Runs == 0 {
			return ""
		}
		cell := f.Meaning.Cell
		return fmt.Sprint(cell.Function, " ", cell.Algorithm, " ", cell.Setting)
	})
	if !slices.Equal(got, want) {
		t.Errorf("the cells are %q, want %q", got, want)
	}
}

func TestBudgetsByFunction(t *testing.T) {
	p := testkit.Must(written(t, `budgets = [
		{ functions = ["F1", "f2"], evaluations = 1e3, setting = "G = 10" },
		{ functions = "f1", evaluations = 2000, setting = "g=20" },
	]`, "f1,de,dim=2;g=10,mean,1", "f1,de,g=20;dim=2,mean,1", "f1,de,g=20,sd,1", "f2,de,,mean,1",
		"f3,de,dim=2,mean,1", "f1,de,dim=2,mean,1", "f1,de,dim=3;g=10,mean,1"))
	want := []string{
		"f1 dim=2;g=10 1000", "f1 dim=2;g=20 2000", "f2 dim=2;g=10 1000", "f3 dim=2 77",
	}
	if got := plannedForDE(p); !slices.Equal(got, want) {
		t.Errorf("the plan is %q", got)
	}
	wantCells(t, p, "f1 de dim=2;g=10", "f1 de dim=2;g=20", "f1 de dim=2;g=20", "f2 de dim=2;g=10",
		"f3 de dim=2", "", "")

	doc := onRisingErrors(p).Document()
	testkit.WantLines(t, testkit.Sentences(doc),
		"Evaluations that a run may spend: 77 on f3; 1,000 on f1 and f2; 2,000 on f1.")
	testkit.WantLines(t, testkit.TableLines(t, doc, "Algorithms"),
		"de:f=0.9|differential evolution, rand/1/bin|np=100, f=0.9, cr=0.9,")
}

func TestAPapersOwnNamesOfFunctions(t *testing.T) {
	p := testkit.Must(written(t, `functions = { f1 = "yao13/f9", Ball = "yao13/F2" }
		budgets = { functions = "f1", evaluations = 5 }`,
		"f1,de,,mean,1", "ball,de,,mean,1", "f3,de,,mean,1",
		"f2,de,dim=2,mean,1", "f9,de,dim=2,mean,1"))
	planned := []string{"f2 dim=2 77", "f3 dim=2 77", "f9 dim=2 5"}
	if got := plannedForDE(p); !slices.Equal(got, planned) {
		t.Errorf("the plan is %q", got)
	}
	if got := plannedForDE(p, "f1"); !slices.Equal(got, []string{"f9 dim=2 5"}) {
		t.Errorf("the plan for f1 is %q", got)
	}
	wantCells(t, p, "f9 de dim=2", "f2 de dim=2", "f3 de dim=2", "", "")
	if want := "We run the paper's Ball as yao13/F2 and f1 as yao13/f9."; p.Caveat != want {
		t.Errorf("the caveat is %q", p.Caveat)
	}
}

func TestAParameterInAPrintedSetting(t *testing.T) {
	p := testkit.Must(written(t, "", "f1,de,dim=2,mean,1", "f1,DE,F=0.9;dim=2,mean,1",
		"f1,de,cr=0.1;f=0.9,mean,1", "f1,de,dim=2;f=0.7,mean,1"))
	wantCells(t, p, "f1 de dim=2", "f1 de:f=0.9 dim=2", "f1 de:f=0.9,cr=0.1 dim=2", "")
}

// Our runs of f1 have the errors 1 to 30, with the sd 8.8, and those of f2 ten times as much.
func onRisingErrors(p *paper.Paper) *paperreport.Report {
	return papertest.MadeUp(p, design.Request{}, func(cell recorded.Key, run int) optim.Result {
		if cell.Function == "f2" {
			run *= 10
		}
		return optim.Result{Error: float64(run)}
	})
}

func TestAnUnjudgedDeviationExcusesNoMean(t *testing.T) {
	rows := []string{"f1,de,,mean,2.0", "f1,de,,sd,500.0"}
	allJudged := onRisingErrors(testkit.Must(written(t, "", rows...)))
	if got := allJudged.Findings[0]; got.Verdict != verdict.Inconclusive {
		t.Errorf("beside that sd, the mean is %s", got.Verdict)
	}
	o := onRisingErrors(testkit.Must(written(t, `caveat = "Mind this."
		unjudged = { metrics = "sd", reason = "it is a misprint." }`, rows...)))
	testkit.WantLines(t, testkit.DatasetLines(t, o.Datasets(), "cells"), "1,f1,de,,sd,500,8.803,")
	testkit.WantLines(t, testkit.DatasetLines(t, o.Datasets(), "answer"), "toy,no,1,1,1")
	testkit.WantLines(t, testkit.Sentences(o.Document()), "Background: read with care. Mind this. "+
		"The study file leaves 1 number without a verdict: it is a misprint. A difference")
	if got := paperreport.Remark(o.Findings[1]); got != "it is a misprint" {
		t.Errorf("the remark is %q", got)
	}
}

func TestUnjudgedNumbersMeetEveryCondition(t *testing.T) {
	p := testkit.Must(written(t, `[[paper.unjudged]]
		tables = "1"
		functions = "f1"
		algorithms = "de"
		settings = "g=1"
		reason = "r"`,
		"f1,de,dim=2;g=1,mean,1", "f1,de,dim=2;g=10,mean,1", "f2,de,dim=2;g=1,mean,1",
		"f1,other,dim=2;g=1,mean,1", "f1,de,dim=2,mean,1"))
	for i, entry := range testkit.Must(p.Tables()).Entries {
		if (entry.Meaning.NotCheckable != "") != (i == 0) {
			t.Errorf("%v has the reason %q", entry.Address, entry.Meaning.NotCheckable)
		}
	}
}

func TestTheFindingOnOneAlgorithmsMeans(t *testing.T) {
	for rows, want := range map[string]string{
		"f1,de,,mean,15.0 f2,de,,mean,150.0": "Of 2 printed means, none differs from ours.",
		"f1,de,,mean,90.0 f1,de,,sd,1.0 f2,de,,mean,1.0 f3,de,,mean,15.0": "Of 3 printed means, " +
			"2 differ from ours. Ours is lower on f1, and higher on f2.",
	} {
		p := testkit.Must(written(t, "", strings.Fields(rows)...))
		if got := onRisingErrors(p).Finding(); got != want {
			t.Errorf("%s: %q", rows, got)
		}
	}
}

func TestMistakesInAPapersParticulars(t *testing.T) {
	for _, c := range []struct{ lines, want string }{
		{`budgets = { functions = "f1" }`, "line 8: budgets takes tables with evaluations"},
		{`budgets = { evaluations = 0.5 }`, "line 8: evaluations takes a whole number"},
		{
			`budgets = { evaluations = 9, functions = "f4" }`,
			`[[paper.budgets]]: unknown function "f4"`,
		},
		{
			`budgets = [{ evaluations = 8 }, { evaluations = 9 }]`,
			"f1 has two budgets with one setting",
		},
		{`functions = ["f1"]`, "line 8: functions takes a table"},
		{`functions = { f1 = "f9" }`, "line 8: functions takes a table"},
		{`functions = { f1 = "yao13/f99" }`, "f99"},
		{`functions = { a = "yao13/f1", b = "yao13/f1" }`, `b = "yao13/f1" must name one function`},
		{`functions = { a = "yao13/f1", A = "yao13/f2" }`, "differ only in letter case"},
		{`unjudged = { metrics = "mean" }`, "line 8: unjudged takes tables with a reason"},
		{`unjudged = { metrics = "sd", reason = "r" }`, `[[paper.unjudged]]: unknown metric "sd"`},
		{`unjudged = { settings = "g=1", reason = "r" }`, "picks no printed number"},
	} {
		_, err := written(t, c.lines, "f1,de,,mean,1")
		if !usage.IsMistake(err) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: error %v, want a usage error with %q", c.lines, err, c.want)
		}
	}
}
