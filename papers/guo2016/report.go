package guo2016

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/reports"
)

const marksNote = "+ EOjDE is significantly better, − it is worse, ~ no significant difference, " +
	"two-sided at 0.05."

// A report builds the paper's tables, and ours, from an outcome.
type report struct{ *paperreport.Report }

func sections(o *paperreport.Report) []reports.Section {
	r := report{o}
	terms := reports.Paragraph{
		Lead: "Background: terms.",
		Text: "jDE adapts F and CR; ODE adds opposite points to DE; GOjDE adds generalised " +
			"opposites k(a + b) − x to jDE, with k uniform in [0, 1); EOjDE takes the span [a, " +
			"b] from the best tenth. Each has 100 members and 150,000 evaluations, at D = 30. " +
			"The paper defines only EOjDE, and has no figures.",
	}
	why := reports.Paragraph{
		Text: "Nothing in this section is in the paper. Background: once the population has " +
			"gathered near a point c, its generalised opposite is about (2k − 1)c: the same " +
			"point, scaled towards the origin. That helps only if the optimum is there. So we " +
			"move the optimum by up to a quarter of the box's width, leave out f8, and add a " +
			"control, which is EOjDE without opposition.",
	}
	const asPublished = "As the functions stand."
	const moved = "With the optimum shifted."
	tables := []reports.Block{terms, r.table1(), r.table2()}
	additions := slices.Concat(
		[]reports.Block{
			why,
			r.medians("Table A1", asPublished, plain),
			r.medians("Table A2", moved, shifted),
		},
		r.origin(),
		r.boxes("Fig. A1", asPublished, plain),
		r.boxes("Fig. A2", moved, shifted),
	)
	return []reports.Section{
		{Title: "Tables", NewPage: true, Blocks: tables},
		{Title: "Our additions", NewPage: true, Blocks: additions},
	}
}
