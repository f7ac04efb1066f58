package guo2016

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
)

const marksNote = "+ EOjDE is significantly better, − it is worse, ~ no significant difference, two-sided at 0.05."

// A report builds the paper's tables, and ours, from an outcome.
type report struct{ *paperreport.Report }

func sections(o *paperreport.Report) []reports.Section {
	r := report{o}
	terms := reports.Paragraph{Lead: "Terms.", Text: "jDE adapts F and CR; ODE adds opposite points to DE; GOjDE adds generalised " +
		"opposites k(a + b) − x to jDE, with k uniform in [0, 1); EOjDE takes the span [a, b] from the best tenth. Each has 100 members " +
		"and 150,000 evaluations, at D = 30. The paper defines only EOjDE, and has no figures."}
	why := reports.Paragraph{Text: "Nothing in this section is in the paper. Background: once the population has gathered near a point c, its generalised " +
		"opposite is about (2k − 1)c: the same point, scaled towards the origin. That helps only if the optimum is there. So we move the " +
		"optimum by up to a quarter of the box's width, leave out f8, and add a control, which is EOjDE without opposition."}
	return []reports.Section{
		{Title: "Tables", NewPage: true, Blocks: []reports.Block{terms, r.table1(), r.table2()}},
		{Title: "Our additions", NewPage: true, Blocks: slices.Concat(
			[]reports.Block{why, r.medians("Table A1", "As the functions stand.", plain), r.medians("Table A2", "With the optimum shifted.", shifted)},
			r.origin(), r.boxes("Fig. A1", "As the functions stand.", plain), r.boxes("Fig. A2", "With the optimum shifted.", shifted),
		)},
	}
}

func (r report) pair(table, function, algorithm string, metric vocab.Metric) []reports.Cell {
	return paperreport.Pair(r.Find(published.Address{Table: table, Function: function, Algorithm: algorithm, Setting: plain.name, Metric: metric}))
}

func (r report) newTable(label, caption string, keys ...string) *reports.Table {
	t := &reports.Table{Label: label, Caption: caption, Keys: len(keys), Columns: reports.Cols(reports.Words, "", keys...)}
	for _, algorithm := range algorithms {
		t.Columns = append(t.Columns, paperreport.PairColumns(titles[algorithm])...)
	}
	return t
}

func (r report) row(table, function string, metric vocab.Metric, head ...string) []reports.Cell {
	cells := reports.Texts(head...)
	for _, algorithm := range algorithms {
		cells = append(cells, r.pair(table, function, algorithm, metric)...)
	}
	return cells
}

// embolden marks the lowest of the printed values, and of ours, in the pairs that end a row.
func embolden(cells []reports.Cell, printed, ours []float64) []reports.Cell {
	pairs := cells[len(cells)-2*len(ours):]
	for side, values := range [][]float64{printed, ours} {
		for i, won := range stats.Winners(values) {
			pairs[2*i+side].Bold = won
		}
	}
	return cells
}

func (r report) table1() *reports.Table {
	t := r.newTable("Table 1", "Mean and standard deviation of the final error, with the lowest mean in bold, and the t-test of each rival "+
		"against EOjDE. One bad run can rule a mean; Table A1 has the medians.", "Function", "Metric")
	t.Notes = []string{paperreport.Legend() + " Marks: " + marksNote}
	for _, f := range lists.Where(functions, r.Options.Includes) {
		on := []string{f}
		t.Add(reports.Opening, embolden(r.row("1", f, vocab.Mean, f, "mean"), plain.means(r.Tables.View, on)[0], plain.means(r.Experiment.Measured, on)[0])...)
		t.Add(reports.Continuation, r.row("1", f, vocab.SD, "", "sd")...)
		t.Add(reports.Continuation, r.row("1", f, "mark", "", "mark")...)
	}
	for _, total := range [][2]string{{"count_minus", "−"}, {"count_plus", "+"}, {"count_similar", "~"}} {
		t.Add(reports.Summary, r.row("1", "all", vocab.Metric(total[0]), "Total", total[1])...)
	}
	return t
}

func (r report) table2() *reports.Table {
	t := r.newTable("Table 2", "Friedman's average ranks of the mean error; 1 is the best.", "Metric")
	t.Add(reports.Body, embolden(r.row("2", "all", "rank", "Average rank"), plain.ranks(r.Tables.View, functions), plain.ranks(r.Experiment.Measured, functions))...)
	friedman := func(v measure.View) string {
		test, err := stats.Friedman(plain.means(v, functions))
		if err != nil {
			return "no answer"
		}
		return fmt.Sprintf("χ² = %.2f and p = %.2g", test.Statistic, test.P)
	}
	t.Notes = []string{fmt.Sprintf("The paper gives no test. With the correction for ties, its Table 1 gives %s, and our means give %s.",
		friedman(r.Tables.View), friedman(r.Experiment.Measured))}
	return t
}

func (r report) medians(label, caption string, e experiment) *reports.Table {
	all, ours := append(slices.Clone(algorithms), control), r.Experiment.Measured
	t := &reports.Table{
		Label: label, Keys: 1, Columns: reports.Cols(reports.Words, "", "Function"), Notes: []string{"Rank-sum test: " + marksNote + " The totals leave out f8."},
		Caption: "Ours. " + caption + " Median errors, with the lowest in bold, and each algorithm's test against EOjDE.",
	}
	totals, ranks := reports.Texts("+ / − / ~"), reports.Texts("Rank of means")
	for _, algorithm := range all {
		t.Columns = append(t.Columns, reports.Cols(reports.Numbers, titles[algorithm], "median")...)
		totals, ranks = append(totals, reports.Cell{}), append(ranks, reports.Cell{})
		if algorithm != control {
			ranks[len(ranks)-1] = paperreport.Cell(rankKind, e.ranksByName(ours, movable)[algorithm])
		}
		if algorithm != eojde {
			t.Columns = append(t.Columns, reports.Cols(reports.Numbers, titles[algorithm], "test")...)
			totals, ranks = append(totals, paperreport.TallyCell(e.rankSums(ours, algorithm))), append(ranks, reports.Cell{})
		}
	}
	for _, f := range lists.Where(e.functions, r.Options.Includes) {
		values := lists.Each(all, func(a string) float64 { return ours(e.cell(f, a), median) })
		cells := reports.Texts(f)
		for i, won := range stats.Winners(values) {
			cells = append(cells, paperreport.Cell(meanKind, values[i]))
			if cells[len(cells)-1].Bold = won; all[i] != eojde {
				cells = append(cells, paperreport.MarkCell(ours(e.cell(f, all[i]), rankSum)))
			}
		}
		t.Add(reports.Body, cells...)
	}
	t.Add(reports.Summary, totals...)
	t.Add(reports.Summary, ranks...)
	return t
}

func (r report) origin() []reports.Block {
	if !r.Options.Includes("f1") {
		return nil
	}
	t := &reports.Table{
		Label: "Table A3", Keys: 1, Caption: "Ours. Median errors on the sphere f1. Claim G10 rests on them.",
		Columns: append(reports.Cols(reports.Words, "", "Optimum"), reports.Cols(reports.Numbers, "", lists.Each(algorithms, func(a string) string { return titles[a] })...)...),
	}
	places := []string{"at the origin", "shifted by 0.01", "shifted by 0.5", "shifted by 0.5, and the box with it"}
	for i, e := range []experiment{plain, nudged, shifted, carried} {
		medians := lists.Each(algorithms, func(a string) float64 { return r.Experiment.Measured(e.cell("f1", a), median) })
		t.Add(reports.Body, append(reports.Texts(places[i]), reports.Values(reports.Scientific(2), medians...)...)...)
	}
	return []reports.Block{t}
}

func (r report) boxes(label, caption string, e experiment) []reports.Block {
	var panels []charts.Panel
	for _, cells := range lists.GroupBy(lists.Where(r.Results.Cells, func(c recorded.Cell) bool { return c.Setting == e.name }), recorded.CaseOf) {
		panels = append(panels, parts.BoxPanel(cells[0].Function, cells, algorithms, titles))
	}
	return parts.Figures(label, "Ours. "+caption+" "+parts.BoxCaption, panels)
}
