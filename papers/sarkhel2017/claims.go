package sarkhel2017

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/reports"
)

// A reconstruction settles no claim, so these have figures and no rule to meet.
const noRule = "None: a reconstruction cannot settle it."

func (e experiment) againstOHS(v analysis.View) []float64 {
	return slices.Concat(e.lower(v, iohs, ohs), paper.Tally(e.each(v, rankSum, ohs))[:2], []float64{e.costRatio(v, ohs)})
}

var showAgainstOHS = paper.Showing("lower mean on %s of %s; significantly better on %s and worse on %s; at %s times the evaluations",
	whole, whole, whole, whole, reports.Fixed(1))

var claims = []paper.Claim{
	{ID: "H1", Text: "IOHS beats OHS on 13 of 14 functions", Published: "13 of 14", Rule: noRule, Figures: generations.againstOHS, Show: showAgainstOHS},
	{ID: "H2", Ours: true, Text: "it does so at equal evaluations too", Published: "not tested", Rule: noRule, Figures: evaluations.againstOHS, Show: showAgainstOHS},
	{
		ID: "H3", Text: "IOHS loses on the sum of different powers", Published: "its one loss", Rule: noRule,
		Figures: func(v analysis.View) []float64 {
			return []float64{generations.of(v, paper.Mean, "S9", iohs), generations.of(v, paper.Mean, "S9", ohs)}
		},
		Show: paper.Showing("IOHS %s, OHS %s", reports.Scientific(2)),
	},
	{
		ID: "H4", Text: "Its gains range from 0.001% to 93.55%", Published: "F11 and F7, which we cannot identify", Rule: noRule,
		Figures: func(v analysis.View) []float64 {
			gains := lists.Where(lists.Each(functions, func(f string) float64 { return generations.improvement(v, f) }), paper.Positive)
			if len(gains) == 0 {
				return []float64{math.NaN(), math.NaN()}
			}
			return []float64{slices.Min(gains), slices.Max(gains)}
		},
		Show: paper.Showing("%s%% to %s%%, where it gains", reports.Fixed(1)),
	},
	{
		ID: "H5", Text: "IOHS converges faster than classical HS", Published: "no data", Rule: noRule,
		Figures: func(v analysis.View) []float64 {
			return append(generations.lower(v, iohs, hs), generations.costRatio(v, hs), evaluations.lower(v, iohs, hs)[0])
		},
		Show: paper.Showing("lower mean on %s of %s at %s times the evaluations; on %s at equal evaluations", whole, whole, reports.Fixed(1), whole),
	},
	{
		ID: "H6", Ours: true, Text: "plain HS beats OHS at equal evaluations", Published: "not tested", Rule: noRule,
		Figures: func(v analysis.View) []float64 { return evaluations.lower(v, hs, ohs) }, Show: paper.Showing("lower mean on %s of %s", whole),
	},
	{
		ID: "H7", Ours: true, Text: "the gains of IOHS survive a shift", Published: "not tested", Rule: noRule,
		Figures: func(v analysis.View) []float64 {
			return append(shiftedGenerations.lower(v, iohs, ohs), shiftedGenerations.lower(v, iohs, matched)[0])
		},
		Show: paper.Showing("lower mean than OHS on %s of %s, and than matched OHS on %s", whole),
	},
}
