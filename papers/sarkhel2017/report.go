package sarkhel2017

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
	"github.com/antipode-bench/antipode/suites/harmony"
)

func sections(o *paperreport.Report) []reports.Section {
	results := []reports.Block{reports.Paragraph{Text: "Every number here is ours. The tables take the shape that the prose gives the paper's " +
		"Table 3. Matched OHS is our control: it improvises as IOHS does, so the two differ in their opposition alone. Background: the shift " +
		"matters because on a symmetric box the opposite of a coordinate is its negative, and most of these functions ignore signs."}}
	for i, e := range experiments {
		results = append(results, e.table(o, fmt.Sprint("Table R", i+3)))
	}
	return []reports.Section{
		{Title: "What we assumed", NewPage: true, Blocks: []reports.Block{parameters(o), standIns()}},
		{Title: "Our results on the stand-in", NewPage: true, Blocks: results},
	}
}

func picture(o *paperreport.Report) *reports.Figure {
	panel := charts.Panel{X: charts.Axis{Label: "OHS", Log: true}, Y: charts.Axis{Label: "IOHS", Log: true}, Guides: []charts.Guide{{Slope: 1}}}
	for style, e := range []experiment{evaluations, shiftedEvaluations} {
		x, y := e.each(o.Experiment.Measured, vocab.Mean, ohs), e.each(o.Experiment.Measured, vocab.Mean, iohs)
		panel.Points = append(panel.Points, charts.Points{Series: charts.Series{Name: []string{"plain", "shifted"}[style], Style: 2 * style}, X: x, Y: y})
		panel.X.Include, panel.Y.Include = append(panel.X.Include, y...), append(panel.Y.Include, x...)
	}
	return &reports.Figure{
		Label: "On the stand-in", Caption: "Mean errors at equal evaluations; below the line, IOHS is the better.",
		Width: paperreport.PictureSize, Height: paperreport.PictureSize, Draw: charts.Grid(1, panel),
	}
}

func parameters(o *paperreport.Report) *reports.Table {
	t := &reports.Table{
		Label: "Table R1", Caption: "Parameters, in place of the paper's Table 1. They were fixed before any result was seen.",
		Keys: 1, Columns: reports.Cols(reports.Words, "", "Parameter", "Value", "Source"),
	}
	const assumed, stated = "assumed", "the paper"
	for _, row := range [][]string{
		{"Memory size", o.Options.Readings["hms"], assumed},
		{"HMCR, outer and inner", "0.95", assumed},
		{"PAR", "rising in a line from 0.35 to 0.99", assumed},
		{"Bandwidth", o.Options.Readings["bw"] + " of the box's width", assumed},
		{"Jumping rate of IOHS", "falling in a line from 0.6 to 0", "that it falls, the paper; the rest, assumed"},
		{"Jumping rate of OHS", "0.3", assumed},
		{"OProb", "0.9", stated},
		{"Inner memory; inner iterations", "5; 20", assumed},
		{"Runs", "20", stated},
		{"Dimension", fmt.Sprint(dim), assumed},
		{"Length of a run", "10,000 generations, or 50,000 evaluations", assumed},
	} {
		t.Add(reports.Body, reports.Texts(row...)...)
	}
	return t
}

func standIns() *reports.Table {
	t := &reports.Table{
		Label: "Table R2", Keys: 1, Columns: reports.Cols(reports.Words, "", "Id", "Function", "Box", "Type"),
		Caption: "The stand-in suite, in place of the paper's Table 2. Only S9 is known to be one of its functions. Errors are " +
			"measured from the true minimum. When shifted, S8 takes its box along.",
	}
	for _, p := range harmony.Problems(dim) {
		t.Add(reports.Body, reports.Texts(p.ID, p.Title, parts.DescribeBox(p), string(p.Type))...)
	}
	return t
}

func (e experiment) table(o *paperreport.Report, label string) *reports.Table {
	t := &reports.Table{
		Label: label, Keys: 1, Caption: "Ours. " + e.title + " Final errors, with the lowest mean in bold. The gain is how far IOHS's mean lies below OHS's.",
		Columns: reports.Cols(reports.Words, "", "Id"),
		Notes:   []string{"Rank-sum test, two-sided at 0.05: + IOHS is better, − it is worse, ~ no significant difference."},
	}
	ours, rivals := o.Experiment.Measured, []string{ohs, matched}
	costs, totals := reports.Texts("Evaluations"), append(reports.Texts("+ / − / ~"), make([]reports.Cell, 2*len(algorithms)+1)...)
	for _, algorithm := range algorithms {
		t.Columns = append(t.Columns, reports.Cols(reports.Numbers, titles[algorithm], "mean", "sd")...)
		costs = append(costs, reports.Number(measure.MeanOfDefined(e.each(ours, cost, algorithm)), whole), reports.Cell{})
	}
	t.Columns = slices.Concat(t.Columns, reports.Cols(reports.Numbers, "", "Gain (%)"), reports.Cols(reports.Numbers, "Test against", "OHS", "matched"))
	for _, f := range lists.Where(functions, o.Options.Includes) {
		cells := reports.Texts(f)
		means := lists.Each(algorithms, func(a string) float64 { return e.of(ours, vocab.Mean, f, a) })
		for i, won := range stats.Winners(means) {
			cells = append(cells, reports.Values(reports.Scientific(2), means[i], e.of(ours, vocab.SD, f, algorithms[i]))...)
			cells[len(cells)-2].Bold = won
		}
		cells = append(cells, reports.Number(e.improvement(ours, f), reports.Format{Signed: true}))
		for _, rival := range rivals {
			cells = append(cells, paperreport.MarkCell(e.of(ours, rankSum, f, rival)))
		}
		t.Add(reports.Body, cells...)
	}
	for _, rival := range rivals {
		totals = append(totals, paperreport.TallyCell(measure.TallyOf(measure.Defined(e.each(ours, rankSum, rival)))))
	}
	t.Add(reports.Summary, append(costs, make([]reports.Cell, 1+len(rivals))...)...)
	t.Add(reports.Summary, totals...)
	return t
}
