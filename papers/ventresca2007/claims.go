package ventresca2007

import (
	"math"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/reports"
)

var (
	showCount = paper.Showing("%s of %s", reports.Fixed(0))
	rising    = func(f []float64) bool { return paper.Rising(f...) }
)

// lower counts the tests in which the control has the lower value of a metric.
func lower(metric string, tests []paper.TTest) func(analysis.View) []float64 {
	return func(v analysis.View) []float64 {
		return paper.CountOfDefined(lists.Each(tests, func(t paper.TTest) float64 { return v(t.Rival, metric) - v(t.Control, metric) }), paper.Positive)
	}
}

// significance is the claim that so many rows of a table differ significantly.
func significance(id, text, printed string, l layout, claimed float64) paper.Claim {
	tests := l.tests()
	return paper.Claim{
		ID: id, Text: text, Published: printed, Rule: "At least that many differ in Student's two-sided test at 0.05.",
		Figures: func(v analysis.View) []float64 {
			tally := paper.Tally(paper.Marks(v, tests))
			return []float64{tally[0] + tally[1], float64(len(tests))}
		},
		Holds: func(f []float64) bool { return f[0] >= claimed }, Show: showCount,
	}
}

func (f figure) values(metrics ...string) func(analysis.View) []float64 {
	return func(v analysis.View) (values []float64) {
		for _, metric := range metrics {
			for _, c := range f.curves {
				values = append(values, v(c.cell, metric))
			}
		}
		return values
	}
}

var claims = []paper.Claim{
	{
		ID: "V1", Text: "Table I: OSA's mean is lower than SA's throughout", Published: "24 of 24, unrounded",
		Rule: "It is lower in four rows in five.", Figures: lower(paper.Mean, tables[0].tests()), Holds: paper.FourInFive, Show: showCount,
	},
	significance("V2", "Table I: 23 of the 24 differences are significant", "23 of 24", tables[0], 23),
	{
		ID: "V3", Text: "Table II: OSA's mean is lower than SA's throughout", Published: "18 of 18",
		Rule: "It is lower in four rows in five.", Figures: lower(paper.Mean, tables[1].tests()), Holds: paper.FourInFive, Show: showCount,
	},
	significance("V4", "Table II: all 18 differences are significant", "18 of 18", tables[1], 18),
	{
		ID: "V5", Text: "Table III: OSA leads RSA in most rows", Published: "14 of 18, with 2 ties",
		Rule: "Its mean is lower in more than half.", Figures: lower(paper.Mean, tables[2].tests()), Holds: paper.Most, Show: showCount,
	},
	significance("V6", "Table III: 16 of the 18 differences are significant", "16 of 18", tables[2], 16),
	{
		ID: "V7", Text: "OSA has the smaller standard deviation", Published: "15 of 24 rows of Table I, and 12 of 18 of Table II",
		Rule: "It is below SA's in more than half of the distinct settings.", Figures: lower(paper.SD, againstSA(osa)), Holds: paper.Most, Show: showCount,
	},
	{
		ID: "V8", Text: "Opposition costs 500 more evaluations, as RSA does", Published: "500",
		Rule:    "In Fig. 5, both spend 490 to 510 more than SA.",
		Figures: figure5.values(evaluations), Show: paper.Showing("OSA %s, RSA %s, SA %s", reports.Fixed(1)),
		Holds: func(f []float64) bool { return math.Abs(f[0]-f[2]-500) <= 10 && math.Abs(f[1]-f[2]-500) <= 10 },
	},
	{
		ID: "V9", Text: "Fig. 3: OSA converges faster than SA, to a similar value", Published: "Fig. 3",
		Rule:    "OSA's mean is the lower at iteration 500, and the final means are within a factor of 10.",
		Figures: figure3.values(at500, paper.Mean),
		Holds:   func(f []float64) bool { return f[1] < f[0] && paper.Rising(0.1, f[2]/f[3], 10) },
		Show:    paper.Showing("SA %s and OSA %s at iteration 500; %s and %s at the end", reports.Scientific(2)),
	},
	{
		ID: "V10", Text: "Fig. 4: one move a neighbour converges fastest", Published: "Fig. 4",
		Rule:    "At iteration 1000, m = 1 has the lowest mean.",
		Figures: figure4.values(at1000), Holds: func(f []float64) bool { return f[0] < min(f[1], f[2]) },
		Show: paper.Showing("%s, %s and %s for m = 1, 3 and 5", reports.Fixed(1)),
	},
	{
		ID: "V11", Text: "Fig. 5: OSA ends below RSA, and RSA below SA", Published: "Fig. 5, and Tables II and III",
		Rule: "The final means are in that order.", Figures: figure5.values(paper.Mean), Holds: rising,
		Show: paper.Showing("OSA %s, RSA %s, SA %s", reports.Fixed(0)),
	},
	{
		ID: "V12", Text: "Fig. 2: a larger dimension converges more slowly", Published: "Fig. 2",
		Rule: "At iteration 1000 the mean rises with n.", Figures: figure2.values(at1000), Holds: rising,
		Show: paper.Showing("%s, %s, %s and %s", reports.Fixed(2)),
	},
	{
		ID: "V13", Text: "RSA improves on SA", Published: "18 of 18",
		Rule: "Its mean is lower in four settings in five.", Figures: lower(paper.Mean, tests(sa, rsa, byMoves)), Holds: paper.FourInFive, Show: showCount,
	},
	{
		ID: "V14", Text: "OSA and RSA converge at about the same rate", Published: "Fig. 5",
		Rule:    "In Fig. 5, their means at iteration 1000 are within 10%.",
		Figures: figure5.values(at1000), Holds: func(f []float64) bool { return math.Abs(f[0]/f[1]-1) <= 0.1 },
		Show: paper.Showing("OSA %s, RSA %s, SA %s", reports.Fixed(0)),
	},
}
