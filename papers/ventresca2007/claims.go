package ventresca2007

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

var claims = []judge.Claim{
	{
		ID:   "V1",
		Text: "Table I: OSA's mean is below SA's in four rows of five or more",
		Rule: "It is lower in four rows in five, which leaves room for rows where " +
			"the two are level.",
		Published: "24 of 24, unrounded",
		Test: func(v measure.View) judge.Evidence {
			return lower(v, vocab.Mean, tableI.tests()).FourInFive()
		},
	},
	significance("V2", "Table I: at least 23 of the 24 differences are significant", tableI, 23),
	{
		ID:        "V3",
		Text:      "Table II: OSA's mean is below SA's in four rows of five or more",
		Rule:      "It is lower in four rows in five, as for V1.",
		Published: "18 of 18",
		Test: func(v measure.View) judge.Evidence {
			return lower(v, vocab.Mean, tableII.tests()).FourInFive()
		},
	},
	significance("V4", "Table II: all 18 differences are significant", tableII, 18),
	{
		ID:        "V5",
		Text:      "Table III: OSA's mean is below RSA's in most rows",
		Rule:      "Its mean is lower in more than half.",
		Published: "14 of 18, with 2 ties",
		Test: func(v measure.View) judge.Evidence {
			return lower(v, vocab.Mean, tableIII.tests()).Most()
		},
	},
	significance("V6", "Table III: at least 16 of the 18 differences are significant", tableIII,
		16),
	{
		ID:   "V7",
		Text: "OSA's results vary less than SA's in most settings",
		Rule: "Its standard deviation is below SA's in more than half of the " +
			"distinct settings.",
		Published: "15 of 24 rows of Table I, and 12 of 18 of Table II",
		Test: func(v measure.View) judge.Evidence {
			return lower(v, vocab.SD, againstSA(osa)).Most()
		},
	},
	{
		ID:        "V8",
		Text:      "OSA and RSA spend about 500 more evaluations than SA",
		Rule:      "In Fig. 5, both spend 490 to 510 more than SA.",
		Published: "500",
		Test: func(v measure.View) judge.Evidence {
			spent := figure5.values(v, evaluations)
			aboutFiveHundredMore := func(name string) bool {
				return math.Abs(spent[name]-spent["SA"]-500) <= 10
			}
			return judge.Evidence{
				Holds:   aboutFiveHundredMore("OSA") && aboutFiveHundredMore("RSA"),
				Figures: sayOfEach(reports.Fixed(1), spent),
			}
		},
	},
	{
		ID:   "V9",
		Text: "Fig. 3: OSA converges faster than SA, to a similar value",
		Rule: "OSA's mean is the lower at iteration 500, and the final means are " +
			"within a factor of 10.",
		Published: "Fig. 3",
		Test: func(v measure.View) judge.Evidence {
			early := figure3.values(v, at500)
			final := figure3.values(v, vocab.Mean)
			format := reports.Scientific(2)
			return judge.Evidence{
				Holds: early["OSA"] < early["SA"] && judge.Rising(0.1, final["SA"]/final["OSA"],
					10),
				Figures: judge.Say("SA %s and OSA %s at iteration 500", format, early["SA"],
					early["OSA"]).
					And("; %s and %s at the end", format, final["SA"], final["OSA"]),
			}
		},
	},
	{
		ID:        "V10",
		Text:      "Fig. 4: changing one coordinate at a time converges fastest",
		Rule:      "At iteration 1000, m = 1 has the lowest mean.",
		Published: "Fig. 4",
		Test: func(v measure.View) judge.Evidence {
			mean := figure4.values(v, at1000)
			return judge.Evidence{
				Holds: mean["m = 1"] < min(mean["m = 3"], mean["m = 5"]),
				Figures: judge.Say("%s, %s and %s for m = 1, 3 and 5", reports.Fixed(1),
					mean["m = 1"], mean["m = 3"], mean["m = 5"]),
			}
		},
	},
	{
		ID:        "V11",
		Text:      "Fig. 5: OSA ends below RSA, and RSA below SA",
		Rule:      "The final means are in that order.",
		Published: "Fig. 5, and Tables II and III",
		Test: func(v measure.View) judge.Evidence {
			final := figure5.values(v, vocab.Mean)
			return judge.Evidence{
				Holds:   judge.Rising(final["OSA"], final["RSA"], final["SA"]),
				Figures: sayOfEach(whole, final),
			}
		},
	},
	{
		ID:        "V12",
		Text:      "Fig. 2: a larger dimension converges more slowly",
		Rule:      "At iteration 1000 the mean rises with n.",
		Published: "Fig. 2",
		Test: func(v measure.View) judge.Evidence {
			byDimension := lists.Each(figure2.curves, func(c curve) float64 {
				return v(c.cell, at1000)
			})
			return judge.Evidence{
				Holds:   judge.Rising(byDimension...),
				Figures: judge.Say("%s, %s, %s and %s", reports.Fixed(2), byDimension...),
			}
		},
	},
	{
		ID:        "V13",
		Text:      "RSA's mean is below SA's in four settings of five or more",
		Rule:      "Its mean is lower in four settings in five.",
		Published: "18 of 18",
		Test: func(v measure.View) judge.Evidence {
			return lower(v, vocab.Mean, tests(sa, rsa, byMoves)).FourInFive()
		},
	},
	{
		ID:        "V14",
		Text:      "Fig. 5: OSA and RSA converge at about the same rate",
		Rule:      "Their means at iteration 1000 are within 10%.",
		Published: "Fig. 5",
		Test: func(v measure.View) judge.Evidence {
			mean := figure5.values(v, at1000)
			return judge.Evidence{
				Holds:   math.Abs(mean["OSA"]/mean["RSA"]-1) <= 0.1,
				Figures: sayOfEach(whole, mean),
			}
		},
	},
}

var whole = reports.Fixed(0)

// lower counts the tests in which the control has the lower value of a metric.
func lower(v measure.View, metric vocab.Metric, tests []measure.TTest) judge.Share {
	leads := lists.Each(tests, func(t measure.TTest) float64 {
		return v(t.Rival, metric) - v(t.Control, metric)
	})
	return judge.ShareOf(leads, judge.Positive)
}

// significance is the claim that so many rows of a table differ significantly.
func significance(id, text string, l layout, claimed float64) judge.Claim {
	tests := l.tests()
	ofRows := func(count float64) judge.Figures {
		return judge.Say("%s of %s", whole, count, float64(len(tests)))
	}
	return judge.Claim{
		ID:        id,
		Text:      text,
		Rule:      "At least that many differ in Student's two-sided test at 0.05.",
		Published: ofRows(claimed).String(),
		Test: func(v measure.View) judge.Evidence {
			tally := measure.TallyOf(measure.Marks(v, tests))
			significant := tally.Wins + tally.Losses
			return judge.Evidence{Holds: significant >= claimed, Figures: ofRows(significant)}
		},
	}
}

// values returns a metric for each curve of the figure, by the curve's name.
func (f figure) values(v measure.View, metric vocab.Metric) map[string]float64 {
	byName := map[string]float64{}
	for _, c := range f.curves {
		byName[c.name] = v(c.cell, metric)
	}
	return byName
}

func sayOfEach(format reports.Format, value map[string]float64) judge.Figures {
	return judge.Say("OSA %s, RSA %s, SA %s", format, value["OSA"], value["RSA"], value["SA"])
}
