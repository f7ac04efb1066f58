package measure

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/cecdata"
	"github.com/antipode-bench/antipode/reports"
)

// Notices returns what a reader must know first: that runs are missing, or were made on stand-in data.
func (r Results) Notices() (notices []string) {
	if planned, runs, _ := r.Totals(); runs < planned {
		notices = append(notices, fmt.Sprintf("Unfinished: %s of %s are stored, so the scale is reduced. “Missing runs” lists the rest.",
			words.Number(runs), words.Count(planned, "run")))
	}
	if slices.ContainsFunc(r.Cells, Cell.OnStandIn) {
		notices = append(notices, StandInNotice)
	}
	return notices
}

// StandInNotice says what the stand-in for CEC-2013 is good for.
const StandInNotice = "Stand-in data: CEC-2013 was run on a generated instance, which serves for rankings but not for comparing " +
	"numbers with other work. At an official dimension, “" + cecdata.Mend + "” brings the official data."

// MissingRuns returns a section on the cells that lack runs, if there are any.
func (r Results) MissingRuns() []reports.Section {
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
				reports.Count(cell.Dim), reports.Text(cell.Setting), reports.Count(n), reports.Count(cell.Runs-n))
		}
	}
	if table.Rows == nil {
		return nil
	}
	return []reports.Section{{Title: "Missing runs", Blocks: []reports.Block{table}}}
}

// Provenance returns the last section of a report: what was run, and the command that makes it again.
func (r Results) Provenance(revision, command string) reports.Section {
	_, runs, evaluations := r.Totals()
	text := fmt.Sprintf("Antipode %s, numerical revision %s, master seed %d: %s in %s, with %s.", version.String(), revision, r.Seed,
		words.Count(runs, "run"), words.Count(len(r.Cells), "cell"), words.Count(evaluations, "evaluation"))
	if instances := lists.Distinct(lists.Where(r.Cells, func(c Cell) bool { return c.Instance != "" }), func(c Cell) string { return c.Instance }); len(instances) > 0 {
		text += " CEC-2013 was run on " + words.List(instances) + " data."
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
