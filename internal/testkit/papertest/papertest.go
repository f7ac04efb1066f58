// Package papertest helps the tests of the papers' packages.
package papertest

import (
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/cecdata"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

// Measure runs one cell of a paper under a reading, on the official data if it needs any, and returns a metric.
func Measure(t *testing.T, p *paper.Paper, reading string, runs int, cell measure.Key, metric string) float64 {
	t.Helper()
	s := testkit.Must(paper.Request{Seed: 1, Runs: runs, Readings: []string{reading}}.Resolve(p))[0]
	plan := testkit.Must(s.Plan())
	if plan.Cells[0].Problem.Suite == cec2013.Suite {
		s.Options.Data = cecdata.Locate(testkit.Outside(t, testkit.CECData))
		plan = testkit.Must(s.Plan())
	}
	plan.Cells = slices.DeleteFunc(plan.Cells, func(c harness.Cell) bool {
		return measure.Key{Function: c.Problem.ID, Algorithm: c.Algorithm.Label, Setting: c.Setting} != cell
	})
	records := testkit.Must(harness.Execute(t.Context(), plan, harness.Options{}))
	return measure.NewExperiment(measure.Outline(plan).With(records), p.Metrics(s.Options), nil).Measured(cell, metric)
}

// Inconsistent returns what the audit of a paper finds, as "ADDRESS = RECOMPUTED".
func Inconsistent(p *paper.Paper) (found []string) {
	for _, row := range testkit.Must(p.Tables()).Audit() {
		if row.Answer == paper.Inconsistent {
			found = append(found, row.String()+" = "+row.Meaning.Kind.Cell(row.Recomputed).Text)
		}
	}
	return found
}
