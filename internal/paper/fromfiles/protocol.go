package fromfiles

import (
	"cmp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// protocolSection says what the study file had us run, since a reader of the report may lack it.
func protocolSection(cells []recorded.Cell) reports.Section {
	return reports.Section{
		Title:  "What we ran",
		Blocks: []reports.Block{algorithmsTable(cells), budgetsTable(cells)},
	}
}

func algorithmsTable(cells []recorded.Cell) *reports.Table {
	t := &reports.Table{
		Label:   "Algorithms",
		Caption: "Every parameter, the defaults too.",
		Keys:    1,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Algorithm"),
			reports.Col(reports.Prose, "What it is"),
			reports.Col(reports.Prose, "Parameters"),
		},
	}
	for _, cell := range lists.FirstOfEach(cells, recorded.AlgorithmOf) {
		about, pairs, _ := catalog.Settings(cell.Spec) // both are empty for a user's program
		what := cmp.Or(about.Summary, cell.Spec)
		t.Add(reports.Body, reports.Texts(cell.Algorithm, what, strings.Join(pairs, ", "))...)
	}
	return t
}

func budgetsTable(cells []recorded.Cell) *reports.Table {
	t := &reports.Table{
		Label:   "Budgets",
		Caption: "The evaluations that a run may spend.",
		Keys:    1,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Evaluations"),
			reports.Col(reports.Prose, "Functions"),
		},
	}
	groups := lists.GroupBy(cells, func(c recorded.Cell) int { return c.Budget })
	slices.SortFunc(groups, func(a, b []recorded.Cell) int { return a[0].Budget - b[0].Budget })
	for _, group := range groups {
		functions := "all"
		if len(groups) > 1 {
			ids := lists.Distinct(group, func(c recorded.Cell) string { return c.Function })
			functions = strings.Join(ids, ", ")
		}
		t.Add(reports.Body, reports.Texts(words.Number(group[0].Budget), functions)...)
	}
	return t
}
