package salehinejad2014

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
)

func (r report) additions() reports.Section {
	ours := table(r.Experiment.Measured)
	rivals := []string{odeII, paid, control}
	t := &reports.Table{
		Label: "Table A1",
		Keys:  1,
		Columns: slices.Concat(reports.Cols(reports.Words, "", "F"),
			reports.Cols(reports.Numbers, titles[de], "NFC", "SR")),
		Caption: "Ours. ODE-II, the same with every Type-II point paid for, and the control. AR1 " +
			"is DE's NFC over the algorithm's.",
	}
	for _, rival := range rivals {
		t.Columns = append(t.Columns,
			reports.Cols(reports.Numbers, titles[rival], "NFC", "SR", "AR1")...)
	}
	costCells := func(count, rate float64) []reports.Cell {
		return []reports.Cell{
			paperreport.Cell(countKind, count),
			paperreport.Cell(successKind, rate),
		}
	}
	for _, f := range lists.Where(functions, r.Options.Includes) {
		cells := append(reports.Texts(f), costCells(ours.of(nfc, f, de), ours.of(sr, f, de))...)
		for _, rival := range rivals {
			cells = append(cells, costCells(ours.of(nfc, f, rival), ours.of(sr, f, rival))...)
			cells = append(cells, paperreport.Cell(ratioKind, ours.ratio(f, de, rival)))
		}
		t.Add(reports.Body, cells...)
	}
	means := append(reports.Texts("Mean"), costCells(ours.mean(nfc, de), ours.mean(sr, de))...)
	for _, rival := range rivals {
		meanRatio := measure.MeanOfDefined(ours.ratios(de, rival))
		means = append(means, costCells(ours.mean(nfc, rival), ours.mean(sr, rival))...)
		means = append(means, paperreport.Cell(ratioKind, meanRatio))
	}
	t.Add(reports.Summary, means...)

	return reports.Section{
		Title:   "Our additions",
		NewPage: true,
		Blocks: []reports.Block{
			reports.Paragraph{
				Text: "Nothing in this section is in the paper. Its ODE-II, as we read it, ranks " +
					"an interpolated point by the value that it should have, and pays only for " +
					"the survivors. “All paid” evaluates every such point first. The control " +
					"asks for each member's own value in place of its opposite: it interpolates " +
					"between table neighbours, without any Type-II opposition.",
			},
			t,
		},
	}
}
