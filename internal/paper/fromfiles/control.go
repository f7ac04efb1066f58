package fromfiles

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

func isMark(r published.Row) bool { return r.Metric == vocab.Mark && r.Legible() }

func isCount(r published.Row) bool {
	_, counts := judge.CountedMarks[r.Metric]
	return counts && r.Legible()
}

// algorithmsOf leaves out the optima, which belong to no algorithm.
func algorithmsOf(rows []published.Row) []string {
	results := lists.Where(rows, func(r published.Row) bool { return r.Metric != vocab.Optimum })
	return lists.Distinct(results, func(r published.Row) string { return r.Algorithm })
}

// findControl takes the named algorithm, or else the only one without marks, or else the only one
// without marks and counts of them. A table without marks may have none.
func findControl(rows []published.Row, name string) (string, error) {
	algorithms := algorithmsOf(rows)
	if name != "" {
		return usage.PickName("control", name, algorithms)
	}
	for _, shows := range []func(published.Row) bool{isMark, isCount} {
		rivals := algorithmsOf(lists.Where(rows, shows))
		algorithms = slices.DeleteFunc(algorithms, func(a string) bool {
			return slices.Contains(rivals, a)
		})
		if len(algorithms) == 1 {
			return algorithms[0], nil
		}
	}
	if !slices.ContainsFunc(rows, isMark) {
		return "", nil
	}
	return "", usage.Errorf("the table does not show which algorithm the marks are against; give " +
		"--control, or control in a study file")
}
