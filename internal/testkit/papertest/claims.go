package papertest

import (
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

// A ClaimCase has made-up tables on which a claim holds and fails.
type ClaimCase struct {
	Holds measure.View
	Shows string // its figures there
	// Fails has a table for each part of the rule, which misses that part alone.
	Fails []measure.View
}

// Claims checks every claim of a paper against its case.
func Claims(t *testing.T, p *paper.Paper, cases map[string]ClaimCase) {
	t.Helper()
	for _, claim := range p.Claims {
		c := cases[claim.ID]
		if c.Holds == nil || len(c.Fails) == 0 {
			t.Errorf("claim %s needs a table on which it holds, and one on which it fails",
				claim.ID)
			continue
		}
		if e := claim.Test(c.Holds); !e.Holds || e.Figures.String() != c.Shows {
			t.Errorf("claim %s should hold with %q, and is %v with %q",
				claim.ID, c.Shows, e.Holds, e.Figures)
		}
		for i, view := range c.Fails {
			if e := claim.Test(view); e.Holds {
				t.Errorf("claim %s should fail on table %d, and holds with %q",
					claim.ID, i+1, e.Figures)
			}
		}
	}
}

// A Patch is a value for some cells. A field that is left empty matches any.
type Patch struct {
	Functions []string
	Algorithm string
	Setting   vocab.Setting
	Metric    vocab.Metric
	Value     float64
}

// Patched returns a table with some values replaced. A later patch wins.
func Patched(base measure.View, patches ...Patch) measure.View {
	return func(cell recorded.Key, metric vocab.Metric) float64 {
		for _, p := range slices.Backward(patches) {
			onFunction := p.Functions == nil || slices.Contains(p.Functions, cell.Function)
			onCell := matches(p.Algorithm, cell.Algorithm) && matches(p.Setting, cell.Setting)
			if onFunction && onCell && matches(p.Metric, metric) {
				return p.Value
			}
		}
		return base(cell, metric)
	}
}

func matches[T ~string](wanted, key T) bool { return wanted == "" || wanted == key }

// Constant is the table with one value everywhere.
func Constant(value float64) measure.View {
	return func(recorded.Key, vocab.Metric) float64 { return value }
}

// MadeUp judges a paper by made-up runs, numbered from 1.
func MadeUp(
	p *paper.Paper, request design.Request, result func(cell recorded.Key, run int) optim.Result,
) *paperreport.Report {
	s := testkit.Must(paper.Select(request, p))[0]
	results := recorded.Outline(testkit.Must(s.Plan()))
	for i, cell := range results.Cells {
		results.Cells[i].Instance = ""
		for run := 1; run <= cell.Runs; run++ {
			record := harness.Record{Run: run, Result: result(cell.Key(), run)}
			results.Cells[i].Records = append(results.Cells[i].Records, record)
		}
	}
	return testkit.Must(s.Assess(results, ""))
}
