package guo2016

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/reports"
)

var showRanks = paper.Showing("jDE %s, ODE %s, GOjDE %s, EOjDE %s", reports.Fixed(2))

// record is the claim that EOjDE has so many wins, losses and ties against a rival.
func record(id, rival string, wins, losses, ties float64) paper.Claim {
	list := tests(rival)
	return paper.Claim{
		ID: id, Text: fmt.Sprintf("EOjDE has %v wins and %v losses against %s", wins, losses, titles[rival]),
		Published: paper.ShowTally([]float64{wins, losses, ties}) + " (wins / losses / ties)",
		Rule:      "By the t-test it has at most one win fewer, and at most one loss more.",
		Figures:   func(v analysis.View) []float64 { return paper.Tally(paper.Marks(v, list)) },
		Holds:     func(f []float64) bool { return f[0] >= wins-1 && f[1] <= losses+1 }, Show: paper.ShowTally,
	}
}

var claims = []paper.Claim{
	record("G1", jde, 6, 4, 3),
	record("G2", ode, 8, 3, 2),
	record("G3", gojde, 8, 0, 5),
	{
		ID: "G4", Text: "EOjDE has the best average rank, and ODE the worst", Published: "jDE 2.38, ODE 3.15, GOjDE 2.58, EOjDE 1.88",
		Rule:    "The average ranks of the mean error say so.",
		Figures: func(v analysis.View) []float64 { return plain.ranks(v, functions) },
		Holds:   func(f []float64) bool { return f[3] < slices.Min(f[:3]) && f[1] > max(f[0], f[2]) }, Show: showRanks,
	},
	{
		ID: "G5", Text: "EOjDE beats each rival significantly on most functions", Published: "6, 8 and 8 of 13",
		Rule: "By the t-test it has 7 wins or more against each of jDE, ODE and GOjDE.",
		Figures: func(v analysis.View) []float64 {
			return lists.Each(rivals, func(rival string) float64 { return paper.Tally(paper.Marks(v, tests(rival)))[0] })
		},
		Holds: func(f []float64) bool { return slices.Min(f) >= 7 }, Show: paper.Showing("%s, %s and %s of 13", reports.Fixed(0)),
	},
	{
		ID: "G6", Text: "GOjDE never beats EOjDE significantly", Published: "0 losses",
		Rule:    "By the t-test EOjDE has no loss.",
		Figures: func(v analysis.View) []float64 { return paper.Tally(paper.Marks(v, tests(gojde)))[1:2] },
		Holds:   func(f []float64) bool { return f[0] == 0 }, Show: paper.Showing("%s losses", reports.Fixed(0)),
	},
	{
		ID: "G7", Ours: true, Text: "a shift reverses EOjDE's advantage over jDE", Published: "not tested",
		Rule:    "By the rank-sum test on the 12 functions without f8, it has more wins than losses as they stand, and fewer once shifted.",
		Figures: func(v analysis.View) []float64 { return append(plain.rankSums(v, jde), shifted.rankSums(v, jde)...) },
		Holds:   func(f []float64) bool { return f[0] > f[1] && f[3] < f[4] },
		Show:    paper.Showing("%s / %s / %s, and shifted %s / %s / %s", reports.Fixed(0)),
	},
	{
		ID: "G8", Ours: true, Text: "shifted, EOjDE falls to the bottom pair", Published: "not tested",
		Rule:    "Its average rank is then worse than jDE's and ODE's.",
		Figures: func(v analysis.View) []float64 { return shifted.ranks(v, movable) },
		Holds:   func(f []float64) bool { return f[3] > max(f[0], f[1]) }, Show: showRanks,
	},
	{
		ID: "G9", Ours: true, Text: "shifted, elite opposition adds next to nothing", Published: "not tested",
		Rule:    "By the rank-sum test, EOjDE beats the control without opposition on at most a third of the functions.",
		Figures: func(v analysis.View) []float64 { return shifted.rankSums(v, control) },
		Holds:   func(f []float64) bool { return f[0] <= 4 }, Show: paper.ShowTally,
	},
	{
		ID: "G10", Ours: true, Text: "the pull is to the origin, not the box's centre", Published: "not tested",
		Rule: "EOjDE's median on f1 is below 1e−8 as it stands, and above it both when the box moves with the optimum and at a shift of 0.01.",
		Figures: func(v analysis.View) []float64 {
			return lists.Each([]experiment{plain, carried, nudged}, func(e experiment) float64 { return v(e.cell("f1", eojde), median) })
		},
		Holds: func(f []float64) bool { return f[0] < 1e-8 && min(f[1], f[2]) > 1e-8 }, Show: paper.Showing("%s, %s and %s", reports.Scientific(2)),
	},
}
