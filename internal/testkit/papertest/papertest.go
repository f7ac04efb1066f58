// Package papertest helps the tests of the papers' packages.
package papertest

import (
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// Measure runs one cell of a paper under a reading, on the official data if it needs any, and
// returns a metric.
func Measure(
	t *testing.T, p *paper.Paper, reading string, runs int, cell recorded.Key, metric vocab.Metric,
) float64 {
	t.Helper()
	request := design.Request{Seed: 1, Runs: runs, Readings: []string{reading}}
	s := testkit.Must(paper.Select(request, p))[0]
	plan := testkit.Must(s.Plan())
	if plan.Cells[0].Problem.Instance == dataset.StandIn {
		s.Options.Data = catalog.LocateData(testkit.Outside(t, testkit.CECData))
		plan = testkit.Must(s.Plan())
	}
	plan.Cells = slices.DeleteFunc(plan.Cells, func(c harness.Cell) bool {
		return c.Problem.ID != cell.Function || c.Algorithm.Label != cell.Algorithm ||
			vocab.Setting(c.Setting) != cell.Setting
	})
	records := testkit.Must(harness.Execute(t.Context(), plan, harness.Options{}))
	results := recorded.Outline(plan).With(records)
	return measure.NewExperiment(results, p.Metrics(s.Options), nil).Measured(cell, metric)
}

// Inconsistent returns what the audit of a paper finds, as "ADDRESS = RECOMPUTED".
func Inconsistent(p *paper.Paper) (found []string) {
	for _, row := range audit.Run(testkit.Must(p.Tables())) {
		if row.Answer == audit.Inconsistent {
			recomputed := paperreport.Cell(row.Meaning.Kind, row.Recomputed)
			found = append(found, row.String()+" = "+recomputed.Text)
		}
	}
	return found
}
