// Package verdict holds the rules by which published numbers and claims are judged.
// docs/verdicts.md explains them.
package verdict

import "github.com/antipode-bench/antipode/reports"

// A Verdict is the judgement of a number or a claim.
type Verdict string

// The verdicts. Holds and Fails are for claims; the first two and Differs are for numbers.
const (
	Reproduced   Verdict = "reproduced"
	Close        Verdict = "close"
	Inconclusive Verdict = "inconclusive"
	Differs      Verdict = "differs"
	NotCheckable Verdict = "not-checkable"
	Holds        Verdict = "holds"
	Fails        Verdict = "fails"
)

// OfNumbers and OfClaims list the verdicts in the order of reports.
var (
	OfNumbers = []Verdict{Reproduced, Close, Inconclusive, Differs, NotCheckable}
	OfClaims  = []Verdict{Holds, Inconclusive, Fails, NotCheckable}
)

var marks = map[Verdict]reports.Mark{
	Reproduced:   {Symbol: "•", Tone: reports.Good},
	Holds:        {Symbol: "•", Tone: reports.Good},
	Close:        {Symbol: "≈", Tone: reports.Fair},
	Inconclusive: {Symbol: "?", Tone: reports.Unsure},
	Differs:      {Symbol: "≠", Tone: reports.Bad},
	Fails:        {Symbol: "≠", Tone: reports.Bad},
	NotCheckable: {Symbol: "○", Tone: reports.Muted},
}

// Mark returns the verdict as reports show it.
func (v Verdict) Mark() *reports.Mark {
	mark := marks[v]
	mark.Word = string(v)
	return &mark
}

// Of joins the answers to the two questions that a published number is asked.
func Of(withinTolerance, withinSamplingError bool) Verdict {
	switch {
	case withinTolerance && withinSamplingError:
		return Reproduced
	case withinTolerance:
		return Close
	case withinSamplingError:
		return Inconclusive
	}
	return Differs
}

// LeastRuns is the number of runs a cell below which we judge no claim and give no answer.
const LeastRuns = 5

// OfClaim judges a claim by whether it is true of our runs, and by the share of resampled
// experiments in which it is.
func OfClaim(trueOfRuns bool, support float64, runs int) Verdict {
	switch {
	case runs < LeastRuns:
		return Inconclusive
	case trueOfRuns && support >= 0.95:
		return Holds
	case !trueOfRuns && support <= 0.05:
		return Fails
	}
	return Inconclusive
}
