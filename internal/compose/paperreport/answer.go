package paperreport

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
)

var answerWords = map[verdict.Answer]string{
	verdict.Yes:             "Yes",
	verdict.Largely:         "Largely",
	verdict.InPart:          "In part",
	verdict.No:              "No",
	verdict.Undecided:       "Undecided",
	verdict.CannotBeChecked: "It cannot be checked",
}

// Answer says in a few words whether the paper holds up.
func (o *Report) Answer() string {
	answer := o.Grounds().Answer()
	text := answerWords[answer]
	if answer != verdict.Undecided && answer != verdict.CannotBeChecked && o.Notices() != nil {
		return "In this run: " + strings.ToLower(text)
	}
	return text
}

// Coverage says how much of the paper the answer rests on.
func (o *Report) Coverage() string {
	g := o.Grounds()
	if g.Checkable == 0 {
		return "Our copy of it has no result that we can run again."
	}
	text := fmt.Sprintf("We checked %s of its %s", words.Number(g.Checked),
		words.Count(g.Checkable, "checkable number"))
	if g.Checked == g.Checkable && g.Checked > 1 {
		text = fmt.Sprintf("We checked all %s of its checkable numbers", words.Number(g.Checked))
	}
	if g.Covered < g.Checked {
		text += fmt.Sprintf(", %s of them on fewer than %d runs", words.Number(g.Checked-g.Covered),
			verdict.LeastRuns)
	}
	return text + "."
}

// Reasons gives the coverage, and says why the answer is what it is.
func (o *Report) Reasons() string {
	g := o.Grounds()
	answer := g.Answer()
	switch {
	case g.Checkable == 0:
		return o.Coverage()
	case answer == verdict.CannotBeChecked:
		set := o.Results.MissingData()[0]
		return fmt.Sprintf("%s The others need the official %s data, which “%s” brings.",
			o.Coverage(), set.Title, set.Mend())
	case g.TooLittleRun():
		return fmt.Sprintf("%s An answer needs half of them, each on %d runs or more.",
			o.Coverage(), verdict.LeastRuns)
	case answer == verdict.Undecided:
		return o.Coverage() +
			" None is within tolerance of ours, yet chance could explain the gaps."
	}
	return words.Sentences(o.Coverage(), differingSentence(g), failingSentence(g))
}

func differingSentence(g verdict.Grounds) string {
	if g.Differing == 0 {
		return "None differs from ours."
	}
	differing := words.Number(g.Differing) + words.Verb(g.Differing, " differs", " differ")
	if g.ByChance() == 0 {
		return fmt.Sprintf("Of those, %s from ours, which chance does not explain.", differing)
	}
	return fmt.Sprintf("Of those, %s from ours, where chance would explain up to %d.",
		differing, g.ByChance())
}

func failingSentence(g verdict.Grounds) string {
	switch {
	case g.Claims == 0:
		return ""
	case g.FailedClaims == 0:
		return fmt.Sprintf("Of %s tested, none fails.", words.Count(g.Claims, "claim"))
	}
	return fmt.Sprintf("Of %s tested, %d %s.", words.Count(g.Claims, "claim"), g.FailedClaims,
		words.Verb(g.FailedClaims, "fails", "fail"))
}

// Nearness words how many of the numbers of a kind lie within two shares of the printed values.
func (o *Report) Nearness(kind *judge.Kind, noun string, wide, narrow float64) string {
	withinWide, checked := o.Within(kind, wide)
	withinNarrow, _ := o.Within(kind, narrow)
	if checked == 0 {
		return ""
	}
	return fmt.Sprintf("Of %s, ours is within %v%% for %d and within %v%% for %d.",
		words.Count(checked, noun), 100*wide, withinWide, 100*narrow, withinNarrow)
}
