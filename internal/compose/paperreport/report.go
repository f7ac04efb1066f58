// Package paperreport turns a judged paper into sentences, tables and CSV files, and several into
// the overview.
package paperreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// A Story is what a paper's report says beyond its verdicts.
type Story struct {
	Short    string // such as "Xu et al. 2019"
	Citation string
	// Reconstruction, if set, says why nothing of the paper can be checked.
	Reconstruction string

	// Terms gives the words for those keys of the published file that are not common ones.
	Terms map[string]string
	// Thesis says in plain words what the paper claims. Caveat, if set, says what our default
	// readings depart from. Both are background, and a report marks them so.
	Thesis, Caveat string
	Misprints      []string

	// Finding says the one thing that a reader should take away, and Agreement how near our numbers
	// come. Each is computed, and is empty if the runs cannot give it.
	Finding, Agreement func(*Report) string
	Causes             []Cause
	// Remarks add, by a claim's ID, what our further runs say about it if it fails.
	Remarks map[string]func(*Report) string

	// Movement, if set, measures what becomes of the paper's gains as the optimum is moved.
	Movement func(*Report) parts.Movement
	// Picture, if set, takes the place of published against measured on page one.
	Picture func(*Report) *reports.Figure
	// Sections returns the paper's own tables and figures, then our additions.
	Sections func(*Report) []reports.Section
}

// A Report is a judged paper, with all that it takes to tell of it.
type Report struct {
	*judge.Outcome
	design.Selection
	Story    *Story
	Kinds    []*judge.Kind
	Glossary Glossary
	Audit    audit.Findings
	Results  recorded.Results
	Revision string // the numerical revision of the runs
}

// Document returns the report.
func (o *Report) Document() *reports.Document {
	footer := fmt.Sprintf("%s · Antipode %s · seed %d",
		o.Story.Short, version.String(), o.Options.Seed)
	return &reports.Document{
		Title:    o.Story.Short + ": a reproduction",
		Subtitle: o.Story.Citation,
		Footer:   footer,
		Notices:  o.Notices(),
		Sections: slices.Concat(
			[]reports.Section{o.frontPage()},
			o.movementSection(),
			o.Story.Sections(o),
			o.claimsSection(),
			o.quotedSection(),
			o.outsideSection(),
			[]reports.Section{o.misprintsSection()},
			parts.MissingRuns(o.Results),
			[]reports.Section{methodSection(), o.readingsSection()},
			[]reports.Section{parts.Provenance(o.Results, o.Revision, o.Command())},
		),
		Datasets: []reports.Dataset{o.cellsDataset(), parts.RunsDataset(o.Results)},
	}
}
