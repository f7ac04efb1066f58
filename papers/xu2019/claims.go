package xu2019

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

var (
	signed3    = reports.Format{Decimals: 3, Signed: true}
	signed2    = reports.Format{Decimals: 2, Signed: true}
	oneDecimal = reports.Format{Decimals: 1}
)

func figures(of func(table) []float64) func(analysis.View) []float64 {
	return func(view analysis.View) []float64 { return of(table(view)) }
}

// similarSuccess counts the functions, F22 apart, on which the algorithms' success rates lie within 0.1.
func (t table) similarSuccess(algorithms ...string) []float64 {
	var spreads []float64
	for _, function := range without(allFunctions, "F22") {
		var rates []float64
		for _, algorithm := range algorithms {
			rates = append(rates, t.of(sr, function, trial{algorithm, plain}))
		}
		spreads = append(spreads, slices.Max(rates)-slices.Min(rates))
	}
	return paper.CountOfDefined(spreads, func(spread float64) bool { return spread < 0.1+1e-9 })
}

func slope(x, y []float64) float64 {
	line, err := stats.FitLine(x, y)
	return analysis.OrNaN(line.Slope, err)
}

// translationClaims are those of the paper's section III.
var translationClaims = []paper.Claim{
	{
		ID: "1", Text: "QODE wins most cells of types I and II",
		Rule: "Over the four translations, QODE has more wins than DE and ODE together.", Published: "DE 31, ODE 14, QODE 138",
		Figures: figures(func(t table) []float64 { return t.wins(translatedFunctions, table2Algorithms, translations...) }),
		Holds:   func(f []float64) bool { return f[2] > f[0]+f[1] },
		Show:    paper.Showing("DE %s, ODE %s, QODE %s", whole),
	},
	{
		ID: "2", Text: "QODE's lead shrinks from type I to type III",
		Rule:      "The mean AR(DE:QODE) rises from each type to the next. On both sides type III is positive through F4 alone.",
		Published: "−0.6073, −0.1630, −0.0636, +0.1195",
		Figures: figures(func(t table) (means []float64) {
			for _, g := range groups {
				means = append(means, t.meanAR(g.plotted(), trial{de, plain}, trial{qode, plain}))
			}
			return means
		}),
		Holds: func(f []float64) bool { return paper.Rising(f...) },
		Show:  paper.Showing("%s, %s, %s, %s", signed3),
	},
	{
		ID: "3", Text: "Translation costs QODE wins and gains DE some",
		Rule: "From Tr = 0 to 30%, QODE's wins fall and DE's rise.", Published: "QODE 38 → 31; DE 4 → 10",
		Figures: figures(func(t table) []float64 {
			before, after := t.wins(translatedFunctions, table2Algorithms, plain), t.wins(translatedFunctions, table2Algorithms, farthest)
			return []float64{before[2], after[2], before[0], after[0]}
		}),
		Holds: func(f []float64) bool { return f[1] < f[0] && f[3] > f[2] },
		Show:  paper.Showing("QODE %s → %s; DE %s → %s", whole),
	},
	{
		ID: "4", Text: "Translation hurts type I most",
		Rule:      "The AR(0:Tr) of largest size is positive on type I, and larger there than on type II (whole) or II (part).",
		Published: "+0.6390, +0.1986, −0.16369",
		Figures: figures(func(t table) []float64 {
			return []float64{t.extremeAR(typeI), t.extremeAR(typeIIWhole), t.extremeAR(typeIIPart)}
		}),
		Holds: func(f []float64) bool { return f[0] > max(math.Abs(f[1]), math.Abs(f[2])) },
		Show:  paper.Showing("%s, %s, %s", signed3),
	},
	{
		ID: "5", Text: "Cost grows with translation, most steeply for QODE",
		Rule: "The slope of AR(0:Tr) against Tr (DE, ODE, QODE) is positive, except for DE and ODE on type II (part), " +
			"and QODE's is the largest on each type.",
		Published: "I: +0.16, +0.21, +0.82; II (whole): +0.04, +0.03, +0.19; II (part): −0.23, −0.22, +0.04 (our fit to Table 2)",
		Figures: figures(func(t table) (slopes []float64) {
			for _, g := range translatedGroups {
				for _, algorithm := range table2Algorithms {
					slopes = append(slopes, slope(t.translationARs(g, algorithm)))
				}
			}
			return slopes
		}),
		Holds: func(f []float64) bool {
			return slices.Min(f[:6]) > 0 && f[8] > 0 && f[2] > max(f[0], f[1]) && f[5] > max(f[3], f[4]) && f[8] > max(f[6], f[7])
		},
		Show: paper.Showing("I: %s, %s, %s; II (whole): %s, %s, %s; II (part): %s, %s, %s", signed2),
	},
	{
		ID: "6", Text: "That cost scatters most for QODE and least for DE",
		Rule:      "On type I, the standard deviation of AR(0:Tr) rises from DE to ODE to QODE.",
		Published: "0.047, 0.061, 0.159 (ours, from Table 2)",
		Figures: figures(func(t table) (sds []float64) {
			for _, algorithm := range table2Algorithms {
				_, rates := t.translationARs(typeI, algorithm)
				sds = append(sds, analysis.OrNaN(stats.SD(rates)))
			}
			return sds
		}),
		Holds: func(f []float64) bool { return paper.Rising(f...) },
		Show:  paper.Showing("%s, %s, %s", threeDecimals),
	},
	{
		ID: "7", Text: "DE, ODE and QODE succeed about as often, F22 apart",
		Rule: "At Tr = 0 their SRs lie within 0.1 on four functions in five.", Published: "Table 2",
		Figures: figures(func(t table) []float64 { return t.similarSuccess(table2Algorithms...) }),
		Holds:   paper.FourInFive,
		Show:    paper.Showing("%s of %s functions", whole),
	},
}

func meanAgainstDE(algorithm string) func(analysis.View) []float64 {
	return figures(func(t table) []float64 {
		return []float64{t.meanAR(allFunctions, trial{de, plain}, trial{algorithm, plain})}
	})
}

// onTypical lists a metric of ODE on the four typical functions, then of ODE(Ind).
func (t table) onTypical(metric string) (values []float64) {
	for _, algorithm := range []string{ode, odeInd} {
		for _, function := range typical {
			values = append(values, t.of(metric, function, trial{algorithm, plain}))
		}
	}
	return values
}

// citedGain is what Rahnamayan et al. 2008 report for ODE at Jr = 0.3.
const citedGain = 0.44

// embeddingClaims are those of the paper's section IV.
var embeddingClaims = []paper.Claim{
	{
		ID: "8", Text: "DE and ODE share the wins; ODE(Ind) has none",
		Rule: "DE and ODE each have a third of the wins or more, and ODE(Ind) a tenth or less.", Published: "28, 25, 0 (its cells give 30, 23, 0)",
		Figures: figures(func(t table) []float64 { return t.wins(allFunctions, table4Algorithms, plain) }),
		Holds: func(f []float64) bool {
			total := f[0] + f[1] + f[2]
			return min(f[0], f[1]) >= total/3 && f[2] <= total/10
		},
		Show: paper.Showing("%s, %s, %s", whole),
	},
	{
		ID: "9", Text: "ODE is slightly faster than DE",
		Rule: "The mean AR(DE:ODE) lies between −0.15 and 0.", Published: "−0.0526",
		Figures: meanAgainstDE(ode),
		Holds:   func(f []float64) bool { return paper.Rising(-0.15, f[0], 0) },
		Show:    paper.Showing("%s", signed3),
	},
	{
		ID: "10", Text: "ODE(Ind) is slower than DE",
		Rule: "The mean AR(DE:ODE(Ind)) is positive.", Published: "+0.0463",
		Figures: meanAgainstDE(odeInd),
		Holds:   func(f []float64) bool { return f[0] > 0 },
		Show:    paper.Showing("%s", signed3),
	},
	{
		ID: "11", Text: "ODE(Ind) is slower than ODE on most functions",
		Rule: "It needs more evaluations on more than half of those that both solve.", Published: "46 of 53",
		Figures: figures(func(t table) []float64 {
			return paper.CountOfDefined(t.ars(allFunctions, trial{ode, plain}, trial{odeInd, plain}), paper.Positive)
		}),
		Holds: paper.Most,
		Show:  paper.Showing("%s of %s", whole),
	},
	{
		ID: "12", Text: "Pooling helps on every type, and most on type I",
		Rule: "The mean AR(ODE:ODE(Ind)) is positive on each type, and largest on type I.", Published: "+0.2327, +0.0291, +0.0107, +0.0476",
		Figures: figures(table.embeddingARs),
		Holds:   func(f []float64) bool { return slices.Min(f) > 0 && f[0] == slices.Max(f) },
		Show:    paper.Showing("%s, %s, %s, %s", signed3),
	},
	{
		ID: "13", Text: "ODE keeps more opposite points than ODE(Ind)",
		Rule: "Its UR is higher on nine functions in ten.", Published: "52 of 52 legible pairs",
		Figures: figures(func(t table) []float64 {
			var gaps []float64
			for _, function := range allFunctions {
				gaps = append(gaps, t.of(ur, function, trial{ode, plain})-t.of(ur, function, trial{odeInd, plain}))
			}
			return paper.CountOfDefined(gaps, paper.Positive)
		}),
		Holds: paper.NineInTen,
		Show:  paper.Showing("%s of %s", whole),
	},
	{
		ID: "14", Text: "On F1, ODE(Ind) keeps opposites yet is slower than DE",
		Rule: "It needs more evaluations, and its UR is above 0.", Published: "2188 more evaluations at a UR of 17.09",
		Figures: figures(func(t table) []float64 {
			return []float64{t.of(nfe, "F1", trial{odeInd, plain}) - t.of(nfe, "F1", trial{de, plain}), t.of(ur, "F1", trial{odeInd, plain})}
		}),
		Holds: func(f []float64) bool { return slices.Min(f) > 0 },
		Show:  paper.Showing("%s more evaluations at a UR of %s", whole, twoDecimals),
	},
	{
		ID: "15", Text: "On F5, ODE is about three times as fast as ODE(Ind)",
		Rule: "The ratio of their NFEs lies between 2.5 and 3.5.", Published: "120489 against 357338",
		Figures: figures(func(t table) []float64 {
			return []float64{t.of(nfe, "F5", trial{ode, plain}), t.of(nfe, "F5", trial{odeInd, plain})}
		}),
		Holds: func(f []float64) bool { return paper.Rising(2.5, f[1]/f[0], 3.5) },
		Show:  paper.Showing("%s against %s", whole),
	},
	{
		ID: "16", Text: "The cost of ODE(Ind) grows about linearly with Jr",
		Rule:      "The mean AR(Jr = 0.05 : Jr) rises at each step, and a line fits it with R² of 0.95 or more.",
		Published: "0.0329, 0.0636, 0.0928, 0.122, 0.150",
		Figures: figures(func(t table) []float64 {
			var rates, means []float64
			for _, s := range jumpingRates[1:] {
				rates, means = append(rates, s.jr), append(means, t.jumpingAR(s))
			}
			line, err := stats.FitLine(rates, means)
			return append(means, analysis.OrNaN(line.RSquared, err))
		}),
		Holds: func(f []float64) bool { return f[0] > 0 && paper.Rising(f[:5]...) && f[5] >= 0.95 },
		Show:  paper.Showing("%s, %s, %s, %s, %s; R² = %s", threeDecimals),
	},
	{
		ID: "17", Text: "UR starts near 50%, or at 0 by symmetry, and is lower later",
		Rule: "On F1, F15, F26 and F52 the initial UR is 45 to 55, but 0 for ODE(Ind) on the symmetric F1. In the jumps " +
			"the mean UR is below 50 in all eight cases.",
		Published: "Fig. 6",
		Figures: figures(func(t table) []float64 {
			start, later := t.onTypical(urAtStart), t.onTypical(urInJumps)
			symmetric := start[len(typical)]
			start = slices.Delete(start, len(typical), len(typical)+1)
			return []float64{slices.Min(start), slices.Max(start), symmetric, slices.Min(later), slices.Max(later)}
		}),
		Holds: func(f []float64) bool { return f[0] >= 45 && f[1] <= 55 && f[2] == 0 && f[4] < 50 },
		Show:  paper.Showing("initially %s to %s, and %s for ODE(Ind) on F1; later %s to %s", oneDecimal),
	},
	{
		ID: "18", Text: "ODE and ODE(Ind) succeed almost equally often",
		Rule: "Their SRs lie within 0.1 on nine functions in ten, F22 apart.", Published: "Table 4",
		Figures: figures(func(t table) []float64 { return t.similarSuccess(ode, odeInd) }),
		Holds:   paper.NineInTen,
		Show:    paper.Showing("%s of %s functions", whole),
	},
	{
		ID: "19", Text: "With few exceptions, a higher Jr slows ODE(Ind)",
		Rule: "The slope of NFE against Jr is positive on nine solved functions in ten.", Published: "Table 5; F36 falls",
		Figures: figures(func(t table) []float64 {
			var slopes []float64
			for _, function := range allFunctions {
				var rates, counts []float64
				for _, s := range jumpingRates {
					if count := t.of(nfe, function, trial{odeInd, s}); !math.IsNaN(count) {
						rates, counts = append(rates, s.jr), append(counts, count)
					}
				}
				slopes = append(slopes, slope(rates, counts))
			}
			return paper.CountOfDefined(slopes, paper.Positive)
		}),
		Holds: paper.NineInTen,
		Show:  paper.Showing("%s of %s functions", whole),
	},
	{
		ID: "20", Text: "Pooling costs diversity, which ODE(Ind) keeps",
		Rule:      "On each of F1, F15, F26 and F52, an opposition step of ODE lowers diversity, and by more than one of ODE(Ind).",
		Published: "argued, not measured",
		Figures:   figures(func(t table) []float64 { return t.onTypical(diversityChange) }),
		Holds: func(f []float64) bool {
			for i := range typical {
				if f[i] >= min(0, f[len(typical)+i]) {
					return false
				}
			}
			return true
		},
		Show: paper.Showing("percent a step: ODE %s, %s, %s, %s; ODE(Ind) %s, %s, %s, %s", reports.Format{Decimals: 1, Signed: true}),
	},
	{
		ID: "21", Text: "ODE gains 5%, not the cited 44%, because Jr is 0.05",
		Rule: "Raising Jr to 0.3 closes at least half of the gap to the cited 0.44. The gain is the mean of NFE(DE)/NFE(ODE) − 1 " +
			"on the functions that DE solves in the paper, the measure of the cited work.",
		Published: "argued, not measured",
		Figures: figures(func(t table) []float64 {
			return []float64{
				t.meanGain(solvedByDE, trial{ode, plain}), t.meanGain(solvedByDE, trial{ode, oftenJumping}),
				t.meanAR(solvedByDE, trial{de, plain}, trial{ode, plain}), t.meanAR(solvedByDE, trial{de, plain}, trial{ode, oftenJumping}),
			}
		}),
		Holds: func(f []float64) bool { return f[1] >= (f[0]+citedGain)/2 },
		Show:  paper.Showing("gain %s → %s; mean AR(DE:ODE) %s → %s", signed3),
	},
}
