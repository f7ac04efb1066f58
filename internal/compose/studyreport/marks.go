package studyreport

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// tallyHead gives the order of the counts in a tally.
const tallyHead = "+ / = / −"

// A study's marks speak of the rival by whose number they stand.
var (
	better   = &reports.Mark{Symbol: "+", Word: "better"}
	similar  = &reports.Mark{Symbol: "=", Word: "similar"}
	worse    = &reports.Mark{Symbol: "−", Word: "worse"}
	untested = &reports.Mark{Symbol: "?", Word: "untested"} // a dash would pass for a minus
)

// mark returns a rival's mark in one case, or nil if it did not meet the control there.
func (p part) mark(rivals []recorded.Cell, rival string) *reports.Mark {
	if _, met := p.Duel(rivals[0].Case, rival); !met {
		return nil
	}
	switch p.Mark(rivals, rival) {
	case measure.ControlWorse:
		return better
	case measure.Similar:
		return similar
	case measure.ControlBetter:
		return worse
	}
	return untested
}

// tested reports whether any rival met the control in this part.
func (p part) tested() bool {
	return p.someDuel(func([]recorded.Cell, string) bool { return true })
}

// someDuel reports whether a condition holds for a rival in a case in which it met the control.
func (p part) someDuel(holds func(rivals []recorded.Cell, rival string) bool) bool {
	for _, rivals := range p.cases {
		for _, c := range rivals {
			if _, met := p.Duel(c.Case, c.Algorithm); met && holds(rivals, c.Algorithm) {
				return true
			}
		}
	}
	return false
}

// tally prints a rival's wins, ties and losses against the control.
func (p part) tally(rival string) string {
	if rival == p.Control {
		return "control"
	}
	control := p.Tally(p.cases, rival)
	return fmt.Sprintf("%.0f / %.0f / %.0f", control.Losses, control.Ties, control.Wins)
}

var testNames = map[string]string{
	measure.Student:        "Student's t-test",
	measure.Welch:          "Welch's t-test",
	measure.RankSum:        "Wilcoxon's rank-sum test",
	measure.SignedRankTest: "Wilcoxon's signed-rank test on runs paired by number",
}

// method words the test behind the marks, its correction, and the family that this runs over.
func method(c *contest.Contest) string {
	return fmt.Sprintf("%s, two-sided at %v, %s", testNames[c.Test], measure.Alpha,
		correction(c, "all pairs of algorithms on each problem"))
}

func correction(c *contest.Contest, family string) string {
	if c.Holm {
		return "with Holm's correction over " + family
	}
	return "with no correction for multiple tests"
}

// marksSentence says what the marks mean, and what they rest on.
func (p part) marksSentence() string {
	return fmt.Sprintf("The mark + means that an algorithm is significantly better than %s, "+
		"− that it is significantly worse, and = neither (%s).", p.controlName(), method(p.Contest))
}

// marksNotes explain the marks that rest on no p-value.
func (p part) marksNotes() (notes []string) {
	isUntested := func(rivals []recorded.Cell, rival string) bool {
		return p.mark(rivals, rival) == untested
	}
	if p.someDuel(isUntested) {
		notes = append(notes, "? means that no test is possible, as with too few runs or an "+
			"infinite value. It counts as no win, tie or loss.")
	}
	differsWithoutP := func(rivals []recorded.Cell, rival string) bool {
		pair, _ := p.Duel(rivals[0].Case, rival)
		mark := p.mark(rivals, rival)
		return math.IsNaN(pair.P) && (mark == better || mark == worse)
	}
	if p.someDuel(differsWithoutP) {
		notes = append(notes,
			"Two constant samples have no p-value; they differ if their values do.")
	}
	return notes
}
