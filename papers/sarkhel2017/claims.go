package sarkhel2017

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

var claims = []judge.Claim{
	unsettled("H1", "IOHS beats OHS on 13 of 14 functions", "13 of 14", generations.againstOHS),
	added("H2", "it does so at equal evaluations too", evaluations.againstOHS),
	unsettled("H3", "IOHS loses on the sum of different powers", "its one loss", onDifferentPowers),
	unsettled("H4", "Its gains range from 0.001% to 93.55%",
		"F11 and F7, which we cannot identify", gainRange),
	unsettled("H5", "IOHS converges faster than classical HS", "no data", againstHS),
	added("H6", "plain HS beats OHS at equal evaluations", func(v measure.View) judge.Figures {
		return sayLower(evaluations.lower(v, hs, ohs))
	}),
	added("H7", "the gains of IOHS survive moving the optimum", func(v measure.View) judge.Figures {
		againstMatched := shiftedGenerations.lower(v, iohs, matched)
		return sayLower(shiftedGenerations.lower(v, iohs, ohs)).
			And(" against OHS, and on %s against matched OHS", whole, againstMatched.Count)
	}),
}

// unsettled returns a claim with figures and no rule to meet, since a reconstruction settles none.
func unsettled(id, text, published string, figures func(measure.View) judge.Figures) judge.Claim {
	return judge.Claim{
		ID:        id,
		Text:      text,
		Rule:      "None: a reconstruction cannot settle it.",
		Published: published,
		Test: func(v measure.View) judge.Evidence {
			return judge.Evidence{Figures: figures(v)}
		},
	}
}

func added(id, text string, figures func(measure.View) judge.Figures) judge.Claim {
	claim := unsettled(id, text, "not tested", figures)
	claim.Ours = true
	return claim
}

func sayLower(s judge.Share) judge.Figures {
	return judge.Say("lower mean on %s of %s", whole, s.Count, s.Of)
}

func (e experiment) againstOHS(v measure.View) judge.Figures {
	tally := measure.TallyOf(e.each(v, rankSum, ohs))
	return sayLower(e.lower(v, iohs, ohs)).
		And("; significantly better on %s and worse on %s", whole, tally.Wins, tally.Losses).
		And("; at %s times the evaluations", reports.Fixed(1), e.costRatio(v, ohs))
}

func againstHS(v measure.View) judge.Figures {
	return sayLower(generations.lower(v, iohs, hs)).
		And(" at %s times the evaluations", reports.Fixed(1), generations.costRatio(v, hs)).
		And("; on %s at equal evaluations", whole, evaluations.lower(v, iohs, hs).Count)
}

func onDifferentPowers(v measure.View) judge.Figures {
	return judge.Say("IOHS %s, OHS %s", reports.Scientific(2),
		generations.of(v, vocab.Mean, "S9", iohs), generations.of(v, vocab.Mean, "S9", ohs))
}

func gainRange(v measure.View) judge.Figures {
	changes := lists.Each(functions, func(f string) float64 {
		return generations.improvement(v, f)
	})
	gains := lists.Where(changes, judge.Positive)
	if len(gains) == 0 {
		gains = []float64{math.NaN()}
	}
	return judge.Say("%s%% to %s%%, where it gains", reports.Fixed(1), slices.Min(gains),
		slices.Max(gains))
}

var whole = reports.Fixed(0)
