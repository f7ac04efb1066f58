package studyreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// opening is the top of page one: where the control stands, under what protocol, and which
// functions can mislead.
func (c Comparison) opening() reports.Section {
	blocks := []reports.Block{
		reports.Paragraph{Lead: "Standing.", Text: c.standing()},
		reports.Paragraph{Lead: "Budget.", Text: c.budgetSentence()},
		reports.Paragraph{Lead: "Runs.", Text: words.Sentences(c.runsSentence(), c.tooFewRuns())},
	}
	for _, flaw := range flawsOf(c.Cells) {
		blocks = append(blocks, reports.Paragraph{Lead: "Warning.", Text: flaw})
	}
	return reports.Section{Title: "In short", Blocks: blocks}
}

// standing says in one sentence how the control ranks, and how its tests came out.
func (c Comparison) standing() string {
	if len(c.Algorithms) == 1 {
		return c.Control + " is the only algorithm, so it has no rival to be ranked against."
	}
	sentence := c.Control + " " + c.rankClause()
	tally := c.overallTally()
	if tests := int(tally.Wins + tally.Ties + tally.Losses); tests > 0 {
		corrected := "with Holm's correction"
		if !c.Holm {
			corrected = "uncorrected"
		}
		sentence += fmt.Sprintf("; of %s with a rival on a problem, it wins %s, ties %s and "+
			"loses %s (%s, %s)", words.Count(tests, "comparison"), words.Number(int(tally.Wins)),
			words.Number(int(tally.Ties)), words.Number(int(tally.Losses)), testNames[c.Test],
			corrected)
	}
	return sentence + "."
}

// overallTally counts the control's marks against all rivals in all cases.
func (c Comparison) overallTally() (total measure.Tally) {
	cases := lists.GroupBy(c.Cells, recorded.CaseOf)
	for _, rival := range c.Algorithms {
		tally := c.Tally(cases, rival)
		total.Wins += tally.Wins
		total.Ties += tally.Ties
		total.Losses += tally.Losses
	}
	return total
}

// mostListed is the longest list that a sentence of the opening spells out.
const mostListed = 4

func (c Comparison) rankClause() string {
	places := c.Places()
	by := "by mean " + termsOf(c.Cells).value
	switch {
	case len(places) == 0:
		return "is not ranked, for lack of problems that count and that all algorithms have run"
	case len(places) == 1 && len(c.parts()) == 1:
		return fmt.Sprintf("ranks %s %s%s", placeText(places[0]), by, behind(places[0].Ahead))
	case len(places) <= mostListed:
		return fmt.Sprintf("ranks %s %s", words.List(lists.Each(places, c.placeInScope)), by)
	}
	ahead := lists.Each(places, func(p contest.Place) int { return len(p.Ahead) })
	span := words.Ordinal(slices.Min(ahead) + 1)
	if slices.Max(ahead) > slices.Min(ahead) {
		span = fmt.Sprintf("between %s and %s", span, words.Ordinal(slices.Max(ahead)+1))
	}
	clause := fmt.Sprintf("ranks %s %s in the %d rankings", span, by, len(places))
	shared := lists.Where(places, func(p contest.Place) bool { return p.Shared })
	if len(shared) > 0 {
		clause += fmt.Sprintf(", jointly in %d of them", len(shared))
	}
	return clause
}

func placeText(p contest.Place) string {
	text := fmt.Sprintf("%s of %d", words.Ordinal(len(p.Ahead)+1), p.Among)
	if p.Shared {
		return "joint " + text
	}
	return text
}

func (c Comparison) placeInScope(p contest.Place) string {
	return fmt.Sprintf("%s (%s)", placeText(p), c.titleOf(p.Scope))
}

func behind(ahead []string) string {
	switch {
	case len(ahead) == 0:
		return ""
	case len(ahead) > mostListed:
		return fmt.Sprintf(", behind %s and %s", ahead[0], words.Count(len(ahead)-1, "other"))
	}
	return ", behind " + words.List(ahead)
}

func (c Comparison) runsSentence() string {
	withRuns := lists.Where(c.Cells, func(c recorded.Cell) bool { return c.Summary == nil })
	if len(withRuns) == 0 {
		return "The files have only their summaries."
	}
	counts := lists.Each(withRuns, func(c recorded.Cell) int { return len(c.Records) })
	_, runs, _ := c.Totals()
	return fmt.Sprintf("%s of an algorithm on a problem, and %s in all.",
		words.Range(slices.Min(counts), slices.Max(counts), "run"), words.Number(runs))
}

// tooFewRuns warns of ties that say nothing about the algorithms.
func (c Comparison) tooFewRuns() string {
	tally := c.overallTally()
	if tally.Ties == 0 || tally.Wins+tally.Losses > 0 || !c.Powerless() {
		return ""
	}
	return "The runs are too few for this test: even samples that do not overlap come out as a tie."
}
