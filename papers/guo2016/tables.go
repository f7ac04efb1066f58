package guo2016

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// pairs returns, for each algorithm, the printed number beside ours.
func (r report) pairs(table, function string, metric vocab.Metric) []paper.Pair {
	return lists.Each(algorithms, func(algorithm string) paper.Pair {
		at := published.Address{
			Table:     table,
			Function:  function,
			Algorithm: algorithm,
			Setting:   plain.name,
			Metric:    metric,
		}
		return paper.PairOf(r.Find(at))
	})
}

func (r report) newTable(label, caption string, keys ...string) *reports.Table {
	t := &reports.Table{
		Label:   label,
		Caption: caption,
		Keys:    len(keys),
		Columns: reports.Cols(reports.Words, "", keys...),
	}
	for _, algorithm := range algorithms {
		t.Columns = append(t.Columns, paperreport.PairColumns(titles[algorithm])...)
	}
	return t
}

func row(pairs []paper.Pair, head ...string) []reports.Cell {
	cells := reports.Texts(head...)
	for _, pair := range pairs {
		cells = append(cells, pair.Cells()...)
	}
	return cells
}

// embolden marks the lowest of the printed values, and the lowest of ours.
func embolden(pairs []paper.Pair, printed, ours []float64) {
	for i, won := range stats.Winners(printed) {
		pairs[i].Printed.Bold = won
	}
	for i, won := range stats.Winners(ours) {
		pairs[i].Ours.Bold = won
	}
}

func (r report) table1() *reports.Table {
	t := r.newTable("Table 1", "Mean and standard deviation of the final error, with the lowest "+
		"mean in bold, and the t-test of each rival against EOjDE. One bad run can rule a mean; "+
		"Table A1 has the medians.", "Function", "Metric")
	t.Notes = []string{paperreport.Legend() + " Marks: " + marksNote}
	for _, f := range lists.Where(functions, r.Options.Includes) {
		means := r.pairs("1", f, vocab.Mean)
		embolden(means, plain.meansOn(r.Tables.View, f), plain.meansOn(r.Experiment.Measured, f))
		t.Add(reports.Opening, row(means, f, "mean")...)
		t.Add(reports.Continuation, row(r.pairs("1", f, vocab.SD), "", "sd")...)
		t.Add(reports.Continuation, row(r.pairs("1", f, vocab.Mark), "", "mark")...)
	}
	t.Add(reports.Summary, row(r.pairs("1", "all", vocab.CountMinus), "Total", "−")...)
	t.Add(reports.Summary, row(r.pairs("1", "all", vocab.CountPlus), "Total", "+")...)
	t.Add(reports.Summary, row(r.pairs("1", "all", vocab.CountSimilar), "Total", "~")...)
	return t
}

func (r report) table2() *reports.Table {
	t := r.newTable("Table 2", "Friedman's average ranks of the mean error; 1 is the best.",
		"Metric")
	ranks := r.pairs("2", "all", vocab.Rank)
	printed := plain.ranks(r.Tables.View, functions)
	ours := plain.ranks(r.Experiment.Measured, functions)
	embolden(ranks, printed, ours)
	t.Add(reports.Body, row(ranks, "Average rank")...)

	friedman := func(v measure.View) string {
		test, err := stats.Friedman(plain.means(v, functions))
		if err != nil {
			return "no answer"
		}
		return fmt.Sprintf("χ² = %.2f and p = %.2g", test.Statistic, test.P)
	}
	t.Notes = []string{
		fmt.Sprintf("The paper gives no test. With the correction for ties, its Table 1 gives "+
			"%s, and our means give %s.",
			friedman(r.Tables.View), friedman(r.Experiment.Measured)),
	}
	return t
}
