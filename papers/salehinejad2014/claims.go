package salehinejad2014

import (
	"math"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	evolution "github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/reports"
)

var claims = []judge.Claim{
	{
		ID:        "1",
		Text:      "ODE-II is faster than DE on most functions",
		Rule:      "It has the lower NFC on more than half.",
		Published: "19 of 28",
		Test:      func(v measure.View) judge.Evidence { return table(v).faster(de).Most() },
	},
	{
		ID:        "2",
		Text:      "ODE-II is faster than ODE on most functions",
		Rule:      "It has the lower NFC on more than half.",
		Published: "20 of 28",
		Test:      func(v measure.View) judge.Evidence { return table(v).faster(ode).Most() },
	},
	{
		ID:        "3",
		Text:      "ODE-II most often has the fewest evaluations for a success",
		Rule:      "It has the lowest NFC/SR on more functions than either rival.",
		Published: "DE 6, ODE 4, ODE-II 18",
		Test: func(v measure.View) judge.Evidence {
			best := table(v).bestPerformances()
			return judge.Evidence{
				Holds:   best[odeII] > max(best[de], best[ode]),
				Figures: sayOfEach(whole, best),
			}
		},
	},
	{
		ID:        "4",
		Text:      "ODE-II needs the fewest evaluations on average",
		Rule:      "Its mean NFC over the functions is below both rivals'.",
		Published: "DE 7552, ODE 7365, ODE-II 6805",
		Test: func(v measure.View) judge.Evidence {
			cost := table(v).means(nfc)
			return judge.Evidence{
				Holds:   cost[odeII] < min(cost[de], cost[ode]),
				Figures: sayOfEach(whole, cost),
			}
		},
	},
	{
		ID:        "5",
		Text:      "DE has the highest mean success rate",
		Rule:      "Its mean over the functions is above both rivals'.",
		Published: "DE 0.891, ODE 0.838 (its column gives 0.886), ODE-II 0.828",
		Test: func(v measure.View) judge.Evidence {
			rate := table(v).means(sr)
			return judge.Evidence{
				Holds:   rate[de] > max(rate[ode], rate[odeII]),
				Figures: sayOfEach(reports.Fixed(3), rate),
			}
		},
	},
	{
		ID:   "6",
		Text: "On f4, f8 and f23, ODE-II leads early, and DE ends level or ahead",
		Rule: "On each, ODE-II has the lower mean error after 1000 evaluations, and DE's final " +
			"one, floored at 1e−8, is no higher.",
		Published:         "Fig. 3",
		NeedsOfficialData: true,
		Test: func(v measure.View) judge.Evidence {
			t := table(v)
			var ahead, caughtUp float64
			for _, f := range plotted {
				ahead += measure.Indicator(t.of(earlyError, f, odeII) < t.of(earlyError, f, de))
				caughtUp += measure.Indicator(t.of(lastError, f, de) <= t.of(lastError, f, odeII))
			}
			return judge.Evidence{
				Holds: min(ahead, caughtUp) == float64(len(plotted)),
				Figures: judge.Say("ODE-II leads early on %s of 3; DE ends level or ahead on %s",
					whole, ahead, caughtUp),
			}
		},
	},
	{
		ID:   "7",
		Text: "On f8, Type-II points survive most at first, then give way to DE's",
		Rule: "In generations 1 to 5 Type-II supplies the most survivors. From generation 20 on " +
			"it supplies fewer than it did, and DE more.",
		Published: "Fig. 4",
		Test: func(v measure.View) judge.Evidence {
			first := table(v).supply(early)
			later := table(v).supply(late)
			leadsAtFirst := first.typeII > max(first.de, first.typeI)
			givesWay := later.typeII < first.typeII && later.de > first.de
			return judge.Evidence{Holds: leadsAtFirst && givesWay, Figures: saySupply(first, later)}
		},
	},
	{
		ID:   "8",
		Text: "On f8, ordinary opposites survive least, but more so later",
		Rule: "In both periods of claim 7 Type-I supplies the fewest, and more in the " +
			"second than in the first.",
		Published: "Fig. 4",
		Test: func(v measure.View) judge.Evidence {
			first := table(v).supply(early)
			later := table(v).supply(late)
			fewest := func(s supply) bool { return s.typeI < min(s.de, s.typeII) }
			return judge.Evidence{
				Holds:   fewest(first) && fewest(later) && later.typeI > first.typeI,
				Figures: saySupply(first, later),
			}
		},
	},
	{
		ID:   "9",
		Text: "In high dimensions, mirroring in the centroid comes closer more often than not",
		Rule: "Its chance is higher at d = 200 than at d = 2, within 2 points of that at d = " +
			"1000, and above 50% at both.",
		Published: "Fig. 2",
		Test: func(v measure.View) judge.Evidence {
			low := 100 * table(v).chance(centroid, 2)
			high := 100 * table(v).chance(centroid, 200)
			highest := 100 * table(v).chance(centroid, largestDim)
			return judge.Evidence{
				Holds: high > low && math.Abs(highest-high) <= 2 && min(high, highest) > 50,
				Figures: judge.Say("%s%%, %s%% and %s%% at d = 2, 200 and 1000", reports.Fixed(1),
					low, high, highest),
			}
		},
	},
	{
		ID:        "10",
		Text:      "The centroid's chance is within 2 points of 58% in 200 and 1000 dimensions",
		Rule:      "Both are within 2 points of the published values.",
		Published: "58.05% and 58.27%",
		Test: func(v measure.View) judge.Evidence {
			high := 100 * table(v).chance(centroid, 200)
			highest := 100 * table(v).chance(centroid, largestDim)
			return judge.Evidence{
				Holds:   math.Abs(high-58.05) <= 2 && math.Abs(highest-58.27) <= 2,
				Figures: judge.Say("%s%% and %s%%", reports.Fixed(2), high, highest),
			}
		},
	},
}

var whole = reports.Fixed(0)

func sayOfEach(format reports.Format, value map[string]float64) judge.Figures {
	return judge.Say("DE %s, ODE %s, ODE-II %s", format, value[de], value[ode], value[odeII])
}

// A supply is the mean number of survivors from each source, in a jump of ODE-II on f8.
type supply struct{ de, typeI, typeII float64 }

func (t table) supply(period string) supply {
	return supply{
		de:     t.of(survivorsOf(evolution.SurvivorsDE, period), traced, odeII),
		typeI:  t.of(survivorsOf(evolution.SurvivorsTypeI, period), traced, odeII),
		typeII: t.of(survivorsOf(evolution.SurvivorsTypeII, period), traced, odeII),
	}
}

func saySupply(first, later supply) judge.Figures {
	format := reports.Fixed(1)
	return judge.Say("DE, Type-I and Type-II supply %s, %s and %s early", format, first.de,
		first.typeI, first.typeII).
		And(", and %s, %s and %s late", format, later.de, later.typeI, later.typeII)
}
