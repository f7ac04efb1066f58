package ventresca2007

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

const marksNote = "Student's two-sided test at 0.05: + OSA is lower, − it is higher, ~ no significant difference."

func sections(o *paperreport.Report) []reports.Section {
	blocks := []reports.Block{reports.Paragraph{Lead: "Terms.", Text: "SA is simulated annealing for 5000 iterations, with m moves " +
		"a neighbour in n dimensions. Early in a run OSA also tries the opposite neighbour, and RSA a second random one. μ and σ " +
		"are the mean and standard deviation of the least error found."}}
	for _, l := range tables {
		blocks = append(blocks, l.table(o))
	}
	return []reports.Section{{Title: "Tables", NewPage: true, Blocks: blocks}, figures(o), additions(o)}
}

func rowHead(function string, s setting) []reports.Cell {
	return []reports.Cell{reports.Text(function), reports.Count(s.n), reports.Count(s.m)}
}

func rowHeadColumns() []reports.Column {
	return append(reports.Cols(reports.Words, "", "Function"), reports.Cols(reports.Numbers, "", "n", "m")...)
}

func opening(first bool) reports.RowKind {
	if first {
		return reports.Opening
	}
	return reports.Body
}

func (l layout) table(o *paperreport.Report) *reports.Table {
	t := &reports.Table{
		Label: "Table " + l.number, Keys: 3, Columns: rowHeadColumns(),
		Caption: fmt.Sprintf("%s against OSA. A mean that is significantly the lower is in bold. Our copy has lost the paper's bold "+
			"type, so its side of the t-test is recomputed from its cells.", titles[l.rival]),
		Notes: []string{paperreport.Legend() + " " + marksNote + " “Open” means that the printed rounding decides."},
	}
	for _, algorithm := range []string{l.rival, osa} {
		t.Columns = slices.Concat(t.Columns, paperreport.PairColumns(titles[algorithm], "μ"), paperreport.PairColumns(titles[algorithm], "σ"))
	}
	t.Columns = append(t.Columns, reports.Cols(reports.Numbers, "t-test", "t, paper", "mark", "t, ours", "mark")...)
	for _, function := range lists.Where(functions, o.Options.Includes) {
		for i, s := range l.settings {
			test := measure.Against(s.cell(function, l.rival), osa)
			possible, ours := o.Tables.PossibleMarks(test), test.Mark(o.Experiment.Measured)
			cells := rowHead(function, s)
			for algorithm, wins := range []float64{measure.ControlWorse, measure.ControlBetter} {
				at := published.Address{Table: l.number, Function: function, Algorithm: []string{l.rival, osa}[algorithm], Setting: s.name(), Metric: vocab.Mean}
				means := paperreport.Pair(o.Find(at))
				means[0].Bold, means[1].Bold = slices.Equal(possible, []float64{wins}), ours == wins
				at.Metric = vocab.SD
				cells = slices.Concat(cells, means, paperreport.Pair(o.Find(at)))
			}
			printed := reports.Text("open")
			if len(possible) == 1 {
				printed = paperreport.MarkCell(possible[0])
			}
			t.Add(opening(i == 0), append(cells, reports.Number(test.T(o.Tables.View), reports.Fixed(2)), printed,
				reports.Number(test.T(o.Experiment.Measured), reports.Fixed(2)), paperreport.MarkCell(ours))...)
		}
	}
	return t
}

func additions(o *paperreport.Report) reports.Section {
	blocks := []reports.Block{reports.Paragraph{Text: "Nothing in this section is in the paper."}}
	if o.Options.Includes("schwefel") {
		blocks = append(blocks, schwefelTable(o))
	}
	return reports.Section{Title: "Our additions", NewPage: true, Blocks: append(blocks, equalCostTable(o))}
}

func schwefelTable(o *paperreport.Report) *reports.Table {
	t := &reports.Table{
		Label: "Table A1", Keys: 2, Notes: []string{paperreport.Legend()},
		Columns: slices.Concat(reports.Cols(reports.Words, "", "Algorithm", "Setting"), reports.Cols(reports.Numbers, "", "paper"),
			reports.Cols(reports.Judged, "ours", "sum only", "with the product")),
	}
	matching := map[string]int{}
	for _, f := range o.Counted(func(f judge.Finding) bool { return f.Function == "schwefel" && f.Metric == vocab.Mean }) {
		cells := append(reports.Texts(titles[f.Algorithm], o.Glossary.Setting(f.Setting)), paperreport.PrintedCell(f.Entry))
		for _, form := range []string{sumOnly, withProduct} {
			judged := o.JudgeOn(f.Entry, form)
			cells = append(cells, paperreport.Pair(&judged)[1])
			if judged.Agrees() {
				matching[form]++
			}
		}
		t.Add(reports.Body, cells...)
	}
	t.Caption = fmt.Sprintf("Ours. Both forms of schwefel. The sum alone is within tolerance of %d of the %d printed means, "+
		"and the printed formula with its product of %d.", matching[sumOnly], len(t.Rows), matching[withProduct])
	if matching[sumOnly] > matching[withProduct] {
		t.Caption += " We infer that the authors' program lacked the product."
	}
	return t
}

func equalCostTable(o *paperreport.Report) *reports.Table {
	t := &reports.Table{
		Label: "Table A2", Keys: 3, Notes: []string{marksNote},
		Caption: "Ours. The paper gives OSA a tenth more evaluations than SA. Here it also stops at SA's 5001.",
		Columns: slices.Concat(rowHeadColumns(), reports.Cols(reports.Numbers, titles[sa], "μ"),
			reports.Cols(reports.Numbers, titles[osa], "μ", "t", "mark"), reports.Cols(reports.Numbers, titles[equalCost], "μ", "t", "mark")),
	}
	ours, marks := o.Experiment.Measured, map[string][]float64{}
	for _, function := range lists.Where(functions, o.Options.Includes) {
		for i, s := range allSettings {
			cells := append(rowHead(function, s), reports.Number(ours(s.cell(function, sa), vocab.Mean), reports.Scientific(2)))
			for _, algorithm := range []string{osa, equalCost} {
				test := measure.Against(s.cell(function, sa), algorithm)
				marks[algorithm] = append(marks[algorithm], test.Mark(ours))
				cells = append(cells, reports.Number(ours(test.Control, vocab.Mean), reports.Scientific(2)),
					reports.Number(test.T(ours), reports.Fixed(2)), paperreport.MarkCell(test.Mark(ours)))
			}
			t.Add(opening(i == 0), cells...)
		}
	}
	t.Add(reports.Summary, reports.Texts("+ / − / ~", "", "", "", "", "", paperreport.TallyCell(measure.TallyOf(marks[osa])).Text, "", "", paperreport.TallyCell(measure.TallyOf(marks[equalCost])).Text)...)
	return t
}
