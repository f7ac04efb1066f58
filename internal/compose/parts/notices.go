package parts

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// Notices returns what a reader must know first: that runs are missing, or were made on stand-in data.
func Notices(r recorded.Results) (notices []string) {
	if planned, runs, _ := r.Totals(); runs < planned {
		notices = append(notices, fmt.Sprintf("Unfinished: %s of %s are stored, so the scale is reduced. “Missing runs” lists the rest.",
			words.Number(runs), words.Count(planned, "run")))
	}
	return append(notices, lists.Each(r.MissingData(), StandInNotice)...)
}

// StandInNotice says what the stand-in for a data set is good for.
func StandInNotice(set *dataset.Set) string {
	return "Stand-in data: " + set.Title + " was run on a generated instance, which serves for rankings " +
		"but not for comparing numbers with other work. At an official dimension, “" + set.Mend() +
		"” brings the official data."
}

// MissingRuns returns a section on the cells that lack runs, if there are any.
func MissingRuns(r recorded.Results) []reports.Section {
	table := &reports.Table{
		Label: "Missing runs", Caption: "The cells that lack runs. The command that began them carries on from here.", Keys: 2,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Problem"), reports.Col(reports.Words, "Algorithm"), reports.Col(reports.Numbers, "D"),
			reports.Col(reports.Words, "Setting"), reports.Col(reports.Numbers, "Stored"), reports.Col(reports.Numbers, "Missing"),
		},
	}
	for _, cell := range r.Cells {
		if n := len(cell.Records); n < cell.Runs {
			table.Add(reports.Body, reports.Text(cell.Problem), reports.Text(cell.Algorithm),
				reports.Count(cell.Dim), reports.Text(string(cell.Setting)), reports.Count(n), reports.Count(cell.Runs-n))
		}
	}
	if table.Rows == nil {
		return nil
	}
	return []reports.Section{{Title: "Missing runs", Blocks: []reports.Block{table}}}
}

// Provenance returns the last section of a report: what was run, and the command that makes it again.
func Provenance(r recorded.Results, revision, command string) reports.Section {
	_, runs, evaluations := r.Totals()
	text := fmt.Sprintf("Antipode %s, numerical revision %s, master seed %d: %s in %s, with %s.", version.String(), revision, r.Seed,
		words.Count(runs, "run"), words.Count(len(r.Cells), "cell"), words.Count(evaluations, "evaluation"))
	withData := lists.Where(r.Cells, func(c recorded.Cell) bool { return dataOf(c) != nil })
	for _, cells := range lists.GroupBy(withData, dataOf) {
		instances := lists.Distinct(cells, func(c recorded.Cell) string { return c.Instance })
		text += fmt.Sprintf(" %s was run on %s data.", dataOf(cells[0]).Title, words.List(instances))
	}
	return reports.Section{Title: "Making it again", Blocks: []reports.Block{
		reports.Paragraph{Text: text + " runs.csv lists every run with its seed. This command makes the report again:"}, reports.Command(command),
	}}
}

// Assumptions returns a section on what was assumed in reading files, if anything was.
func Assumptions(assumed []string) []reports.Section {
	if len(assumed) == 0 {
		return nil
	}
	list := reports.List(lists.Each(assumed, func(text string) reports.Paragraph { return reports.Paragraph{Text: text, Small: true} }))
	return []reports.Section{{Title: "What was assumed", Blocks: []reports.Block{list}}}
}

// BelowMinimumWarnings names each algorithm that has runs below the known minimum.
func BelowMinimumWarnings(r recorded.Results) (warnings []string) {
	for _, cells := range lists.GroupBy(r.Cells, recorded.AlgorithmOf) {
		var problems []string
		var errors []float64
		for _, c := range lists.Where(cells, func(c recorded.Cell) bool { return !c.UnknownMinimum }) {
			for _, record := range lists.Where(c.Records, recorded.BelowMinimum) {
				problems = append(problems, c.Problem)
				errors = append(errors, record.Error)
			}
		}
		if errors == nil {
			continue
		}
		warnings = append(warnings, fmt.Sprintf(
			"%s ended below the known minimum in %s on %s, by up to %.3g. Does it leave the box? "+
				"Such a run is no success, and its error is no fair comparison.",
			cells[0].Algorithm, words.Count(len(errors), "run"), words.List(lists.Unique(problems)),
			-slices.Min(errors)))
	}
	return warnings
}

func dataOf(c recorded.Cell) *dataset.Set { return catalog.SuiteOf(c.Problem).Data }
