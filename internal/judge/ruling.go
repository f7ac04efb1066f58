package judge

import (
	"math"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
)

// A Ruling is a claim with its verdict.
type Ruling struct {
	Claim
	Figures Figures // of our runs
	Support float64 // the share of resampled experiments in which the rule is met; NaN if not known
	Verdict verdict.Verdict
	Limit   Limit
}

// Rule judges a claim. settles is false for runs that only stand in for the paper's.
func (o *Outcome) Rule(claim Claim, settles bool) Ruling {
	var evidence Evidence
	coverage := o.Experiment.Trace(func(view measure.View) { evidence = claim.Test(view) })
	ruling := Ruling{
		Claim:   claim,
		Figures: evidence.Figures,
		Support: math.NaN(),
		Verdict: verdict.NotCheckable,
	}
	switch {
	case coverage.NotRun:
		ruling.Limit = NotRun
	case !settles, coverage.StandIn != nil && claim.NeedsOfficialData:
		ruling.Limit = OnStandIn
	case math.IsNaN(evidence.met()):
		ruling.Verdict = verdict.Inconclusive
	case coverage.Tests && coverage.Runs < o.Tables.Runs:
		ruling.Limit = FewerRuns
		ruling.Verdict = verdict.Inconclusive
	default:
		met := func(view measure.View) float64 { return claim.Test(view).met() }
		ruling.Support = measure.MeanOfDefined(o.Experiment.Estimate(met).Draws)
		ruling.Verdict = verdict.OfClaim(evidence.Holds, ruling.Support, coverage.Runs)
	}
	return ruling
}
