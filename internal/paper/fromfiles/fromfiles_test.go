package fromfiles_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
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

// judged gives rows of "function,algorithm,metric,value" their verdicts. Our 30 runs of de have the
// errors 1 to 29 and 165: the mean 20, the median 15.5 and the sd 28.6. Those of jde are all 3e-14.
func judged(suite string, rows ...string) *paperreport.Report {
	return judgedByOurs(toy(suite, rows...))
}

func toy(suite string, rows ...string) *paper.Paper {
	file := study.File{
		Study: study.Study{Algorithms: []string{"de", "jde"}, Problems: []string{suite}, Dims: []int{2}, Runs: 30, Control: "jde"},
		Paper: &study.Paper{Name: "toy", Numbers: []byte("function,algorithm,metric,value\n" + strings.Join(rows, "\n"))},
	}
	if !strings.Contains(string(file.Paper.Numbers), "jde") {
		file.Study.Control = ""
	}
	return testkit.Must(fromfiles.New(file))
}

func judgedByOurs(p *paper.Paper) *paperreport.Report {
	return papertest.MadeUp(p, design.Request{}, func(cell recorded.Key, run int) optim.Result {
		switch {
		case cell.Algorithm == "jde":
			return optim.Result{Error: 3e-14}
		case run == 30:
			return optim.Result{Error: 165}
		}
		return optim.Result{Error: float64(run)}
	})
}

func TestVerdictOnTheFirstRow(t *testing.T) {
	for rows, want := range map[string]verdict.Verdict{
		"f1,de,best,8.5":                    verdict.Inconclusive,
		"f1,de,best,9.5":                    verdict.Differs, // nine of ours are below it
		"f1,de,best,1e-9":                   verdict.Inconclusive,
		"f1,de,worst,22.5":                  verdict.Inconclusive,
		"f1,de,worst,21.5":                  verdict.Differs,
		"f1,de,worst,1e9":                   verdict.Inconclusive,
		"f1,de,median,16.0":                 verdict.Reproduced,
		"f1,de,median,26.5":                 verdict.Inconclusive,
		"f1,de,median,27.5":                 verdict.Differs,
		"f1,de,sd,42.0":                     verdict.Reproduced,
		"f1,de,sd,44.0":                     verdict.Inconclusive,
		"f1,de,sd,3.0":                      verdict.Inconclusive,
		"f1,de,sd,2.8":                      verdict.Differs,
		"f1,de,mean,900.0":                  verdict.Inconclusive, // one rare run
		"f1,de,mean,900.0 f1,de,sd,4900.0":  verdict.Inconclusive,
		"f1,de,mean,900.0 f1,de,sd,100.0":   verdict.Differs,
		"f1,de,mean,4.0 f1,de,sd,4.0":       verdict.Inconclusive,
		"f1,de,mean,4.0 f1,de,sd,1.0":       verdict.Differs, // t is only 3.06, but most of ours are out of reach
		"f1,jde,median,0":                   verdict.Differs,
		"f1,jde,median,0 f2,jde,median,1.5": verdict.Reproduced, // the column has one decimal

		// A rare run in the paper's sample hides the difference that ours shows.
		"f1,de,mark,~ f1,de,mean,20.0 f1,de,sd,28.6 f1,jde,mean,30.0 f1,jde,sd,164.0": verdict.Inconclusive,
		"f1,de,mark,- f1,de,mean,20.0 f1,de,sd,28.6 f1,jde,mean,30.0 f1,jde,sd,164.0": verdict.Differs,
		"f1,de,mark,- f1,de,mean,20.0 f1,de,sd,28.6 f1,jde,mean,90.0 f1,jde,sd,1.0":   verdict.Differs,
	} {
		if got := judged("yao13/f1", strings.Fields(rows)...).Findings[0]; got.Verdict != want {
			t.Errorf("%s: %s with %v, want %s", rows, got.Verdict, got.Measured, want)
		}
	}
}

func TestAPaperHasTheFloorOfItsSuite(t *testing.T) {
	for _, printed := range []string{"0", "5.7E-14"} {
		if got := judged("cec2013/f1", "f1,jde,median,"+printed).Findings[0]; got.Verdict != verdict.Reproduced {
			t.Errorf("%s is %s", printed, got.Verdict)
		}
	}
}

// Twelve cells of twelve with a run above all of ours have a chance of 1 in 4096.
func TestRareRunsDoNotExcuseAWholeTable(t *testing.T) {
	var rows []string
	for f := range 12 {
		rows = append(rows, fmt.Sprintf("f%d,de,mean,900.0", f+1))
	}
	if o := judged("yao13", rows...); o.Score(nil)[verdict.Differs] != 12 || o.Answer() != "No" {
		t.Errorf("twelve: %v, %s", o.Score(nil), o.Answer())
	}
	if o := judged("yao13", rows[:5]...); o.Score(nil)[verdict.Inconclusive] != 5 || o.Answer() != "Undecided" {
		t.Errorf("five: %v, %s", o.Score(nil), o.Answer())
	}
}

func TestTheReportOnFixedRuns(t *testing.T) {
	o := judged("yao13/f1", strings.Fields(`f1,de,mean,21.0 f1,de,sd,30.0 f1,de,median,40.0 f1,de,best,0.5 f1,de,worst,170.0
		f1,jde,mean,3.00E-14 f1,jde,sd, f2,de,mean,1.0`)...)
	doc := o.Document()
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 1"),
		"Function|Setting|de mean error paper|de mean error ours|de standard deviation paper|",
		"f1||21.0|2.00E+01•|30.0|2.86E+01•|40.0|1.55E+01≠|0.5|1.00E+00?|170.0|1.65E+02•|3.00E−14|3.00E−14•|illeg.|0.00E+00○")
	testkit.WantLines(t, testkit.TableLines(t, doc, "Verdicts"), "Median errors|10%|0|0|0|1|0", "All||4|0|1|1|2")
	testkit.WantLines(t, testkit.DatasetLines(t, o.Datasets(), "cells"),
		"table,function,algorithm,setting,metric,published,measured,low,high,runs,verdict",
		"1,f1,de,,mean,21,20,9.307,30.69,30,reproduced", "1,f1,de,,worst,170,165,,,30,reproduced")
	testkit.WantLines(t, testkit.DatasetLines(t, o.Datasets(), "answer"), "paper,answer,checked,not_checkable,differs", "toy,in-part,6,2,1")

	sentences := testkit.Sentences(doc)
	want := []string{
		"Background: what the paper claims. It prints 8 results for de and jde. The study file names no further claim.",
		"Does it hold up? In part. We checked 6 of its 7 checkable numbers. Of those, 1 differs from ours, which chance does not explain.",
		"What we found. In 1 of 1 comparison, an algorithm with the lowest printed mean error has the lowest in our runs too.",
		"How near we come. Our median lies between the printed best and worst in 1 of 1 cell. " +
			"Only numbers of de differ.",
	}
	if !slices.Equal(sentences[:4], want) {
		t.Errorf("page one opens with:\n%s", strings.Join(sentences[:4], "\n"))
	}
	testkit.WantLines(t, sentences, "No cause known (1 number). Table 1 gives 40.0 as the median error of de on f1; we find 1.55E+01.")

	brief := o.Brief()
	brief.Files = []string{"report.pdf", "report.html"}
	brief.Notices = []string{"A note."}
	overview := paperreport.Overview([]paperreport.Brief{brief})
	testkit.WantLines(t, testkit.TableLines(t, overview, "Answers"), "toy|*In part*|4 reproduced, 1 inconclusive, 1 differs, 2 not checkable||PDF|HTML")
	if overview.Notices != nil {
		t.Errorf("the overview opens with %q", overview.Notices)
	}
}

func TestAnAnswerNeedsFiveRuns(t *testing.T) {
	p := toy("yao13/f1", "f1,de,median,3.0")
	for runs, want := range map[int]verdict.Answer{4: verdict.Undecided, 5: verdict.Yes} {
		o := papertest.MadeUp(p, design.Request{Runs: runs}, func(recorded.Key, int) optim.Result { return optim.Result{Error: 3} })
		if got := o.Grounds().Answer(); got != want {
			t.Errorf("%d runs give %s", runs, got)
		}
	}
}
