package fromfiles_test

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
	"github.com/antipode-bench/antipode/optim"
)

// stating makes a paper on Schwefel's function, whose minimum at D = 2 is −837.966.
func stating(about study.Paper, rows string) (*paper.Paper, error) {
	about.Numbers = []byte("function,algorithm,metric,value\n" + strings.ReplaceAll(rows, " ", "\n"))
	s := study.Study{Algorithms: []string{"de", "jde"}, Problems: []string{"yao13/f8"}, Dims: []int{2}, Runs: 30}
	return fromfiles.New(study.File{Study: s, Paper: &about})
}

// Every run of jde ends at 1 and every run of de at 2, but for one of jde at 100. A rank test
// favours jde, and a t-test finds nothing.
func withOneFarRun(cell recorded.Key, run int) optim.Result {
	switch {
	case cell.Algorithm == "de":
		return optim.Result{Error: 2}
	case run == 1:
		return optim.Result{Error: 100}
	}
	return optim.Result{Error: 1}
}

func TestAMarkIsOfThePapersOwnTest(t *testing.T) {
	const cells = " f8,de,mean,2.00 f8,de,sd,0.00 f8,jde,mean,4.30 f8,jde,sd,18.1"
	for _, c := range []struct {
		about      study.Paper
		mark, plus float64 // ours, and our count of +
		audited    audit.Answer
	}{
		{study.Paper{Plus: stated.Control, Test: stated.RankSum}, 1, 1, audit.Undecidable},
		{study.Paper{Plus: stated.Control, Test: stated.SignedRank}, 1, 1, audit.Undecidable},
		{study.Paper{Plus: stated.Marked, Test: stated.RankSum}, -1, 0, audit.Undecidable},
		{study.Paper{Plus: stated.Control, Test: stated.Welch}, 0, 0, audit.Inconsistent},
		{study.Paper{}, 0, 0, audit.Undecidable},
	} {
		p := testkit.Must(stating(c.about, "f8,de,mark,+ all,de,count_plus,1"+cells))
		o := papertest.MadeUp(p, design.Request{}, withOneFarRun)
		mark := o.Findings[0].Measured
		plus := o.Findings[1].Measured
		if audited := o.Audit.Rows[0].Answer; mark != c.mark || plus != c.plus || audited != c.audited {
			t.Errorf("%s, %s: the mark %v, the count %v, %s", c.about.Plus, c.about.Test, mark, plus, audited)
		}
	}
}

func TestRawValuesAreJudgedByTheirErrors(t *testing.T) {
	for mean, want := range map[string]verdict.Verdict{
		"-835.97": verdict.Reproduced,
		"-837.90": verdict.Differs, // though within 1% of ours
	} {
		p := testkit.Must(stating(study.Paper{Values: stated.Raw}, "f8,de,mean,"+mean))
		f := papertest.MadeUp(p, design.Request{}, withOneFarRun).Findings[0]
		if f.Verdict != want || f.Measured < -835.967 || f.Measured > -835.965 {
			t.Errorf("%s is %s beside %v", mean, f.Verdict, f.Measured)
		}
	}
}

func TestAMeanFarBelowZeroIsNoError(t *testing.T) {
	_, err := stating(study.Paper{}, "f8,de,mean,-835.97")
	if err == nil || !strings.Contains(err.Error(), `values = "raw"`) {
		t.Error(err)
	}
	if _, err := stating(study.Paper{}, "f8,de,mean,-1.8E-12"); err != nil {
		t.Error(err)
	}
}

func TestAStoredPaperOpensWhateverItsMeans(t *testing.T) {
	file := study.File{
		Study: study.Study{Algorithms: []string{"de"}, Problems: []string{"yao13/f8"}, Runs: 30},
		Paper: &study.Paper{Numbers: []byte("function,algorithm,metric,value\nf8,de,mean,-835.97")},
	}
	if p, err := fromfiles.Reopen(file); err != nil || len(p.Rows) != 1 {
		t.Errorf("got %v", err)
	}
}
