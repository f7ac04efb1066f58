package studyreport

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// A fact is one line of what was understood of the files.
type fact struct{ label, text string }

// leavesOut knows the phrases with which the readers say that they do not use something.
var leavesOut = regexp.MustCompile(`left out|passed over|not needed`).MatchString

// reading says what was understood, but for the algorithms, which open the scorecard.
func (r *ImportReport) reading() []fact {
	problems := lists.Distinct(r.Cells, func(c recorded.Cell) string { return c.Problem })
	facts := []fact{
		{"Problems", fmt.Sprintf("%s: %s", words.Number(len(problems)), shortList(problems))},
		{"D", dimsRead(r.Cells)},
	}
	settings := lists.Distinct(r.Cells, func(c recorded.Cell) string { return string(c.Setting) })
	if len(settings) > 1 || settings[0] != "" {
		if unnamed := slices.Index(settings, ""); unnamed >= 0 {
			settings[unnamed] = "none"
		}
		facts = append(facts, fact{"Settings", shortList(settings)})
	}
	facts = append(facts, fact{"Runs", runsRead(r.Cells)}, fact{"Better", directionRead(r.Cells)})
	leftOut := lists.Where(r.Assumed, leavesOut)
	if warned := len(lists.Where(r.Warnings, leavesOut)); warned > 0 {
		leftOut = append(leftOut, "see "+words.Count(warned, "warning"))
	}
	for _, text := range leftOut {
		facts = append(facts, fact{"Left out", text})
	}
	return facts
}

func (r *ImportReport) readingSection() reports.Section {
	list := reports.List{{Lead: "Algorithms:", Text: shortList(r.Algorithms)}}
	for _, f := range r.reading() {
		if f.label != "Runs" { // which the opening has just given
			list = append(list, reports.Paragraph{Lead: f.label + ":", Text: f.text})
		}
	}
	return reports.Section{Title: "What was read", Blocks: []reports.Block{list}}
}

func dimsRead(cells []recorded.Cell) string {
	dims := lists.Distinct(cells, func(c recorded.Cell) int { return c.Dim })
	slices.Sort(dims)
	return shortList(lists.Each(dims, func(dim int) string {
		if dim == 0 {
			return "not given"
		}
		return fmt.Sprint(dim)
	}))
}

func runsRead(cells []recorded.Cell) string {
	withRuns := lists.Where(cells, func(c recorded.Cell) bool { return c.Summary == nil })
	if len(withRuns) == 0 {
		return "none, only their summaries"
	}
	counts := lists.Each(withRuns, func(c recorded.Cell) int { return len(c.Records) })
	text := words.Range(slices.Min(counts), slices.Max(counts), "run")
	text += " of an algorithm in a case"
	if summaries := len(cells) - len(withRuns); summaries > 0 {
		text += "; only summaries in " + words.Count(summaries, "cell")
	}
	return text
}

func directionRead(cells []recorded.Cell) string {
	switch termsOf(cells) {
	case minimising, lowering:
		return "lower values (--better)"
	case maximising:
		return "higher values (--better)"
	}
	maximised := lists.Distinct(lists.Where(cells, recorded.Cell.Maximised), caseName)
	return "higher values on " + shortList(maximised) + "; lower values elsewhere (--better)"
}

func caseName(c recorded.Cell) string {
	if c.Setting == "" {
		return c.Problem
	}
	return fmt.Sprintf("%s (%s)", c.Problem, c.Setting)
}
