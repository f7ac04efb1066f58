package studyreport

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

// meanTable is the one that a journal expects: mean (sd), marks against the control, and their
// tally.
func (p part) meanTable() *reports.Table {
	column := reports.Col(reports.Numbers, "mean")
	what := "mean"
	hasSD := func(c recorded.Cell) bool { return !math.IsNaN(c.Statistic(vocab.SD)) }
	if slices.ContainsFunc(p.cells(), hasSD) {
		column.Spread = "sd"
		what = "mean (standard deviation)"
	}
	formats := map[recorded.Case]reports.Format{}
	for _, rivals := range p.cases {
		formats[rivals[0].Case] = p.meanFormat(rivals)
	}
	l := layout{
		name: "mean-sd",
		caption: fmt.Sprintf("%s of the final %s%s%s.", what, p.terms.value, p.overRuns(),
			p.boldClause(p.terms.best+" mean")),
		notes:   slices.Concat(p.tiesNotes(), p.marksNotes(), p.digitsNotes(formats)),
		bold:    1,
		control: []reports.Column{column},
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			c := contest.CellOf(rivals, algorithm)
			cell := meanCell(c, formats[rivals[0].Case])
			if column.Spread != "" && cell.Format != nil {
				cell.Spread = new(p.statistic(c, vocab.SD))
			}
			cell.Mark = p.mark(rivals, algorithm)
			return []reports.Cell{cell}
		},
	}
	if !p.tested() {
		return p.byAlgorithm(l)
	}
	column.Kind = reports.Tested
	l.rival = []reports.Column{column}
	l.caption += " " + p.marksSentence() + " The foot of the table counts each algorithm's " +
		"wins, ties and losses."
	t := p.byAlgorithm(l)
	foot := reports.Texts(tallyHead)
	for _, algorithm := range p.algorithms {
		foot = append(foot, reports.Text(p.tally(algorithm)))
	}
	t.Add(reports.Summary, foot...)
	return t
}

// meanCell spells out the mean of runs of which one found no finite value, since a mark may follow.
func meanCell(c recorded.Cell, format reports.Format) reports.Cell {
	cell := reports.Number(c.Statistic(vocab.Mean), format)
	if cell.Format == nil && hasRuns(c) {
		cell.Text = "not finite"
	}
	return cell
}

// meanFormat returns that of one case's means. Unless the user has set the digits, it has a few
// more if they show a significant difference that the usual ones hide.
func (p part) meanFormat(rivals []recorded.Cell) reports.Format {
	const mostAdded = 3
	usual := p.format()
	if p.digits != 0 {
		return usual
	}
	for added := range mostAdded + 1 {
		if format := reports.Scientific(usual.Decimals + added); !p.hidesGap(rivals, format) {
			return format
		}
	}
	return usual
}

// hidesGap reports whether a rival that differs significantly has a mean that prints as the
// control's does.
func (p part) hidesGap(rivals []recorded.Cell, format reports.Format) bool {
	control := meanCell(contest.CellOf(rivals, p.Control), format)
	return control.Format != nil && slices.ContainsFunc(rivals, func(c recorded.Cell) bool {
		mark := p.mark(rivals, c.Algorithm)
		return (mark == better || mark == worse) && meanCell(c, format).Text == control.Text
	})
}

func (p part) digitsNotes(formats map[recorded.Case]reports.Format) (notes []string) {
	var longer, hiding []string
	for _, rivals := range p.cases {
		in := rivals[0].Case
		if formats[in] != p.format() {
			longer = append(longer, p.title(in))
		}
		if p.hidesGap(rivals, formats[in]) {
			hiding = append(hiding, p.title(in))
		}
	}
	if longer != nil {
		notes = append(notes, fmt.Sprintf("On %s, the means have further digits, to show a "+
			"significant difference.", shortList(longer)))
	}
	if hiding != nil {
		notes = append(notes, fmt.Sprintf("On %s, the test tells apart runs whose means print "+
			"alike; it sees them unrounded.", shortList(hiding)))
	}
	return notes
}

// overRuns words the number of runs behind each cell, if all cells have runs.
func (p part) overRuns() string {
	counts := lists.Each(p.cells(), func(c recorded.Cell) int { return len(c.Records) })
	if slices.Min(counts) == 0 {
		return ""
	}
	return " over " + words.Range(slices.Min(counts), slices.Max(counts), "run")
}

func (p part) boldClause(best string) string {
	if len(p.algorithms) < 2 {
		return ""
	}
	return fmt.Sprintf(", with the %s in bold", best)
}
