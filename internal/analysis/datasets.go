package analysis

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// Field returns a number as a dataset holds it: nil if it is not finite.
func Field(v float64) any {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return nil
	}
	return v
}

// Dataset returns a dataset of rows that are already in memory.
func Dataset(name string, columns []string, rows [][]any) reports.Dataset {
	return reports.Dataset{Name: name, Columns: columns, Rows: slices.Values(rows)}
}

// RunsDataset lists every run.
func RunsDataset(plan harness.Plan, records [][]harness.Record) reports.Dataset {
	return reports.Dataset{
		Name:    "runs",
		Columns: []string{"algorithm", "problem", "dim", "setting", "run", "seed", "evaluations", "error", "success", "id"},
		Rows: func(yield func([]any) bool) {
			for i, cell := range plan.Cells {
				key := cell.Key(plan.Seed)
				for _, r := range records[i] {
					if !yield([]any{
						cell.Algorithm.Label, cell.Problem.Name(), cell.Problem.Dim(), cell.Setting,
						r.Run, r.Seed, r.Evaluations, Field(r.Error), int(Indicator(r.Success)), harness.RunID(key, r.Run),
					}) {
						return
					}
				}
			}
		},
	}
}

// SummaryDataset describes the final errors of each sample.
func SummaryDataset(samples []Sample) reports.Dataset {
	var rows [][]any
	for _, s := range samples {
		quantile := func(p float64) any { return Field(OrNaN(stats.Quantile(s.Errors, p))) }
		rows = append(rows, []any{
			s.Algorithm, s.Problem, dimField(s.Dim), s.Setting, len(s.Errors),
			Field(OrNaN(stats.Mean(s.Errors))), Field(OrNaN(stats.SD(s.Errors))), quantile(0.5), quantile(0), quantile(1),
		})
	}
	return Dataset("summary", []string{"algorithm", "problem", "dim", "setting", "runs", "mean", "sd", "median", "best", "worst"}, rows)
}

// TestsDataset lists the tests between pairs of algorithms.
func TestsDataset(pairs []Pair) reports.Dataset {
	var rows [][]any
	for _, p := range pairs {
		rows = append(rows, []any{
			p.Problem, dimField(p.Dim), p.Setting, p.A, p.B, p.Test, Field(p.P), Field(p.Adjusted), Field(p.Effect), p.Reason,
		})
	}
	return Dataset("tests", []string{"problem", "dim", "setting", "a", "b", "test", "p", "p_adjusted", "effect", "note"}, rows)
}

// RanksDataset lists the average ranks.
func RanksDataset(rankings []Ranking) reports.Dataset {
	var rows [][]any
	for _, r := range rankings {
		for i, algorithm := range r.Algorithms {
			rows = append(rows, []any{algorithm, dimField(r.Dim), r.Setting, r.Ranks[i], len(r.Means)})
		}
	}
	return Dataset("ranks", []string{"algorithm", "dim", "setting", "rank", "problems"}, rows)
}

func dimField(dim int) any {
	if dim == 0 {
		return nil
	}
	return dim
}
