package studyreport

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// An ImportReport compares results that were made elsewhere.
type ImportReport struct {
	Comparison
	Assumed  []string // in reading the files
	Warnings []string
}

// OfImport compares results, given what was assumed and what looked wrong in reading them.
func OfImport(
	results recorded.Results, options Options, assumed, warnings []string,
) (*ImportReport, error) {
	c, err := compare(results, options)
	if err != nil {
		return nil, err
	}
	c.placed, err = place(options.Competition, results)
	if err != nil {
		return nil, err
	}
	warnings = append(c.gaps(), warnings...)
	return &ImportReport{Comparison: c, Assumed: assumed, Warnings: warnings}, nil
}

// Document returns the report.
func (r *ImportReport) Document() *reports.Document {
	return &reports.Document{
		Title:    "A comparison of " + words.Count(len(r.Algorithms), "algorithm"),
		Subtitle: r.Subject(),
		Footer:   "Antipode " + version.String(),
		Notices:  r.Warnings,
		Sections: slices.Concat(
			[]reports.Section{r.opening()},
			r.placed.sections(),
			[]reports.Section{r.readingSection()},
			r.Sections(),
			[]reports.Section{r.filesSection()},
			parts.Assumptions(r.Assumed),
		),
		Datasets: []reports.Dataset{parts.RunsDataset(r.Results)},
		Apart:    r.apart(),
	}
}

// Scorecard sums the comparison up for a terminal.
func (r *ImportReport) Scorecard() string {
	card := "Summaries of " + r.Subject() + "\n"
	_, runs, _ := r.Totals()
	if runs > 0 {
		card = words.Count(runs, "run") + " of " + r.Subject() + "\n"
	}
	for _, f := range r.reading() {
		card += words.Labelled(f.label, f.text)
	}
	for _, assumption := range r.Assumed {
		if !leavesOut(assumption) {
			card += words.Labelled("Assumed", assumption)
		}
	}
	return card + r.Comparison.Scorecard()
}
