package xu2019

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/stats"
)

// translationClaims are those of the paper's section III.
var translationClaims = []judge.Claim{
	{
		ID:   "1",
		Text: "With the optimum at or near the centre, QODE is fastest most often",
		Rule: "On types I and II, over the four translations, QODE has more wins than DE " +
			"and ODE together.",
		Published: "DE 31, ODE 14, QODE 138",
		Test: onTable(func(t table) judge.Evidence {
			wins := t.wins(translatedFunctions, table2Algorithms, translations...)
			return judge.Evidence{
				Holds: wins[qode] > wins[de]+wins[ode],
				Figures: judge.Say("DE %s, ODE %s, QODE %s", whole, wins[de], wins[ode],
					wins[qode]),
			}
		}),
	},
	{
		ID:        "2",
		Text:      "QODE's lead shrinks as optima lie further from the centre",
		Rule:      "The mean AR(DE:QODE) rises from each type to the next.",
		Published: "−0.6073, −0.1630, −0.0636, +0.1195",
		Test: onTable(func(t table) judge.Evidence {
			var means []float64
			for _, g := range groups {
				means = append(means, t.meanAR(g.plotted(), trial{de, plain}, trial{qode, plain}))
			}
			withoutF4 := t.meanAR(without(typeIII.functions, "F4"), trial{de, plain},
				trial{qode, plain})
			return judge.Evidence{
				Holds: judge.Rising(means...),
				Figures: judge.Say("%s, %s, %s, %s", signed3, means...).
					And("; type III without F4, %s", signed3, withoutF4),
			}
		}),
	},
	{
		ID:        "3",
		Text:      "Moving the optimum costs QODE wins, and gains DE some",
		Rule:      "From Tr = 0 to 30%, QODE's wins fall and DE's rise.",
		Published: "QODE 38 → 31; DE 4 → 10",
		Test: onTable(func(t table) judge.Evidence {
			before := t.wins(translatedFunctions, table2Algorithms, plain)
			after := t.wins(translatedFunctions, table2Algorithms, farthest)
			return judge.Evidence{
				Holds: after[qode] < before[qode] && after[de] > before[de],
				Figures: judge.Say("QODE %s → %s", whole, before[qode], after[qode]).
					And("; DE %s → %s", whole, before[de], after[de]),
			}
		}),
	},
	{
		ID:   "4",
		Text: "The largest cost of moving it is where it was at the centre",
		Rule: "The AR(0:Tr) of largest size is positive on type I, and larger there than on " +
			"type II (whole) or II (part).",
		Published: "+0.6390, +0.1986, −0.16369",
		Test: onTable(func(t table) judge.Evidence {
			central := t.extremeAR(typeI)
			near := t.extremeAR(typeIIWhole)
			partlyNear := t.extremeAR(typeIIPart)
			return judge.Evidence{
				Holds:   central > max(math.Abs(near), math.Abs(partlyNear)),
				Figures: judge.Say("%s, %s, %s", signed3, central, near, partlyNear),
			}
		}),
	},
	{
		ID:   "5",
		Text: "The cost grows with the distance moved, most steeply for QODE",
		Rule: "The slope of AR(0:Tr) against Tr (DE, ODE, QODE) is positive, except for DE and " +
			"ODE on type II (part), and QODE's is the largest on each type.",
		Published: "I: +0.16, +0.21, +0.82; II (whole): +0.04, +0.03, +0.19; " +
			"II (part): −0.23, −0.22, +0.04 (our fit to Table 2)",
		Test: onTable(func(t table) judge.Evidence {
			central := t.costSlopes(typeI)
			near := t.costSlopes(typeIIWhole)
			partlyNear := t.costSlopes(typeIIPart)
			grows := central.allPositive() && near.allPositive() && partlyNear.qode > 0
			steepest := central.qodeLargest() && near.qodeLargest() && partlyNear.qodeLargest()
			return judge.Evidence{
				Holds: grows && steepest,
				Figures: slices.Concat(
					central.say("I"), near.say("; II (whole)"), partlyNear.say("; II (part)")),
			}
		}),
	},
	{
		ID:        "6",
		Text:      "That cost scatters most for QODE, and least for DE",
		Rule:      "On type I, the standard deviation of AR(0:Tr) rises from DE to ODE to QODE.",
		Published: "0.047, 0.061, 0.159 (ours, from Table 2)",
		Test: onTable(func(t table) judge.Evidence {
			scatter := func(algorithm string) float64 {
				_, rates := t.translationARs(typeI, algorithm)
				return measure.OrNaN(stats.SD(rates))
			}
			inOrder := []float64{scatter(de), scatter(ode), scatter(qode)}
			return judge.Evidence{
				Holds:   judge.Rising(inOrder...),
				Figures: judge.Say("%s, %s, %s", threeDecimals, inOrder...),
			}
		}),
	},
	{
		ID:   "7",
		Text: "On four functions in five, the three succeed about as often",
		Rule: "At Tr = 0 the SRs of DE, ODE and QODE lie within 0.1 on four functions in " +
			"five, F22 apart.",
		Published: "Table 2",
		Test: onTable(func(t table) judge.Evidence {
			return t.similarSuccess(table2Algorithms...).FourInFive()
		}),
	},
}

func onTable(test func(table) judge.Evidence) func(measure.View) judge.Evidence {
	return func(view measure.View) judge.Evidence { return test(table(view)) }
}

// slopes are those of AR(0:Tr) against Tr, on one type of function.
type slopes struct{ de, ode, qode float64 }

func (t table) costSlopes(g group) slopes {
	return slopes{
		de:   slope(t.translationARs(g, de)),
		ode:  slope(t.translationARs(g, ode)),
		qode: slope(t.translationARs(g, qode)),
	}
}

func (s slopes) allPositive() bool { return min(s.de, s.ode, s.qode) > 0 }

func (s slopes) qodeLargest() bool { return s.qode > max(s.de, s.ode) }

func (s slopes) say(lead string) judge.Figures {
	return judge.Say(lead+": %s, %s, %s", signed2, s.de, s.ode, s.qode)
}

func slope(x, y []float64) float64 {
	line, err := stats.FitLine(x, y)
	return measure.OrNaN(line.Slope, err)
}

// similarSuccess counts the functions, F22 apart, on which the algorithms' success rates lie within
// 0.1.
func (t table) similarSuccess(algorithms ...string) judge.Share {
	var spreads []float64
	for _, function := range without(allFunctions, "F22") {
		var rates []float64
		for _, algorithm := range algorithms {
			rates = append(rates, t.of(sr, function, trial{algorithm, plain}))
		}
		spreads = append(spreads, slices.Max(rates)-slices.Min(rates))
	}
	const slack = 1e-9 // in binary, 0.8 − 0.7 exceeds 0.1
	return judge.ShareOf(spreads, func(spread float64) bool { return spread < 0.1+slack })
}
