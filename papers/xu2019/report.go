package xu2019

import (
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/reports"
)

// A report builds the paper's tables and figures from an outcome.
type report struct{ *paperreport.Report }

func sections(o *paperreport.Report) []reports.Section {
	r := report{o}
	return []reports.Section{
		{Title: "The functions", NewPage: true, Blocks: []reports.Block{definitions, table1()}},
		{Title: "Translation", Landscape: true, Blocks: []reports.Block{r.table2()}},
		{Title: "Acceleration", Blocks: []reports.Block{table3(), r.figure3(), r.figure4()}},
		{
			Title:   "Embedding",
			NewPage: true,
			Blocks:  []reports.Block{r.table4(), r.figure6(), r.figure7()},
		},
		{Title: "Jumping rate", NewPage: true, Blocks: []reports.Block{r.table5()}},
		r.additions(),
	}
}

var definitions = reports.Paragraph{
	Lead: "Background: terms.",
	Text: "DE is rand/1/bin with 100 members, F = 0.5 and CR = 0.9. ODE adds " +
		"opposite points and QODE quasi-opposite ones, at the start and at a jumping rate Jr of " +
		"0.05; both keep the best of the pooled points, while in ODE(Ind) an opposite meets only " +
		"its own member. A run succeeds at an error below 1e−8 and fails at a million " +
		"evaluations. NFE is the mean number of evaluations of the successful runs, SR their " +
		"share, and UR the percentage of opposite points that survive. AR(1:2) = (NFE2 − " +
		"NFE1)/min(NFE1, NFE2) is positive when the first is faster. Tr moves the optimum by " +
		"that share of the box. Figs. 1, 2 and 5 of the paper are pseudo-code and a sketch, and " +
		"are not redrawn.",
}
