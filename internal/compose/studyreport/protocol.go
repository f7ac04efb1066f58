package studyreport

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// parametersTable lists every parameter of every algorithm, the defaults too.
func (c Comparison) parametersTable() *reports.Table {
	t := &reports.Table{
		Label:   "Parameters",
		Name:    "parameters",
		Caption: "The algorithms and their parameters. Budget: " + c.budgetSentence(),
		Keys:    1,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Algorithm"),
			reports.Col(reports.Prose, "What it is"),
			reports.Col(reports.Prose, "Parameters"),
		},
	}
	for _, cell := range lists.FirstOfEach(c.Cells, recorded.AlgorithmOf) {
		about, pairs, builtIn := catalog.Settings(cell.Spec)
		what := fmt.Sprintf("%s (%s)", about.Summary, about.Source)
		settings := cmp.Or(strings.Join(pairs, ", "), "none")
		if !builtIn {
			what = "external code"
			settings = cell.Spec + ", and the code's own defaults"
		}
		t.Add(reports.Body, reports.Texts(cell.Algorithm, what, settings)...)
	}
	return t
}

// timesTable has the mean time of a run, if any run was timed. It is no part of the report, so that
// equal results give equal reports.
func (p part) timesTable() *reports.Table {
	if _, timed := contest.MeanSeconds(p.cells()...); timed == 0 {
		return nil
	}
	seconds := func(cells ...recorded.Cell) reports.Cell {
		mean, _ := contest.MeanSeconds(cells...)
		return reports.Number(mean, p.format())
	}
	t := p.byAlgorithm(layout{
		name: "run-times",
		caption: "mean time of a run, in seconds by the clock, with its evaluations. It depends " +
			"on the machine and its load, and on the language of each algorithm.",
		control: numbers("seconds"),
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			return []reports.Cell{seconds(contest.CellOf(rivals, algorithm))}
		},
	})
	foot := reports.Texts("All runs")
	for _, algorithm := range p.algorithms {
		isOwn := func(c recorded.Cell) bool { return c.Algorithm == algorithm }
		foot = append(foot, seconds(lists.Where(p.cells(), isOwn)...))
	}
	t.Add(reports.Summary, foot...)
	return t
}

// filesSection points to what an article can take as it is.
func (c Comparison) filesSection() reports.Section {
	item := func(lead, text string) reports.Paragraph {
		return reports.Paragraph{Lead: lead, Text: text}
	}
	list := reports.List{item("tables/", "has each table as a LaTeX float, for \\input, if the "+
		"format tex was written. It needs only booktabs and graphicx.")}
	if slices.ContainsFunc(c.Cells, hasRuns) {
		list = append(list, item("figures/", "has each problem's plots at a column's width, as "+
			"PDF, SVG and PNG."))
	}
	if slices.ContainsFunc(c.Cells, contest.Traced) {
		list = append(list, item("curves.csv", "has the numbers behind the convergence plots."))
	}
	if slices.ContainsFunc(c.Cells, hasBestPoint) {
		list = append(list, item("best.csv", "has each run's best point."))
	}
	if slices.ContainsFunc(c.Cells, recorded.Cell.IsOurs) {
		list = append(list, item("times.csv", "has the run times, and tables/ has their table. "+
			"They vary, so they are kept out of this report."))
	}
	return reports.Section{Title: "For your article", Blocks: []reports.Block{list}}
}
