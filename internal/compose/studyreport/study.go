package studyreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/reports"
)

// A StudyReport is a study with its results, finished or not.
type StudyReport struct {
	study.Study
	Comparison
	Revision string
	biases   []contest.Bias
}

// OfStudy compares a study's results.
func OfStudy(s study.Study, results recorded.Results, revision string) (*StudyReport, error) {
	results = results.AsStudy(s.FloorOf)
	c, err := compare(results, Options{Control: s.Control, Presentation: s.Presentation})
	if err != nil {
		return nil, err
	}
	// A study was checked before it ran, so it can only lack a placing while it lacks runs.
	c.placed, _ = place(s.Competition, results)
	r := &StudyReport{Study: s, Comparison: c, Revision: revision}
	if s.Bias {
		r.biases = lists.Each(lists.GroupBy(results.Cells, recorded.AlgorithmOf), contest.BiasOf)
	}
	return r, nil
}

// Datasets returns the CSV files.
func (r *StudyReport) Datasets() []reports.Dataset {
	if r.Bias {
		return append([]reports.Dataset{biasDataset(r.biases)}, r.Comparison.Datasets()...)
	}
	return r.Comparison.Datasets()
}

// Document returns the report.
func (r *StudyReport) Document() *reports.Document {
	doc := &reports.Document{
		Title:    r.Title,
		Subtitle: r.Subject(),
		Footer:   fmt.Sprintf("Antipode %s · seed %d", version.String(), r.Seed),
		Notices:  slices.Concat(parts.Notices(r.Results), r.Warnings()),
		Sections: slices.Concat(
			[]reports.Section{r.opening()},
			r.placed.sections(),
			r.Sections(r.movementSection()...),
			parts.TableSection("Algorithms", r.parametersTable()),
			[]reports.Section{r.filesSection()},
			parts.MissingRuns(r.Results),
			[]reports.Section{parts.Provenance(r.Results, r.Revision, r.Command())},
		),
		Datasets: []reports.Dataset{parts.RunsDataset(r.Results)},
		Apart:    r.apart(),
	}
	if doc.Title == "" {
		doc.Title = "A study of " + words.Count(len(r.Comparison.Algorithms), "algorithm")
	}
	if r.Bias {
		doc.Title = "Does it only look good when the optimum is central?"
		doc.Sections = append([]reports.Section{biasSection(r.biases)}, doc.Sections...)
	}
	return doc
}

// Scorecard sums the results up for a terminal.
func (r *StudyReport) Scorecard() string {
	_, runs, evaluations := r.Totals()
	card := fmt.Sprintf("%s, %s.\n", words.Count(runs, "run"),
		words.Count(evaluations, "evaluation"))
	for _, notice := range parts.Notices(r.Results) {
		card += words.Labelled("Note", notice)
	}
	for _, b := range r.biases {
		card += words.Labelled("Bias", biasSentence(b))
	}
	return card + r.Comparison.Scorecard()
}
