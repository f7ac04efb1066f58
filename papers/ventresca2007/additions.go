package ventresca2007

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

func additions(o *paperreport.Report) reports.Section {
	blocks := []reports.Block{reports.Paragraph{Text: "Nothing in this section is in the paper."}}
	if o.Options.Includes("schwefel") {
		blocks = append(blocks, schwefelTable(o))
	}
	return reports.Section{
		Title:   "Our additions",
		NewPage: true,
		Blocks:  append(blocks, equalCostTable(o)),
	}
}

func schwefelTable(o *paperreport.Report) *reports.Table {
	t := &reports.Table{
		Label: "Table A1",
		Keys:  2,
		Notes: []string{paperreport.Legend()},
		Columns: slices.Concat(
			reports.Cols(reports.Words, "", "Algorithm", "Setting"),
			reports.Cols(reports.Numbers, "", "paper"),
			reports.Cols(reports.Judged, "ours", "sum only", "with the product"),
		),
	}
	matching := map[string]int{}
	means := o.Counted(func(f judge.Finding) bool {
		return f.Function == "schwefel" && f.Metric == vocab.Mean
	})
	for _, f := range means {
		cells := reports.Texts(titles[f.Algorithm], o.Glossary.Setting(f.Setting))
		cells = append(cells, paperreport.PrintedCell(f.Entry))
		for _, form := range []string{sumOnly, withProduct} {
			judged := o.JudgeOn(f.Entry, form)
			cells = append(cells, paper.PairOf(&judged).Ours)
			if judged.Agrees() {
				matching[form]++
			}
		}
		t.Add(reports.Body, cells...)
	}
	t.Caption = fmt.Sprintf("Ours. Both forms of schwefel. The sum alone is within tolerance of "+
		"%d of the %d printed means, and the printed formula with its product of %d.",
		matching[sumOnly], len(t.Rows), matching[withProduct])
	if matching[sumOnly] > matching[withProduct] {
		t.Caption += " We infer that the authors' program lacked the product."
	}
	return t
}

func equalCostTable(o *paperreport.Report) *reports.Table {
	t := &reports.Table{
		Label: "Table A2",
		Keys:  3,
		Notes: []string{marksNote},
		Caption: "Ours. Background: the paper gives OSA a tenth more evaluations than SA. At " +
			"equal cost it stops at SA's 5001.",
		Columns: slices.Concat(
			rowHeadColumns(),
			reports.Cols(reports.Numbers, titles[sa], "μ"),
			reports.Cols(reports.Numbers, titles[osa], "μ", "t", "mark"),
			reports.Cols(reports.Numbers, titles[equalCost], "μ", "t", "mark"),
		),
	}
	ours := o.Experiment.Measured
	meanCell := func(cell recorded.Key) reports.Cell {
		return reports.Number(ours(cell, vocab.Mean), reports.Scientific(2))
	}
	rivals := []string{osa, equalCost}
	marks := map[string][]float64{}
	for _, function := range lists.Where(functions, o.Options.Includes) {
		for i, s := range allSettings {
			cells := append(rowHead(function, s), meanCell(s.cell(function, sa)))
			for _, algorithm := range rivals {
				test := measure.Against(s.cell(function, sa), algorithm)
				mark := test.Mark(ours)
				marks[algorithm] = append(marks[algorithm], mark)
				cells = append(cells,
					meanCell(test.Control),
					reports.Number(test.T(ours), reports.Fixed(2)),
					paperreport.MarkCell(mark),
				)
			}
			t.Add(opening(i == 0), cells...)
		}
	}
	totals := reports.Texts("+ / − / ~", "", "", "") // nothing under n, m and SA's mean
	for _, algorithm := range rivals {
		tally := paperreport.TallyCell(measure.TallyOf(marks[algorithm]))
		totals = append(totals, reports.Texts("", "", tally.Text)...)
	}
	t.Add(reports.Summary, totals...)
	return t
}
