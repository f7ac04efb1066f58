package judge

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
)

// A Claim is a statement of the paper, with the rule that tests it.
type Claim struct {
	ID        string
	Text      string // as it is tested, and short enough for page one
	Published string
	Rule      string
	// Ours marks a claim that we added. It has no say in whether the paper holds up.
	Ours bool
	// NeedsOfficialData marks a claim about particular functions, which a stand-in cannot settle.
	NeedsOfficialData bool

	// Test applies the rule to our runs, a resample of them, or the printed table.
	Test func(measure.View) Evidence
}

// Evidence is whether a rule is met, and the figures that this rests on.
type Evidence struct {
	Holds   bool
	Figures Figures
}

// met is 1 or 0, or NaN if a figure has no value.
func (e Evidence) met() float64 {
	for _, clause := range e.Figures {
		if slices.ContainsFunc(clause.values, math.IsNaN) {
			return math.NaN()
		}
	}
	return measure.Indicator(e.Holds)
}

// Figures are numbers with their wording. They become text only when asked, since a rule is applied
// a thousand times.
type Figures []clause

type clause struct {
	template string
	format   reports.Format
	values   []float64
}

// Say returns figures that take the places of a template's %s, all in one format.
func Say(template string, format reports.Format, values ...float64) Figures {
	return Figures{{template, format, values}}
}

// And adds further figures.
func (f Figures) And(template string, format reports.Format, values ...float64) Figures {
	return slices.Concat(f, Say(template, format, values...))
}

func (f Figures) String() (text string) {
	for _, c := range f {
		text += fmt.Sprintf(c.template, lists.Each(c.values, func(v float64) any { return c.format.Text(v) })...)
	}
	return text
}

// A Share is how many of some values meet a condition.
type Share struct{ Count, Of float64 }

// ShareOf counts the values that meet a condition, among those that are not NaN.
func ShareOf(values []float64, condition func(float64) bool) Share {
	defined := measure.Defined(values)
	return Share{Count: float64(len(lists.Where(defined, condition))), Of: float64(len(defined))}
}

// Positive is a condition for ShareOf.
func Positive(v float64) bool { return v > 0 }

// Most is the evidence for "more than half".
func (s Share) Most() Evidence { return s.evidence(2*s.Count > s.Of) }

// FourInFive is the evidence for "generally".
func (s Share) FourInFive() Evidence { return s.evidence(5*s.Count >= 4*s.Of) }

// NineInTen is the evidence for "almost all".
func (s Share) NineInTen() Evidence { return s.evidence(10*s.Count >= 9*s.Of) }

func (s Share) evidence(holds bool) Evidence {
	if s.Of == 0 { // nothing was counted, so there is no evidence either way
		s.Count = math.NaN()
	}
	return Evidence{Holds: holds, Figures: Say("%s of %s", reports.Fixed(0), s.Count, s.Of)}
}

// Rising reports whether each value exceeds the one before.
func Rising(values ...float64) bool {
	for i := 1; i < len(values); i++ {
		if !(values[i] > values[i-1]) {
			return false
		}
	}
	return true
}
