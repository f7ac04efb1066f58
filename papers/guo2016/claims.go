package guo2016

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
)

var claims = []judge.Claim{
	record("G1", jde, measure.Tally{Wins: 6, Losses: 4, Ties: 3}),
	record("G2", ode, measure.Tally{Wins: 8, Losses: 3, Ties: 2}),
	record("G3", gojde, measure.Tally{Wins: 8, Losses: 0, Ties: 5}),
	{
		ID:        "G4",
		Text:      "EOjDE has the best average rank, and ODE the worst",
		Rule:      "The average ranks of the mean error say so.",
		Published: "jDE 2.38, ODE 3.15, GOjDE 2.58, EOjDE 1.88",
		Test: func(v measure.View) judge.Evidence {
			rank := plain.ranksByName(v, functions)
			eojdeIsBest := rank[eojde] < min(rank[jde], rank[ode], rank[gojde])
			odeIsWorst := rank[ode] > max(rank[jde], rank[gojde])
			return judge.Evidence{Holds: eojdeIsBest && odeIsWorst, Figures: sayRanks(rank)}
		},
	},
	{
		ID:        "G5",
		Text:      "EOjDE beats each rival significantly on most functions",
		Rule:      "By the t-test it has 7 wins or more against each of jDE, ODE and GOjDE.",
		Published: "6, 8 and 8 of 13",
		Test: func(v measure.View) judge.Evidence {
			wins := []float64{tTests(v, jde).Wins, tTests(v, ode).Wins, tTests(v, gojde).Wins}
			return judge.Evidence{
				Holds:   slices.Min(wins) >= 7,
				Figures: judge.Say("%s, %s and %s of 13", whole, wins...),
			}
		},
	},
	{
		ID:        "G6",
		Text:      "GOjDE never beats EOjDE significantly",
		Rule:      "By the t-test EOjDE has no loss.",
		Published: "on 0 of 13",
		Test: func(v measure.View) judge.Evidence {
			losses := tTests(v, gojde).Losses
			return judge.Evidence{
				Holds:   losses == 0,
				Figures: judge.Say("on %s of 13", whole, losses),
			}
		},
	},
	{
		ID:   "G7",
		Ours: true,
		Text: "moving the optimum reverses EOjDE's lead over jDE",
		Rule: "By the rank-sum test on the 12 functions without f8, it has more wins than losses " +
			"as they stand, and fewer once shifted.",
		Published: "not tested",
		Test: func(v measure.View) judge.Evidence {
			before := plain.rankSums(v, jde)
			after := shifted.rankSums(v, jde)
			return judge.Evidence{
				Holds: before.Wins > before.Losses && after.Wins < after.Losses,
				Figures: slices.Concat(
					judge.TallyFigures(before).And("; shifted, ", whole),
					judge.TallyFigures(after),
				),
			}
		},
	},
	{
		ID:        "G8",
		Ours:      true,
		Text:      "with it moved, EOjDE ranks behind jDE and ODE",
		Rule:      "Its average rank is then worse than jDE's and ODE's.",
		Published: "not tested",
		Test: func(v measure.View) judge.Evidence {
			rank := shifted.ranksByName(v, movable)
			return judge.Evidence{
				Holds:   rank[eojde] > max(rank[jde], rank[ode]),
				Figures: sayRanks(rank),
			}
		},
	},
	{
		ID:   "G9",
		Ours: true,
		Text: "with it moved, opposition helps EOjDE on a third of the functions at most",
		Rule: "By the rank-sum test, EOjDE beats the control without opposition " +
			"on at most 4 of 12.",
		Published: "not tested",
		Test: func(v measure.View) judge.Evidence {
			tally := shifted.rankSums(v, control)
			return judge.Evidence{Holds: tally.Wins <= 4, Figures: judge.TallyFigures(tally)}
		},
	},
	{
		ID:   "G10",
		Ours: true,
		Text: "on the sphere, the pull is to the origin, not to the box's centre",
		Rule: "EOjDE's median on f1 is below 1e−8 as it stands, and above it both when the box " +
			"moves with the optimum and at a shift of 0.01.",
		Published: "not tested",
		Test: func(v measure.View) judge.Evidence {
			atOrigin := v(plain.cell("f1", eojde), median)
			atCentre := v(carried.cell("f1", eojde), median)
			nearOrigin := v(nudged.cell("f1", eojde), median)
			return judge.Evidence{
				Holds: atOrigin < verdict.Floor && min(atCentre, nearOrigin) > verdict.Floor,
				Figures: judge.Say("%s, %s and %s", reports.Scientific(2),
					atOrigin, atCentre, nearOrigin),
			}
		},
	},
}

var whole = reports.Fixed(0)

// record is the claim that EOjDE fares against a rival as printed, give or take one function.
func record(id, rival string, printed measure.Tally) judge.Claim {
	leastWins := printed.Wins - 1
	mostLosses := printed.Losses + 1
	return judge.Claim{
		ID: id,
		Text: fmt.Sprintf("EOjDE beats %s on at least %v of 13 functions, and loses on at most %v",
			titles[rival], leastWins, mostLosses),
		Rule: "By the t-test it has at most one win fewer than printed, and at " +
			"most one loss more.",
		Published: judge.TallyFigures(printed).String(),
		Test: func(v measure.View) judge.Evidence {
			tally := tTests(v, rival)
			return judge.Evidence{
				Holds:   tally.Wins >= leastWins && tally.Losses <= mostLosses,
				Figures: judge.TallyFigures(tally),
			}
		},
	}
}

func sayRanks(rank map[string]float64) judge.Figures {
	return judge.Say("jDE %s, ODE %s, GOjDE %s, EOjDE %s", reports.Fixed(2),
		rank[jde], rank[ode], rank[gojde], rank[eojde])
}
