package paperreport

import (
	"cmp"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/reports"
)

func addressColumns() []reports.Column {
	keys := reports.Cols(reports.Words, "", "Table", "Function", "Setting")
	return append(keys, reports.Col(reports.Prose, "Number"))
}

func (g Glossary) addressCells(a published.Address) []reports.Cell {
	function := cmp.Or(g.name(a.Function), a.Function) // "all" has no words in a sentence
	return reports.Texts(a.Table, function, g.Setting(a.Setting), g.Subject(a))
}

func (o *Report) findingsTable(label, caption string, findings []judge.Finding) *reports.Table {
	table := &reports.Table{
		Label:   label,
		Caption: caption + " Low and high bound the 95% interval of our value.",
		Keys:    2,
		Notes:   []string{Legend()},
		Columns: slices.Concat(
			addressColumns(),
			PairColumns(),
			reports.Cols(reports.Numbers, "", "low", "high"),
			reports.Cols(reports.Prose, "", "Note"),
		),
	}
	for _, f := range findings {
		table.Add(reports.Body, slices.Concat(
			o.Glossary.addressCells(f.Address),
			Pair(&f),
			reports.Values(f.Meaning.Kind.Format, f.Interval.Low, f.Interval.High),
			reports.Texts(o.notes(f)),
		)...)
	}
	return table
}

func (o *Report) quotedSection() []reports.Section {
	isQuoted := func(f judge.Finding) bool { return f.Table == published.InText }
	const caption = "Numbers that the paper gives in its prose."
	table := o.findingsTable("Quoted numbers", caption, lists.Where(o.Findings, isQuoted))
	return parts.TableSection("Numbers quoted in the text", table)
}

func (o *Report) outsideSection() []reports.Section {
	outside := o.Counted(func(f judge.Finding) bool {
		return f.Verdict == verdict.Differs || f.Verdict == verdict.Inconclusive
	})
	const caption = "Every number that differs or is inconclusive, each once."
	table := o.findingsTable("Outside tolerance", caption, outside)
	return parts.TableSection("Numbers outside tolerance", table)
}
