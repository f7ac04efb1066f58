package studyreport

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// OccasionalDatasets names the CSV files that only some comparisons have. One that is left over
// from another comparison is removed.
var OccasionalDatasets = []string{"bias", "curves", "best", "times", "placing", "scores"}

// Datasets returns the CSV files.
func (c Comparison) Datasets() []reports.Dataset {
	datasets := parts.DatasetsWith(c.Results, slices.Concat(c.Pairs, c.Across), c.Rankings)
	ours := slices.ContainsFunc(c.Cells, recorded.Cell.IsOurs)
	if ours || slices.ContainsFunc(c.Cells, contest.Traced) {
		datasets = append(datasets, curvesDataset(c.Cells))
	}
	if ours || slices.ContainsFunc(c.Cells, hasBestPoint) {
		datasets = append(datasets, bestDataset(c.Cells))
	}
	if ours {
		datasets = append(datasets, timesDataset(c.Cells))
	}
	return append(datasets, c.placed.datasets()...)
}

func hasBestPoint(c recorded.Cell) bool {
	return slices.ContainsFunc(c.Records, func(r harness.Record) bool { return len(r.Best) > 0 })
}

// byCell returns a dataset whose rows begin by naming a cell. They are made as they are asked for.
func byCell(
	name string, cells []recorded.Cell, columns []string, rowsOf func(recorded.Cell) [][]any,
) reports.Dataset {
	rows := func(yield func([]any) bool) {
		for _, c := range cells {
			key := []any{c.Algorithm, c.Problem, nil, string(c.Setting)}
			if c.Dim != 0 {
				key[2] = c.Dim
			}
			for _, row := range rowsOf(c) {
				if !yield(slices.Concat(key, row)) {
					return
				}
			}
		}
	}
	columns = append([]string{"algorithm", "problem", "dim", "setting"}, columns...)
	return reports.Dataset{Name: name, Columns: columns, Rows: rows}
}

func curvesDataset(cells []recorded.Cell) reports.Dataset {
	traced := lists.Where(cells, contest.Traced)
	budgets := map[recorded.Case]int{}
	for _, rivals := range lists.GroupBy(traced, recorded.CaseOf) {
		budgets[rivals[0].Case] = contest.LargestBudget(rivals)
	}
	columns := []string{"evaluations", "median", "low", "high"}
	return byCell("curves", traced, columns, func(c recorded.Cell) [][]any {
		return lists.Each(contest.Course(c, budgets[c.Case]), func(q contest.Quartiles) []any {
			return []any{
				q.Evaluations, parts.Field(q.Median), parts.Field(q.Lower), parts.Field(q.Upper),
			}
		})
	})
}

// A point is written as numbers, so that a first coordinate below 0 is not taken for a formula.
type point []float64

func (x point) String() string { return strings.Join(lists.Each(x, words.Exact), " ") }

func bestDataset(cells []recorded.Cell) reports.Dataset {
	return byCell("best", cells, []string{"run", "x"}, func(c recorded.Cell) [][]any {
		return lists.Each(c.Records, func(r harness.Record) []any {
			return []any{r.Run, point(r.Best)}
		})
	})
}

func timesDataset(cells []recorded.Cell) reports.Dataset {
	return byCell("times", cells, []string{"runs", "seconds"}, func(c recorded.Cell) [][]any {
		seconds, runs := contest.MeanSeconds(c)
		return [][]any{{runs, parts.Field(seconds)}}
	})
}
