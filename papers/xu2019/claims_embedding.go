package xu2019

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// citedGain is what Rahnamayan et al. 2008 report for ODE at Jr = 0.3.
const citedGain = 0.44

// embeddingClaims are those of the paper's section IV.
var embeddingClaims = []judge.Claim{
	{
		ID:   "8",
		Text: "DE and ODE share the wins; ODE(Ind) has a tenth at most",
		Rule: "DE and ODE each have a third of the wins or more, and " +
			"ODE(Ind) a tenth or less.",
		Published: "28, 25, 0 (its cells give 30, 23, 0)",
		Test: onTable(func(t table) judge.Evidence {
			wins := t.wins(allFunctions, table4Algorithms, plain)
			total := wins[de] + wins[ode] + wins[odeInd]
			return judge.Evidence{
				Holds:   min(wins[de], wins[ode]) >= total/3 && wins[odeInd] <= total/10,
				Figures: judge.Say("%s, %s, %s", whole, wins[de], wins[ode], wins[odeInd]),
			}
		}),
	},
	{
		ID:        "9",
		Text:      "On average, ODE is slightly faster than DE",
		Rule:      "The mean AR(DE:ODE) lies between −0.15 and 0.",
		Published: "−0.0526",
		Test: onTable(func(t table) judge.Evidence {
			rate := t.meanAR(allFunctions, trial{de, plain}, trial{ode, plain})
			return judge.Evidence{
				Holds:   -0.15 < rate && rate < 0,
				Figures: judge.Say("%s", signed3, rate),
			}
		}),
	},
	{
		ID:        "10",
		Text:      "On average, ODE(Ind) is slower than DE",
		Rule:      "The mean AR(DE:ODE(Ind)) is positive.",
		Published: "+0.0463",
		Test: onTable(func(t table) judge.Evidence {
			rate := t.meanAR(allFunctions, trial{de, plain}, trial{odeInd, plain})
			return judge.Evidence{Holds: rate > 0, Figures: judge.Say("%s", signed3, rate)}
		}),
	},
	{
		ID:        "11",
		Text:      "ODE(Ind) is slower than ODE on most functions",
		Rule:      "It needs more evaluations on more than half of those that both solve.",
		Published: "46 of 53",
		Test: onTable(func(t table) judge.Evidence {
			rates := t.ars(allFunctions, trial{ode, plain}, trial{odeInd, plain})
			return judge.ShareOf(rates, judge.Positive).Most()
		}),
	},
	{
		ID:        "12",
		Text:      "Pooling helps on every type, and most with a central optimum",
		Rule:      "The mean AR(ODE:ODE(Ind)) is positive on each type, and largest on type I.",
		Published: "+0.2327, +0.0291, +0.0107, +0.0476",
		Test: onTable(func(t table) judge.Evidence {
			byType := t.embeddingARs()
			central := t.embeddingAR(typeI)
			return judge.Evidence{
				Holds:   slices.Min(byType) > 0 && central == slices.Max(byType),
				Figures: judge.Say("%s, %s, %s, %s", signed3, byType...),
			}
		}),
	},
	{
		ID:        "13",
		Text:      "On nine functions in ten, ODE keeps more opposites than ODE(Ind)",
		Rule:      "Its UR is higher on nine functions in ten.",
		Published: "52 of 52 legible pairs",
		Test: onTable(func(t table) judge.Evidence {
			leads := lists.Each(allFunctions, func(function string) float64 {
				pooled := t.of(ur, function, trial{ode, plain})
				individual := t.of(ur, function, trial{odeInd, plain})
				return pooled - individual
			})
			return judge.ShareOf(leads, judge.Positive).NineInTen()
		}),
	},
	{
		ID:        "14",
		Text:      "On F1, ODE(Ind) keeps opposites yet is slower than DE",
		Rule:      "It needs more evaluations, and its UR is above 0.",
		Published: "2188 more evaluations at a UR of 17.09",
		Test: onTable(func(t table) judge.Evidence {
			extra := t.of(nfe, "F1", trial{odeInd, plain}) - t.of(nfe, "F1", trial{de, plain})
			kept := t.of(ur, "F1", trial{odeInd, plain})
			return judge.Evidence{
				Holds: extra > 0 && kept > 0,
				Figures: judge.Say("%s more evaluations", whole, extra).And(" at a UR of %s",
					twoDecimals, kept),
			}
		}),
	},
	{
		ID:        "15",
		Text:      "On F5, ODE is about three times as fast as ODE(Ind)",
		Rule:      "The ratio of their NFEs lies between 2.5 and 3.5.",
		Published: "120489 against 357338",
		Test: onTable(func(t table) judge.Evidence {
			pooled := t.of(nfe, "F5", trial{ode, plain})
			individual := t.of(nfe, "F5", trial{odeInd, plain})
			return judge.Evidence{
				Holds:   judge.Rising(2.5, individual/pooled, 3.5),
				Figures: judge.Say("%s against %s", whole, pooled, individual),
			}
		}),
	},
	{
		ID:   "16",
		Text: "The cost of ODE(Ind) grows about linearly with the jumping rate",
		Rule: "The mean AR(Jr = 0.05 : Jr) rises at each step, and a line fits it with R² " +
			"of 0.95 or more.",
		Published: "0.0329, 0.0636, 0.0928, 0.122, 0.150",
		Test: onTable(func(t table) judge.Evidence {
			rates := lists.Each(raisedRates, func(s setting) float64 { return s.jr })
			costs := lists.Each(raisedRates, t.jumpingAR)
			line, err := stats.FitLine(rates, costs)
			fit := measure.OrNaN(line.RSquared, err)
			return judge.Evidence{
				Holds: slices.Min(costs) > 0 && judge.Rising(costs...) && fit >= 0.95,
				Figures: judge.Say("%s, %s, %s, %s, %s", threeDecimals, costs...).
					And("; R² = %s", threeDecimals, fit),
			}
		}),
	},
	{
		ID:   "17",
		Text: "About half of the first opposites survive, and fewer later",
		Rule: "On F1, F15, F26 and F52 the initial UR is 45 to 55, but 0 for ODE(Ind) on the " +
			"symmetric F1. In the jumps the mean UR is below 50 in all eight cases.",
		Published: "Fig. 6",
		Test: onTable(func(t table) judge.Evidence {
			symmetric := t.of(urAtStart, "F1", trial{odeInd, plain})
			first := slices.Concat(
				t.each(urAtStart, typical, ode),
				t.each(urAtStart, without(typical, "F1"), odeInd),
			)
			later := slices.Concat(
				t.each(urInJumps, typical, ode),
				t.each(urInJumps, typical, odeInd),
			)
			startsNearHalf := slices.Min(first) >= 45 && slices.Max(first) <= 55
			return judge.Evidence{
				Holds: startsNearHalf && symmetric == 0 && slices.Max(later) < 50,
				Figures: judge.Say("initially %s to %s", oneDecimal, slices.Min(first),
					slices.Max(first)).
					And(", and %s for ODE(Ind) on F1", oneDecimal, symmetric).
					And("; later %s to %s", oneDecimal, slices.Min(later), slices.Max(later)),
			}
		}),
	},
	{
		ID:        "18",
		Text:      "On nine functions in ten, ODE and ODE(Ind) succeed about as often",
		Rule:      "Their SRs lie within 0.1 on nine functions in ten, F22 apart.",
		Published: "Table 4",
		Test: onTable(func(t table) judge.Evidence {
			return t.similarSuccess(ode, odeInd).NineInTen()
		}),
	},
	{
		ID:        "19",
		Text:      "On nine functions in ten, more jumps slow ODE(Ind)",
		Rule:      "The slope of NFE against Jr is positive on nine solved functions in ten.",
		Published: "Table 5; F36 falls",
		Test: onTable(func(t table) judge.Evidence {
			trends := lists.Each(allFunctions, t.jumpingSlope)
			return judge.ShareOf(trends, judge.Positive).NineInTen()
		}),
	},
	{
		ID:   "20",
		Text: "On four typical functions, pooling costs more diversity",
		Rule: "On each of F1, F15, F26 and F52, an opposition step of ODE lowers diversity, and " +
			"by more than one of ODE(Ind).",
		Published: "argued, not measured",
		Test: onTable(func(t table) judge.Evidence {
			pooled := t.each(diversityChange, typical, ode)
			individual := t.each(diversityChange, typical, odeInd)
			holds := true
			for i := range typical {
				holds = holds && pooled[i] < min(0, individual[i])
			}
			percent := reports.Format{Decimals: 1, Signed: true}
			return judge.Evidence{
				Holds: holds,
				Figures: judge.Say("percent a step: ODE %s, %s, %s, %s", percent, pooled...).
					And("; ODE(Ind) %s, %s, %s, %s", percent, individual...),
			}
		}),
	},
	{
		ID:   "21",
		Text: "Rare jumps explain most of the gap to ODE's cited gain of 44%",
		Rule: "Raising Jr to 0.3 closes at least half of the gap to the cited 44%. The gain is " +
			"the mean of NFE(DE)/NFE(ODE) − 1 on the functions that DE solves in the paper, the " +
			"measure of the cited work.",
		Published: "argued, not measured",
		Test: onTable(func(t table) judge.Evidence {
			rare := t.meanGain(solvedByDE, plain)
			often := t.meanGain(solvedByDE, oftenJumping)
			return judge.Evidence{
				Holds: often >= (rare+citedGain)/2,
				Figures: judge.Say("a gain of %s%% at a jumping rate of 0.05, and of %s%% at 0.3",
					oneDecimal, 100*rare, 100*often),
			}
		}),
	},
}

// each lists a metric of an algorithm on some functions, as they stand.
func (t table) each(metric vocab.Metric, functions []string, algorithm string) []float64 {
	return lists.Each(functions, func(function string) float64 {
		return t.of(metric, function, trial{algorithm, plain})
	})
}

// jumpingSlope is the slope of ODE(Ind)'s NFE against Jr, over the rates at which it succeeds.
func (t table) jumpingSlope(function string) float64 {
	var rates, counts []float64
	for _, s := range jumpingRates {
		count := t.of(nfe, function, trial{odeInd, s})
		if !math.IsNaN(count) {
			rates = append(rates, s.jr)
			counts = append(counts, count)
		}
	}
	return slope(rates, counts)
}
