package sarkhel2017

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
	"github.com/antipode-bench/antipode/suites/harmony"
)

func parameters(o *paperreport.Report) *reports.Table {
	t := &reports.Table{
		Label: "Table R1",
		Caption: "Parameters, in place of the paper's Table 1. They were fixed before " +
			"any result was seen.",
		Keys:    1,
		Columns: reports.Cols(reports.Words, "", "Parameter", "Value", "Source"),
	}
	const assumed = "assumed"
	const stated = "the paper"
	rows := []struct{ parameter, value, source string }{
		{"Memory size", o.Options.Readings["hms"], assumed},
		{"HMCR, outer and inner", "0.95", assumed},
		{"PAR", "rising in a line from 0.35 to 0.99", assumed},
		{"Bandwidth", o.Options.Readings["bw"] + " of the box's width", assumed},
		{
			"Jumping rate of IOHS",
			"falling in a line from 0.6 to 0",
			"that it falls, the paper; the rest, assumed",
		},
		{"Jumping rate of OHS", "0.3", assumed},
		{"OProb", "0.9", stated},
		{"Inner memory; inner iterations", "5; 20", assumed},
		{"Runs", "20", stated},
		{"Dimension", fmt.Sprint(dim), assumed},
		{"Length of a run", "10,000 generations, or 50,000 evaluations", assumed},
	}
	for _, row := range rows {
		t.Add(reports.Body, reports.Texts(row.parameter, row.value, row.source)...)
	}
	return t
}

func standIns() *reports.Table {
	t := &reports.Table{
		Label:   "Table R2",
		Keys:    1,
		Columns: reports.Cols(reports.Words, "", "Id", "Function", "Box", "Type"),
		Caption: "The stand-in suite, in place of the paper's Table 2. Only S9 is known to be " +
			"one of its functions. Errors are measured from the true minimum. When shifted, S8 " +
			"takes its box along.",
	}
	for _, p := range harmony.Problems(dim) {
		t.Add(reports.Body, reports.Texts(p.ID, p.Title, parts.DescribeBox(p), string(p.Type))...)
	}
	return t
}

func (e experiment) table(o *paperreport.Report, label string) *reports.Table {
	t := &reports.Table{
		Label: label,
		Keys:  1,
		Caption: "Ours. " + e.title + " Final errors, with the lowest mean in bold. The gain is " +
			"how far IOHS's mean lies below OHS's.",
		Columns: reports.Cols(reports.Words, "", "Id"),
		Notes: []string{
			"Rank-sum test, two-sided at 0.05: + IOHS is better, − it is worse, ~ no " +
				"significant difference.",
		},
	}
	ours := o.Experiment.Measured
	rivals := []string{ohs, matched}
	costs := reports.Texts("Evaluations")
	for _, algorithm := range algorithms {
		t.Columns = append(t.Columns,
			reports.Cols(reports.Numbers, titles[algorithm], "mean", "sd")...)
		costs = append(costs, reports.Number(e.meanCost(ours, algorithm), whole), reports.Cell{})
	}
	t.Columns = append(t.Columns, reports.Col(reports.Numbers, "Gain (%)"))
	t.Columns = append(t.Columns,
		reports.Cols(reports.Numbers, "Test against", "OHS", "matched")...)

	for _, f := range lists.Where(functions, o.Options.Includes) {
		cells := reports.Texts(f)
		means := lists.Each(algorithms, func(a string) float64 {
			return e.of(ours, vocab.Mean, f, a)
		})
		for i, won := range stats.Winners(means) {
			mean := reports.Number(means[i], reports.Scientific(2))
			mean.Bold = won
			sd := reports.Number(e.of(ours, vocab.SD, f, algorithms[i]), reports.Scientific(2))
			cells = append(cells, mean, sd)
		}
		cells = append(cells, reports.Number(e.improvement(ours, f), reports.Format{Signed: true}))
		for _, rival := range rivals {
			cells = append(cells, paperreport.MarkCell(e.of(ours, rankSum, f, rival)))
		}
		t.Add(reports.Body, cells...)
	}

	beforeTests := make([]reports.Cell, 2*len(algorithms)+1) // the means, sds and gain
	totals := append(reports.Texts("+ / − / ~"), beforeTests...)
	for _, rival := range rivals {
		marks := measure.Defined(e.each(ours, rankSum, rival))
		totals = append(totals, paperreport.TallyCell(measure.TallyOf(marks)))
	}
	afterCosts := make([]reports.Cell, 1+len(rivals)) // the gain and the tests
	t.Add(reports.Summary, append(costs, afterCosts...)...)
	t.Add(reports.Summary, totals...)
	return t
}
