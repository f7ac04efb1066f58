package guo2016

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
)

func (r report) medians(label, caption string, e experiment) *reports.Table {
	all := append(slices.Clone(algorithms), control)
	ours := r.Experiment.Measured
	t := &reports.Table{
		Label:   label,
		Keys:    1,
		Columns: reports.Cols(reports.Words, "", "Function"),
		Notes:   []string{"Rank-sum test: " + marksNote + " The totals leave out f8."},
		Caption: "Ours. " + caption + " Median errors, with the lowest in bold, and each " +
			"algorithm's test against EOjDE.",
	}
	totals := reports.Texts("+ / − / ~")
	ranks := reports.Texts("Rank of means")
	for _, algorithm := range all {
		t.Columns = append(t.Columns, reports.Cols(reports.Numbers, titles[algorithm], "median")...)
		var rank reports.Cell
		if algorithm != control { // the ranks are among the paper's four
			rank = paperreport.Cell(rankKind, e.ranksByName(ours, movable)[algorithm])
		}
		totals = append(totals, reports.Cell{})
		ranks = append(ranks, rank)
		if algorithm != eojde { // it is not tested against itself
			t.Columns = append(t.Columns,
				reports.Cols(reports.Numbers, titles[algorithm], "test")...)
			totals = append(totals, paperreport.TallyCell(e.rankSums(ours, algorithm)))
			ranks = append(ranks, reports.Cell{})
		}
	}
	for _, f := range lists.Where(e.functions, r.Options.Includes) {
		values := lists.Each(all, func(a string) float64 { return ours(e.cell(f, a), median) })
		cells := reports.Texts(f)
		for i, won := range stats.Winners(values) {
			cell := paperreport.Cell(meanKind, values[i])
			cell.Bold = won
			cells = append(cells, cell)
			if all[i] != eojde {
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
	if !r.Options.Includes(sphere) {
		return nil
	}
	names := lists.Each(algorithms, func(a string) string { return titles[a] })
	t := &reports.Table{
		Label:   "Table A3",
		Keys:    1,
		Caption: "Ours. Median errors on the sphere f1. Claim G10 rests on them.",
		Columns: slices.Concat(reports.Cols(reports.Words, "", "Optimum"),
			reports.Cols(reports.Numbers, "", names...)),
	}
	addRow := func(place string, e experiment) {
		medians := lists.Each(algorithms, func(a string) float64 {
			return r.Experiment.Measured(e.cell(sphere, a), median)
		})
		values := reports.Values(reports.Scientific(2), medians...)
		t.Add(reports.Body, append(reports.Texts(place), values...)...)
	}
	addRow("at the origin", plain)
	addRow("shifted by 0.01", nudged)
	addRow("shifted by 0.5", shifted)
	addRow("shifted by 0.5, and the box with it", carried)
	return []reports.Block{t}
}

func (r report) boxes(label, caption string, e experiment) []reports.Block {
	var panels []charts.Panel
	own := lists.Where(r.Results.Cells, func(c recorded.Cell) bool { return c.Setting == e.name })
	for _, cells := range lists.GroupBy(own, recorded.CaseOf) {
		panels = append(panels, parts.BoxPanel(cells[0].Function, cells, algorithms, titles))
	}
	return parts.Figures(label, "Ours. "+caption+" "+parts.BoxCaption, panels)
}
