// Package parts has what every report shares: the CSV files of runs, notices, and figures.
package parts

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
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

// Datasets returns the CSV files that every command with runs writes.
func Datasets(r recorded.Results) []reports.Dataset {
	return DatasetsWith(r, measure.Pairs(r.Cells), measure.Rankings(r.Cells))
}

// DatasetsWith is Datasets for a caller that has the tests and ranks already.
func DatasetsWith(r recorded.Results, pairs []measure.Pair, rankings []measure.Ranking) []reports.Dataset {
	return []reports.Dataset{summaryDataset(r), RunsDataset(r), testsDataset(pairs), ranksDataset(rankings)}
}

// RunsDataset lists every run, with its raw error. What a result made elsewhere does not say is left
// empty. A missing run has no row, so an empty error is an infinite one.
func RunsDataset(r recorded.Results) reports.Dataset {
	return reports.Dataset{
		Name:    "runs",
		Columns: recorded.RunColumns,
		Rows: func(yield func([]any) bool) {
			for _, c := range r.Cells {
				for _, record := range c.Records {
					var seed, success, id any
					if c.Digest != "" {
						seed = record.Seed
						id = harness.RunID(c.Digest, record.Run)
					}
					if c.Digest != "" || record.Success {
						success = int(recorded.Success(record))
					}
					if !yield([]any{
						c.Algorithm, c.Problem, known(c.Dim), string(c.Setting), record.Run, seed, known(record.Evaluations),
						Field(record.Error), success, c.Instance, id,
					}) {
						return
					}
				}
			}
		},
	}
}

func summaryDataset(r recorded.Results) reports.Dataset {
	var rows [][]any
	for _, c := range r.Cells {
		row := []any{c.Algorithm, c.Problem, known(c.Dim), string(c.Setting), len(c.Records)}
		if c.Summary != nil {
			row[len(row)-1] = nil
		}
		for _, statistic := range vocab.OfErrors {
			row = append(row, Field(c.Statistic(statistic)))
		}
		rows = append(rows, append(row, c.Instance))
	}
	return Dataset("summary", []string{"algorithm", "problem", "dim", "setting", "runs", "mean", "sd", "median", "best", "worst", "instance"}, rows)
}

// testsDataset makes its rows as they are asked for, since the pairs grow with the square of the algorithms.
func testsDataset(pairs []measure.Pair) reports.Dataset {
	return reports.Dataset{
		Name:    "tests",
		Columns: []string{"problem", "dim", "setting", "a", "b", "test", "p", "p_adjusted", "effect", "note"},
		Rows: func(yield func([]any) bool) {
			for _, p := range pairs {
				if !yield([]any{p.Problem, known(p.Dim), string(p.Setting), p.A, p.B, p.Test, Field(p.P), Field(p.Adjusted), Field(p.Effect), p.Note()}) {
					return
				}
			}
		},
	}
}

func ranksDataset(rankings []measure.Ranking) reports.Dataset {
	var rows [][]any
	for _, r := range rankings {
		for i, algorithm := range r.Algorithms {
			rows = append(rows, []any{algorithm, known(r.Dim), string(r.Setting), r.Ranks[i], len(r.Means)})
		}
	}
	return Dataset("ranks", []string{"algorithm", "dim", "setting", "rank", "problems"}, rows)
}

// known leaves a count empty if it is 0.
func known(n int) any {
	if n == 0 {
		return nil
	}
	return n
}
