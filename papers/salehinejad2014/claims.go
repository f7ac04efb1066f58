package salehinejad2014

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/reports"
)

func means(metric string) func(analysis.View) []float64 {
	return func(v analysis.View) []float64 {
		return lists.Each(algorithms, func(a string) float64 { return table(v).mean(metric, a) })
	}
}

// survivorFigures lists the survivors on f8 from DE, Type-I and Type-II: early, then late.
func survivorFigures(v analysis.View) (counts []float64) {
	for _, when := range []string{early, late} {
		for _, source := range sources {
			counts = append(counts, table(v).of(source+when, "f8", odeII))
		}
	}
	return counts
}

var showSurvivors = paper.Showing("DE, Type-I and Type-II supply %s, %s and %s early, and %s, %s and %s late", reports.Fixed(1))

func chances(dims ...int) func(analysis.View) []float64 {
	return func(v analysis.View) []float64 {
		return lists.Each(dims, func(dim int) float64 { return 100 * table(v).chance(centroid, dim) })
	}
}

var claims = []paper.Claim{
	{
		ID: "1", Text: "ODE-II is faster than DE on most functions", Published: "19 of 28",
		Rule:    "It has the lower NFC on more than half.",
		Figures: func(v analysis.View) []float64 { return table(v).faster(de) },
		Holds:   paper.Most, Show: paper.Showing("%s of %s", reports.Fixed(0)),
	},
	{
		ID: "2", Text: "ODE-II is faster than ODE on most functions", Published: "20 of 28",
		Rule:    "It has the lower NFC on more than half.",
		Figures: func(v analysis.View) []float64 { return table(v).faster(ode) },
		Holds:   paper.Most, Show: paper.Showing("%s of %s", reports.Fixed(0)),
	},
	{
		ID: "3", Text: "ODE-II has the best SP most often", Published: "DE 6, ODE 4, ODE-II 18",
		Rule:    "It has the lowest NFC/SR on more functions than either rival.",
		Figures: func(v analysis.View) []float64 { return table(v).bestPerformances() },
		Holds:   func(f []float64) bool { return f[2] > max(f[0], f[1]) },
		Show:    paper.Showing("DE %s, ODE %s, ODE-II %s", reports.Fixed(0)),
	},
	{
		ID: "4", Text: "ODE-II has the lowest mean NFC", Published: "DE 7552, ODE 7365, ODE-II 6805",
		Rule:    "Its mean over the functions is below both rivals'.",
		Figures: means(nfc),
		Holds:   func(f []float64) bool { return f[2] < min(f[0], f[1]) },
		Show:    paper.Showing("DE %s, ODE %s, ODE-II %s", reports.Fixed(0)),
	},
	{
		ID: "5", Text: "DE has the highest mean success rate", Published: "DE 0.891, ODE 0.838 (its column gives 0.886), ODE-II 0.828",
		Rule:    "Its mean over the functions is above both rivals'.",
		Figures: means(sr),
		Holds:   func(f []float64) bool { return f[0] > max(f[1], f[2]) },
		Show:    paper.Showing("DE %s, ODE %s, ODE-II %s", reports.Fixed(3)),
	},
	{
		ID: "6", Text: "On f4, f8 and f23, ODE-II leads early and DE late", Published: "Fig. 3", NeedsOfficialData: true,
		Rule: "On each, ODE-II has the lower mean error after 1000 evaluations, and DE's final one, floored at 1e−8, is no higher.",
		Figures: func(v analysis.View) []float64 {
			var ahead, level float64
			for _, f := range plotted {
				ahead += analysis.Indicator(table(v).of(earlyError, f, odeII) < table(v).of(earlyError, f, de))
				level += analysis.Indicator(table(v).of(lastError, f, de) <= table(v).of(lastError, f, odeII))
			}
			return []float64{ahead, level}
		},
		Holds: func(f []float64) bool { return slices.Min(f) == float64(len(plotted)) },
		Show:  paper.Showing("ODE-II leads early on %s of 3; DE ends level or ahead on %s", reports.Fixed(0)),
	},
	{
		ID: "7", Text: "On f8, Type-II supplies most survivors early, DE later", Published: "Fig. 4",
		Rule:    "In generations 1 to 5 Type-II supplies the most. From generation 20 on it supplies fewer than it did, and DE more.",
		Figures: survivorFigures, Show: showSurvivors,
		Holds: func(f []float64) bool { return f[2] > max(f[0], f[1]) && f[5] < f[2] && f[3] > f[0] },
	},
	{
		ID: "8", Text: "Type-I supplies the fewest, a little more late than early", Published: "Fig. 4",
		Rule:    "In both periods of claim 7 it supplies the fewest, and more in the second than in the first.",
		Figures: survivorFigures, Show: showSurvivors,
		Holds: func(f []float64) bool { return f[1] < min(f[0], f[2]) && f[4] < min(f[3], f[5]) && f[4] > f[1] },
	},
	{
		ID: "9", Text: "The centroid's chance rises with d, then stays above one half", Published: "Fig. 2",
		Rule:    "It is higher at d = 200 than at d = 2, within 2 points of that at d = 1000, and above 50% at both.",
		Figures: chances(2, 200, largestDim),
		Holds:   func(f []float64) bool { return f[1] > f[0] && math.Abs(f[2]-f[1]) <= 2 && min(f[1], f[2]) > 50 },
		Show:    paper.Showing("%s%%, %s%% and %s%% at d = 2, 200 and 1000", reports.Fixed(1)),
	},
	{
		ID: "10", Text: "That chance is 58% at d = 200 and at d = 1000", Published: "58.05% and 58.27%",
		Rule:    "Both are within 2 points of the published values.",
		Figures: chances(200, largestDim),
		Holds:   func(f []float64) bool { return math.Abs(f[0]-58.05) <= 2 && math.Abs(f[1]-58.27) <= 2 },
		Show:    paper.Showing("%s%% and %s%%", reports.Fixed(2)),
	},
}
