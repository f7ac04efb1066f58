package antipode_test

import (
	"path/filepath"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// Each example runs every cell once, on a short budget. Every printed number must find its cell.
func TestTheExamplePapersRun(t *testing.T) {
	for name, want := range map[string]struct{ numbers, unjudged int }{
		"rahnamayan2007": {90, 0},
		"rahnamayan2008": {90, 0},
		"tanabe2013":     {140, 0},
		"zhang2009":      {210, 42},
		"tanabe2014":     {150, 0},
		"brest2017":      {145, 0},
		"mirjalili2014":  {46, 23},
		"mirjalili2016":  {46, 0},
	} {
		t.Run(name, func(t *testing.T) {
			file := testkit.Must(study.ReadFile(filepath.Join("examples", name, name+".toml")))
			p := testkit.Must(fromfiles.New(file))
			request := design.Request{Runs: 1, Data: dataFor(t, file.Study.Problems[0])}
			selection := testkit.Must(paper.Select(request, p))[0]
			plan := testkit.Must(selection.Plan())
			for i := range plan.Cells {
				plan.Cells[i].Protocol.Budget = 500
			}
			records := testkit.Must(harness.Execute(t.Context(), plan, harness.Options{}))
			results := recorded.Outline(plan).With(records)
			report := testkit.Must(selection.Assess(results, harness.Revision()))

			for _, f := range report.Findings {
				if f.Runs != 1 {
					t.Errorf("%v was not run", f.Address)
				}
			}
			isUnjudged := func(f judge.Finding) bool { return f.Limit == judge.NoResult }
			unjudged := report.Counted(isUnjudged)
			if len(report.Findings) != want.numbers || len(unjudged) != want.unjudged {
				t.Errorf("%d numbers, %d unjudged", len(report.Findings), len(unjudged))
			}
			testkit.WantLines(t, testkit.Sentences(report.Document()), "Does it hold up?")
		})
	}
}

// dataFor imports the official data of a suite that cannot run without them.
func dataFor(t *testing.T, suiteName string) *catalog.Data {
	t.Helper()
	suite := catalog.SuiteOf(suiteName + "/")
	if suite.Data == nil || suite.Data.HasStandIn {
		return nil
	}
	cache := dataset.Cache(t.TempDir())
	testkit.Must(cache.Import(testkit.DataOf(t, suite.Name), []*dataset.Set{suite.Data}))
	return &catalog.Data{Cache: cache}
}
