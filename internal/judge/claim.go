package judge

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/judge/measure"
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

// Rising reports whether each value exceeds the one before.
func Rising(values ...float64) bool {
	for i := 1; i < len(values); i++ {
		if !(values[i] > values[i-1]) {
			return false
		}
	}
	return true
}
