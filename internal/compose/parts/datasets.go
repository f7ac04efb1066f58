// Package parts has what every report shares: the CSV files of runs, notices, and figures.
package parts

import (
	"cmp"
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
func DatasetsWith(
	r recorded.Results, pairs []measure.Pair, rankings []measure.Ranking,
) []reports.Dataset {
	return []reports.Dataset{
		summaryDataset(r), RunsDataset(r), testsDataset(pairs), ranksDataset(rankings),
	}
}

// RunsDataset lists every run, with its raw error. What a result made elsewhere does not say is
// left empty. A missing run has no row, so an empty error is an infinite one.
func RunsDataset(r recorded.Results) reports.Dataset {
	columns, directed := withDirection(r, recorded.RunColumns)
	rows := func(yield func([]any) bool) {
		for _, c := range r.Cells {
			for _, record := range c.Records {
				if !yield(directed(runRow(c, record), c)) {
					return
				}
			}
		}
	}
	return reports.Dataset{Name: "runs", Columns: columns, Rows: rows}
}

// withDirection adds a last column for the direction, if some cell is maximised. It also returns
// what completes a row.
func withDirection(
	r recorded.Results, columns []string,
) ([]string, func([]any, recorded.Cell) []any) {
	if !slices.ContainsFunc(r.Cells, recorded.Cell.Maximised) {
		return columns, func(row []any, _ recorded.Cell) []any { return row }
	}
	directed := func(row []any, c recorded.Cell) []any {
		return append(row, string(cmp.Or(c.Better, vocab.Lower)))
	}
	return append(slices.Clone(columns), recorded.BetterColumn), directed
}

func runRow(c recorded.Cell, record harness.Record) []any {
	var seed, success, id any
	ours := c.IsOurs()
	if ours {
		seed = record.Seed
		id = harness.RunID(c.Digest, record.Run)
	}
	if ours || record.Success {
		success = int(recorded.Success(record))
	}
	return []any{
		c.Algorithm, c.Problem, known(c.Dim), string(c.Setting), record.Run, seed,
		known(record.Evaluations), Field(record.Error), success, c.InstanceOf(record.Run), id,
	}
}

func summaryDataset(r recorded.Results) reports.Dataset {
	columns := []string{"algorithm", "problem", "dim", "setting", "runs"}
	for _, statistic := range vocab.OfErrors {
		columns = append(columns, string(statistic))
	}
	columns, directed := withDirection(r, append(columns, "instance"))
	var rows [][]any
	for _, c := range r.Cells {
		var runs any // unknown for a summary
		if c.Summary == nil {
			runs = len(c.Records)
		}
		row := []any{c.Algorithm, c.Problem, known(c.Dim), string(c.Setting), runs}
		for _, statistic := range vocab.OfErrors {
			row = append(row, Field(c.Statistic(statistic)))
		}
		rows = append(rows, directed(append(row, c.InstancesRun()), c))
	}
	return Dataset("summary", columns, rows)
}

// testsDataset makes its rows as they are asked for, since the pairs grow with the square of the
// algorithms.
func testsDataset(pairs []measure.Pair) reports.Dataset {
	columns := []string{
		"problem", "dim", "setting", "a", "b", "test", "p", "p_adjusted", "effect", "note",
	}
	rows := func(yield func([]any) bool) {
		for _, p := range pairs {
			row := []any{
				p.Problem, known(p.Dim), string(p.Setting), p.A, p.B, p.Test,
				Field(p.P), Field(p.Adjusted), Field(p.Effect), p.Note(),
			}
			if !yield(row) {
				return
			}
		}
	}
	return reports.Dataset{Name: "tests", Columns: columns, Rows: rows}
}

func ranksDataset(rankings []measure.Ranking) reports.Dataset {
	var rows [][]any
	for _, r := range rankings {
		for i, algorithm := range r.Algorithms {
			row := []any{algorithm, known(r.Dim), string(r.Setting), r.Ranks[i], len(r.Means)}
			rows = append(rows, row)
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
