package studyreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/optim/external"
	"github.com/antipode-bench/antipode/reports"
)

// A StudyReport is a study with its results, finished or not.
type StudyReport struct {
	study.Study
	*Comparison
	Revision string
	biases   []bias
}

// OfStudy compares a study's results.
func OfStudy(s study.Study, results recorded.Results, revision string) (*StudyReport, error) {
	results = results.AsStudy(s.FloorOf)
	c, err := New(results, s.Control)
	if err != nil {
		return nil, err
	}
	r := &StudyReport{Study: s, Comparison: c, Revision: revision}
	if s.Bias {
		r.biases = lists.Each(lists.GroupBy(results.Cells, recorded.AlgorithmOf), biasOf)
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

// Warnings lists what looks wrong in the runs.
func (r *StudyReport) Warnings() (warnings []string) {
	for _, cells := range lists.GroupBy(r.Cells, recorded.AlgorithmOf) {
		clamped, repeats := 0, slices.ContainsFunc(cells, func(c recorded.Cell) bool { return len(c.Records) > 1 })
		for _, c := range cells {
			for _, record := range c.Records {
				clamped += record.Tallies[external.Clamped]
				repeats = repeats && sameCourse(record, c.Records[0])
			}
		}
		if repeats {
			warnings = append(warnings, fmt.Sprintf("All runs of %s on a problem are identical, so its tests mean nothing. Does it use the seed that it is sent?", cells[0].Algorithm))
		}
		if clamped > 0 {
			warnings = append(warnings, fmt.Sprintf("%s sent %s outside the box, which were moved onto it.", cells[0].Algorithm, words.Count(clamped, "point")))
		}
	}
	return append(warnings, parts.BelowMinimumWarnings(r.Results)...)
}

func sameCourse(a, b harness.Record) bool {
	return a.Evaluations == b.Evaluations && slices.Equal(a.Best, b.Best) && fmt.Sprint(a.Series) == fmt.Sprint(b.Series)
}

// Document returns the report.
func (r *StudyReport) Document() *reports.Document {
	doc := &reports.Document{
		Title:    r.Title,
		Subtitle: fmt.Sprintf("%s %s each.", r.Subject(), words.Count(r.Runs, "run")),
		Footer:   fmt.Sprintf("Antipode %s · seed %d", version.String(), r.Seed),
		Notices:  append(parts.Notices(r.Results), r.Warnings()...),
		Sections: slices.Concat(r.Sections(r.movementSection()...), parts.MissingRuns(r.Results), []reports.Section{parts.Provenance(r.Results, r.Revision, r.Command())}),
		Datasets: []reports.Dataset{parts.RunsDataset(r.Results)},
	}
	if doc.Title == "" {
		doc.Title = "A study of " + words.Count(len(r.Comparison.Algorithms), "algorithm")
	}
	if r.Bias {
		doc.Title, doc.Sections = "Does it only look good when the optimum is central?", append([]reports.Section{biasSection(r.biases)}, doc.Sections...)
	}
	return doc
}

// Scorecard sums the results up for a terminal.
func (r *StudyReport) Scorecard() string {
	_, runs, evaluations := r.Totals()
	card := fmt.Sprintf("%s, %s.\n", words.Count(runs, "run"), words.Count(evaluations, "evaluation"))
	for _, notice := range parts.Notices(r.Results) {
		card += words.Labelled("Note", notice)
	}
	for _, b := range r.biases {
		card += words.Labelled("Bias", b.String())
	}
	return card + r.Comparison.Scorecard()
}
