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
		Blocks: []reports.Block{algorithmsTable(cells), budgets(cells)},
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

// budgets names the functions of each budget, if there are several.
func budgets(cells []recorded.Cell) reports.Paragraph {
	groups := lists.GroupBy(cells, func(c recorded.Cell) int { return c.Budget })
	slices.SortFunc(groups, func(a, b []recorded.Cell) int { return a[0].Budget - b[0].Budget })
	clauses := lists.Each(groups, func(group []recorded.Cell) string {
		clause := words.Number(group[0].Budget)
		if len(groups) == 1 {
			return clause
		}
		functions := lists.Distinct(group, func(c recorded.Cell) string { return c.Function })
		return clause + " on " + words.List(functions)
	})
	return reports.Paragraph{
		Lead: "Evaluations that a run may spend:",
		Text: strings.Join(clauses, "; ") + ".",
	}
}
