package ventresca2007

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

const marksNote = "Student's two-sided test at 0.05: + OSA is lower, − it is higher, ~ no " +
	"significant difference."

func rowHead(function string, s setting) []reports.Cell {
	return []reports.Cell{reports.Text(function), reports.Count(s.n), reports.Count(s.m)}
}

func rowHeadColumns() []reports.Column {
	return append(reports.Cols(reports.Words, "", "Function"),
		reports.Cols(reports.Numbers, "", "n", "m")...)
}

func opening(first bool) reports.RowKind {
	if first {
		return reports.Opening
	}
	return reports.Body
}

func (l layout) table(o *paperreport.Report) *reports.Table {
	t := &reports.Table{
		Label:   "Table " + l.number,
		Keys:    3,
		Columns: rowHeadColumns(),
		Caption: fmt.Sprintf("%s against OSA. A mean that is significantly the lower is in bold. "+
			"Our copy has lost the paper's bold type, so its side of the t-test is recomputed "+
			"from its cells.", titles[l.rival]),
		Notes: []string{
			paperreport.Legend() + " " + marksNote + " “Open” means that the " +
				"printed rounding decides.",
		},
	}
	for _, algorithm := range []string{l.rival, osa} {
		t.Columns = append(t.Columns, paperreport.PairColumns(titles[algorithm], "μ")...)
		t.Columns = append(t.Columns, paperreport.PairColumns(titles[algorithm], "σ")...)
	}
	t.Columns = append(t.Columns,
		reports.Cols(reports.Numbers, "t-test", "t, paper", "mark", "t, ours", "mark")...)
	for _, function := range lists.Where(functions, o.Options.Includes) {
		for i, s := range l.settings {
			t.Add(opening(i == 0), l.row(o, function, s)...)
		}
	}
	return t
}

// row has the mean and sd of the rival and of OSA, and then the t-test between them.
func (l layout) row(o *paperreport.Report, function string, s setting) []reports.Cell {
	test := measure.Against(s.cell(function, l.rival), osa)
	possible := o.Tables.PossibleMarks(test) // within the rounding of the printed cells
	ours := test.Mark(o.Experiment.Measured)

	cellsOf := func(algorithm string, winningMark float64) []reports.Cell {
		at := published.Address{
			Table:     l.number,
			Function:  function,
			Algorithm: algorithm,
			Setting:   s.name(),
			Metric:    vocab.Mean,
		}
		means := paper.PairOf(o.Find(at))
		means.Printed.Bold = slices.Equal(possible, []float64{winningMark})
		means.Ours.Bold = ours == winningMark
		at.Metric = vocab.SD
		return append(means.Cells(), paperreport.Pair(o.Find(at))...)
	}
	printed := reports.Text("open")
	if len(possible) == 1 {
		printed = paperreport.MarkCell(possible[0])
	}
	return slices.Concat(
		rowHead(function, s),
		cellsOf(l.rival, measure.ControlWorse),
		cellsOf(osa, measure.ControlBetter),
		[]reports.Cell{
			reports.Number(test.T(o.Tables.View), reports.Fixed(2)),
			printed,
			reports.Number(test.T(o.Experiment.Measured), reports.Fixed(2)),
			paperreport.MarkCell(ours),
		},
	)
}
