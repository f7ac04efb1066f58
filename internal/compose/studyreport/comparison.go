// Package studyreport words and lays out what a journal asks of a comparison of algorithms, whoever
// made the runs. Package contest does the judging.
package studyreport

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/reports"
)

// A Comparison words a contest, for the reports of both studies and imports.
type Comparison struct {
	*contest.Contest
	digits int // 0 unless the user has set them
	placed placed
}

// Options are what a user asks of a comparison.
type Options struct {
	Control      string // the first algorithm, if it is empty
	Presentation study.Presentation
	Competition  string // if set, the algorithms are placed among its entrants
}

func compare(results recorded.Results, o Options) (Comparison, error) {
	judged, err := contest.New(results.WithSuitesWhole(), o.Control, o.Presentation)
	digits := min(max(o.Presentation.Digits, 0), study.MostDigits) // whatever a store may say
	return Comparison{Contest: judged, digits: digits}, err
}

// format is that of errors, p-values and times.
func (c Comparison) format() reports.Format {
	return reports.Scientific(cmp.Or(c.digits, study.DefaultPresentation.Digits) - 1)
}

// longestName is the most characters of a user's name that a caption repeats.
const longestName = 80

func (c Comparison) controlName() string { return words.Shortened(c.Control, longestName) }

// Subject words what is compared.
func (c Comparison) Subject() string {
	cases := lists.Distinct(c.Cells, recorded.CaseOf)
	return fmt.Sprintf("%s, on %s.", shortList(c.Algorithms), words.Count(len(cases), "case"))
}

// shortList names the first of many, and counts the others.
func shortList(names []string) string {
	if len(names) > 12 {
		const named = 10
		names = append(slices.Clone(names[:named]), words.Count(len(names)-named, "other"))
	}
	return words.List(names)
}

// gaps says where runs are missing or unequal in number.
func (c Comparison) gaps() (notices []string) {
	var counts []int // of runs, in the cells that are no summaries
	missing := 0
	for _, cell := range c.Cells {
		if cell.Summary == nil {
			counts = append(counts, len(cell.Records))
			missing += cell.Runs - len(cell.Records)
		}
	}
	if len(counts) < len(c.Cells) {
		notices = append(notices, "Some or all results are summaries without runs. They are "+
			"ranked by their means, and tested only across problems.")
	}
	if counts != nil && (missing > 0 || slices.Min(counts) != slices.Max(counts)) {
		runs := words.Range(slices.Min(counts), slices.Max(counts), "run")
		notices = append(notices, fmt.Sprintf("Unequal or missing runs: cells have %s, and %s "+
			"%s missing. A table of the numbers of runs shows where.",
			runs, words.Number(missing), words.Verb(missing, "is", "are")))
	}
	cases := lists.Distinct(c.Cells, recorded.CaseOf)
	absent := len(cases)*len(c.Algorithms) - len(c.Cells)
	if absent > 0 {
		notices = append(notices, fmt.Sprintf("Not every algorithm has every problem: %s absent. "+
			"Ranks use only the problems that all have.", words.Count(absent, "cell")))
	}
	return notices
}

// Scorecard sums the comparison up for a terminal.
func (c Comparison) Scorecard() (card string) {
	if len(c.Algorithms) > 1 {
		card = words.Labelled("Standing", words.Sentences(c.standing(), c.tooFewRuns()))
	}
	for _, r := range c.Rankings {
		card += words.Labelled("Ranks", c.ranksSentence(r))
		card += words.Labelled("Pairs", signedRankSentence(c.Contest, r))
	}
	return card + c.placed.scorecard()
}

// Sections returns the ranks, any further ones, and then each scope's tables and figures.
func (c Comparison) Sections(further ...reports.Section) []reports.Section {
	summary := reports.Section{Title: "Ranks"}
	var details []reports.Section
	for _, p := range c.parts() {
		summary.Blocks = append(summary.Blocks, p.summary()...)
		details = append(details, p.details())
	}
	if summary.Blocks == nil {
		return slices.Concat(further, details)
	}
	return slices.Concat([]reports.Section{summary}, further, details)
}

// apart returns the plots and tables that are only files of their own.
func (c Comparison) apart() (s reports.Section) {
	names := namer{}
	for _, p := range c.parts() {
		s.Blocks = append(s.Blocks, p.singlePlots(names)...)
		if times := p.timesTable(); times != nil {
			s.Blocks = append(s.Blocks, times)
		}
	}
	return s
}
