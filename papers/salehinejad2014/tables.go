package salehinejad2014

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

func tableI() *reports.Table {
	t := &reports.Table{
		Label:   "Table I",
		Caption: "Parameters of all experiments. The paper gives D only in its text.",
		Keys:    1,
	}
	parameters := []struct {
		name   string
		value  float64
		format reports.Format
	}{
		{"Jr", 0.3, reports.Fixed(1)},
		{"NP", populationSize, whole},
		{"F", 0.5, reports.Fixed(1)},
		{"Cr", 0.9, reports.Fixed(1)},
		{"Most evaluations", budget, whole},
		{"Target error", verdict.Floor, reports.Scientific(0)},
		{"Runs", 50, whole},
		{"D", dim, whole},
	}
	var cells []reports.Cell
	for _, p := range parameters {
		t.Columns = append(t.Columns, reports.Col(reports.Numbers, p.name))
		cells = append(cells, reports.Number(p.value, p.format))
	}
	t.Add(reports.Body, cells...)
	return t
}

func (r report) pair(number, function, algorithm string, metric vocab.Metric) paper.Pair {
	at := published.Address{
		Table:     number,
		Function:  function,
		Algorithm: algorithm,
		Setting:   setting,
		Metric:    metric,
	}
	return paper.PairOf(r.Find(at))
}

func (r report) tableII() *reports.Table {
	t := &reports.Table{
		Label:   "Table II",
		Keys:    1,
		Columns: reports.Cols(reports.Words, "", "F"),
		Notes:   []string{paperreport.Legend()},
		Caption: "DE, ODE and ODE-II on CEC-2013. The NFC of the lowest SP is in bold. Success " +
			"rates are shares here, and percentages in the paper.",
	}
	for _, algorithm := range algorithms {
		t.Columns = append(t.Columns, paperreport.PairColumns(titles[algorithm], "NFC")...)
		t.Columns = append(t.Columns, paperreport.PairColumns(titles[algorithm], "SR")...)
	}
	t.Columns = append(t.Columns, paperreport.PairColumns(titles[odeII], "AR1")...)
	t.Columns = append(t.Columns, paperreport.PairColumns(titles[odeII], "AR2")...)
	for _, function := range lists.Where(functions, r.Options.Includes) {
		cells := reports.Texts(function)
		printed := stats.Winners(table(r.Tables.View).performances(function))
		ours := stats.Winners(table(r.Experiment.Measured).performances(function))
		for i, algorithm := range algorithms {
			counts := r.pair("II", function, algorithm, nfc)
			counts.Printed.Bold = printed[i]
			counts.Ours.Bold = ours[i]
			rates := r.pair("II", function, algorithm, sr)
			cells = slices.Concat(cells, counts.Cells(), rates.Cells())
		}
		overDE := r.pair("II", function, odeII, speedUpOverDE)
		overODE := r.pair("II", function, odeII, speedUpOverODE)
		t.Add(reports.Body, slices.Concat(cells, overDE.Cells(), overODE.Cells())...)
	}
	return t
}

func (r report) tableIII() *reports.Table {
	t := &reports.Table{
		Label:   "Table III",
		Caption: "Summary over the 28 functions.",
		Keys:    1,
		Columns: reports.Cols(reports.Words, "", "Metric"),
	}
	for _, algorithm := range algorithms {
		t.Columns = append(t.Columns, paperreport.PairColumns(titles[algorithm])...)
	}
	addRow := func(title string, metric vocab.Metric) {
		cells := reports.Texts(title)
		for _, algorithm := range algorithms {
			cells = append(cells, r.pair("III", "all", algorithm, metric).Cells()...)
		}
		t.Add(reports.Body, cells...)
	}
	addRow("Share with the lowest SP", shareWithBestSP)
	addRow("Mean SR", meanSR)
	addRow("Mean NFC", meanNFC)
	return t
}
