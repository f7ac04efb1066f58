package fromfiles

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

func sections(o *paper.Outcome) []reports.Section {
	tables := reports.Section{Title: "Tables", NewPage: true}
	for _, findings := range lists.GroupBy(o.Findings, func(f paper.Finding) string { return f.Table }) {
		if findings[0].Table != published.InText {
			tables.Blocks = append(tables.Blocks, table(o, findings))
		}
	}
	printsErrors := slices.ContainsFunc(o.Findings, func(f paper.Finding) bool {
		return f.Metric != "nfe" && f.Metric != measure.SuccessRate
	})
	if !printsErrors { // its runs stop at a target, where their errors tie
		return []reports.Section{tables}
	}
	algorithms := lists.Distinct(o.Results.Cells, measure.AlgorithmOf)
	panels := lists.Each(lists.GroupBy(o.Results.Cells, measure.CaseOf), func(rivals []measure.Cell) charts.Panel {
		return measure.BoxPanel(rivals[0].Function+", "+o.Tables.Setting(rivals[0].Setting), rivals, algorithms, nil)
	})
	return []reports.Section{tables, {Title: "Our additions", Blocks: measure.Figures("Fig. A1", "Ours. "+measure.BoxCaption, panels)}}
}

// table has a row for each function and setting, and a pair of columns for each algorithm and metric.
func table(o *paper.Outcome, findings []paper.Finding) *reports.Table {
	t := &reports.Table{
		Label: findings[0].Place(), Caption: "The printed numbers beside ours.", Keys: 2, Notes: []string{paper.Legend()},
		Columns: reports.Cols(reports.Words, "", "Function", "Setting"),
	}
	heads := slices.Concat(lists.GroupBy(lists.Distinct(findings, func(f paper.Finding) [2]string { return [2]string{f.Algorithm, f.Metric} }),
		func(head [2]string) string { return head[0] })...)
	for _, head := range heads {
		t.Columns = append(t.Columns, paper.PairColumns(head[0], o.Tables.Metric(head[1]))...)
	}
	for _, row := range lists.Distinct(findings, func(f paper.Finding) [2]string { return [2]string{f.Function, f.Setting} }) {
		cells := reports.Texts(row[0], o.Tables.Setting(row[1]))
		for _, head := range heads {
			cells = append(cells, o.Find(published.Address{Table: findings[0].Table, Function: row[0], Algorithm: head[0], Setting: row[1], Metric: head[1]}).Pair()...)
		}
		t.Add(reports.Body, cells...)
	}
	return t
}
