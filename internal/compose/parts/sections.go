package parts

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// MissingRuns returns a section on the cells that lack runs, if there are any.
func MissingRuns(r recorded.Results) []reports.Section {
	table := &reports.Table{
		Label:   "Missing runs",
		Caption: "The cells that lack runs. The command that began them carries on from here.",
		Keys:    2,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Problem"),
			reports.Col(reports.Words, "Algorithm"),
			reports.Col(reports.Numbers, "D"),
			reports.Col(reports.Words, "Setting"),
			reports.Col(reports.Numbers, "Stored"),
			reports.Col(reports.Numbers, "Missing"),
		},
	}
	for _, cell := range r.Cells {
		stored := len(cell.Records)
		if stored < cell.Runs {
			table.Add(reports.Body,
				reports.Text(cell.Problem),
				reports.Text(cell.Algorithm),
				reports.Count(cell.Dim),
				reports.Text(string(cell.Setting)),
				reports.Count(stored),
				reports.Count(cell.Runs-stored),
			)
		}
	}
	return TableSection("Missing runs", table)
}

// TableSection returns a section of one table, unless the table has no rows.
func TableSection(title string, table *reports.Table) []reports.Section {
	if table.Rows == nil {
		return nil
	}
	return []reports.Section{{Title: title, Blocks: []reports.Block{table}}}
}

// Provenance returns the last section of a report: what was run, and the command that makes it
// again.
func Provenance(r recorded.Results, revision, command string) reports.Section {
	_, runs, evaluations := r.Totals()
	text := fmt.Sprintf("Antipode %s, numerical revision %s, master seed %d: %s in %s, with %s.",
		version.String(), revision, r.Seed, words.Count(runs, "run"),
		words.Count(len(r.Cells), "cell"), words.Count(evaluations, "evaluation"))
	withData := lists.Where(r.Cells, func(c recorded.Cell) bool { return dataOf(c) != nil })
	for _, cells := range lists.GroupBy(withData, dataOf) {
		instances := lists.Distinct(cells, func(c recorded.Cell) string { return c.Instance })
		set := dataOf(cells[0])
		text += fmt.Sprintf(" %s was run on %s data.", set.Title, words.List(instances))
	}
	if i := slices.IndexFunc(r.Cells, hasInstances); i >= 0 {
		c := r.Cells[i]
		instances := c.Instances[:min(c.Runs, len(c.Instances))]
		text += fmt.Sprintf(" The instances of %s, one a run and in turn: %s.",
			c.Suite().Name, words.List(instances))
	}
	text += " runs.csv lists every run with its seed. This command makes the report again:"
	return reports.Section{Title: "Making it again", Blocks: []reports.Block{
		reports.Paragraph{Text: text},
		reports.Command(command),
	}}
}

func hasInstances(c recorded.Cell) bool { return len(c.Instances) > 0 }

func dataOf(c recorded.Cell) *dataset.Set { return c.Suite().Data }

// Assumptions returns a section on what was assumed in reading files, if anything was.
func Assumptions(assumed []string) []reports.Section {
	if len(assumed) == 0 {
		return nil
	}
	var list reports.List
	for _, text := range assumed {
		list = append(list, reports.Paragraph{Text: text, Small: true})
	}
	return []reports.Section{{Title: "What was assumed", Blocks: []reports.Block{list}}}
}
