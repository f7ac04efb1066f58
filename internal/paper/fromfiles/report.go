package fromfiles

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

func sections(o *paperreport.Report) []reports.Section {
	tables := reports.Section{Title: "Tables", NewPage: true}
	tableOf := func(f judge.Finding) string { return f.Table }
	for _, findings := range lists.GroupBy(o.Findings, tableOf) {
		if findings[0].Table != published.InText {
			tables.Blocks = append(tables.Blocks, table(o, findings))
		}
	}
	protocol := protocolSection(o.Results.Cells)
	printsErrors := slices.ContainsFunc(o.Findings, func(f judge.Finding) bool {
		return f.Metric != vocab.NFE && f.Metric != vocab.SuccessRate
	})
	if !printsErrors { // its runs stop at a target, where their errors tie
		return []reports.Section{tables, protocol}
	}
	algorithms := lists.Distinct(o.Results.Cells, recorded.AlgorithmOf)
	var panels []charts.Panel
	for _, rivals := range lists.GroupBy(o.Results.Cells, recorded.CaseOf) {
		title := rivals[0].Function + ", " + o.Glossary.Setting(rivals[0].Setting)
		panels = append(panels, parts.BoxPanel(title, rivals, algorithms, nil))
	}
	boxes := parts.Figures("Fig. A1", "Ours. "+parts.BoxCaption, panels)
	return []reports.Section{tables, protocol, {Title: "Our additions", Blocks: boxes}}
}

// table has a row for each function and setting, and a pair of columns for each algorithm and
// metric.
func table(o *paperreport.Report, findings []judge.Finding) *reports.Table {
	t := &reports.Table{
		Label:   findings[0].Place(),
		Caption: "The printed numbers beside ours.",
		Keys:    2,
		Notes:   []string{paperreport.Legend()},
		Columns: reports.Cols(reports.Words, "", "Function", "Setting"),
	}
	columnOf := func(f judge.Finding) published.Address {
		return published.Address{Algorithm: f.Algorithm, Metric: f.Metric}
	}
	rowOf := func(f judge.Finding) published.Address {
		return published.Address{Table: f.Table, Function: f.Function, Setting: f.Setting}
	}
	algorithmOf := func(a published.Address) string { return a.Algorithm }
	columns := slices.Concat(lists.GroupBy(lists.Distinct(findings, columnOf), algorithmOf)...)
	for _, c := range columns {
		pair := paperreport.PairColumns(c.Algorithm, o.Glossary.Metric(c.Metric))
		t.Columns = append(t.Columns, pair...)
	}
	for _, at := range lists.Distinct(findings, rowOf) {
		cells := reports.Texts(at.Function, o.Glossary.Setting(at.Setting))
		for _, c := range columns {
			at.Algorithm = c.Algorithm
			at.Metric = c.Metric
			cells = append(cells, paperreport.Pair(o.Find(at))...)
		}
		t.Add(reports.Body, cells...)
	}
	return t
}
