// Package verdict holds the rules by which published numbers and claims are judged. docs/verdicts.md explains them.
package verdict

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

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

// Printed is a published value, with half a unit of its last digit.
type Printed struct{ Value, Rounding float64 }

// Nearest returns, of all values that would be printed like this, the one nearest to measured.
func (p Printed) Nearest(measured float64) float64 {
	return min(max(measured, p.Value-p.Rounding), p.Value+p.Rounding)
}

// Gap returns the distance to measured that rounding does not explain.
func (p Printed) Gap(measured float64) float64 { return math.Abs(measured - p.Nearest(measured)) }

// threeSigma is the chance that a normal value lies more than three standard deviations from its mean.
var threeSigma = math.Erfc(3 / math.Sqrt2)

// WithinSamplingError reports whether a gap is at most three standard errors, estimated from n values. Below 30
// values it takes Student's equivalent of three; with a single value any gap may be chance.
func WithinSamplingError(gap, standardError float64, n int) bool {
	const large = 30
	if n < 2 {
		return true
	}
	factor := 3.0
	if n < large {
		factor = distuv.StudentsT{Sigma: 1, Nu: float64(n - 1)}.Quantile(1 - threeSigma/2)
	}
	return gap <= factor*standardError
}

// RatesAgree is WithinSamplingError for two rates, by Fisher's exact test.
func RatesAgree(rateA float64, runsA int, rateB float64, runsB int) bool {
	count := func(rate float64, runs int) int { return int(math.Round(rate * float64(runs))) }
	p, err := stats.FisherExact(count(rateA, runsA), runsA, count(rateB, runsB), runsB)
	return err == nil && p >= threeSigma
}

// LeastRunsForClaims is the number of runs a cell below which resampling says too little about a claim.
const LeastRunsForClaims = 5

// OfClaim judges a claim by whether it is true of our runs, and by the share of resampled experiments in which
// it is.
func OfClaim(trueOfRuns bool, support float64, runs int) Verdict {
	switch {
	case runs < LeastRunsForClaims:
		return Inconclusive
	case trueOfRuns && support >= 0.95:
		return Holds
	case !trueOfRuns && support <= 0.05:
		return Fails
	}
	return Inconclusive
}
