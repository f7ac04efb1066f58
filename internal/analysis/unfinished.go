package analysis

import (
	"fmt"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/words"
	"github.com/antipode-bench/antipode/reports"
)

// Totals returns the number of records, and of the evaluations that they spent.
func Totals(records [][]harness.Record) (runs, evaluations int) {
	for _, cell := range records {
		runs += len(cell)
		for _, record := range cell {
			evaluations += record.Evaluations
		}
	}
	return runs, evaluations
}

// Unfinished returns a notice if some of the plan's runs are missing.
func Unfinished(plan harness.Plan, records [][]harness.Record) []string {
	runs, _ := Totals(records)
	if runs == plan.Runs() {
		return nil
	}
	return []string{fmt.Sprintf("Unfinished: %s of %s are stored, so the scale is reduced. “Missing runs” lists the rest.",
		words.Number(runs), words.Count(plan.Runs(), "run"))}
}

// MissingRuns returns a section on the cells that lack runs, if there are any.
func MissingRuns(plan harness.Plan, records [][]harness.Record) []reports.Section {
	table := &reports.Table{
		Label: "Missing runs", Caption: "The cells that lack runs. The command that began them carries on from here.", Keys: 2,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Problem"), reports.Col(reports.Words, "Algorithm"), reports.Col(reports.Numbers, "D"),
			reports.Col(reports.Words, "Setting"), reports.Col(reports.Numbers, "Stored"), reports.Col(reports.Numbers, "Missing"),
		},
	}
	for i, cell := range plan.Cells {
		if n := len(records[i]); n < cell.Runs {
			table.Add(reports.Body, reports.Text(cell.Problem.Name()), reports.Text(cell.Algorithm.Label),
				reports.Count(cell.Problem.Dim()), reports.Text(cell.Setting), reports.Count(n), reports.Count(cell.Runs-n))
		}
	}
	if table.Rows == nil {
		return nil
	}
	return []reports.Section{{Title: "Missing runs", Blocks: []reports.Block{table}}}
}
