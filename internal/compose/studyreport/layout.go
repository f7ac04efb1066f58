package studyreport

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// A layout describes a table with a row for each case, and some columns for each algorithm.
type layout struct {
	name, caption string
	notes         []string
	// bold counts the leading columns of an algorithm in which the best of all is set in bold.
	bold int
	// control and rival are the columns of an algorithm, without its name. If rival is nil, all
	// algorithms have the control's.
	control, rival []reports.Column
	// cells returns an algorithm's cell for each of its columns. Any further ones are dropped.
	cells func(rivals []recorded.Cell, algorithm string) []reports.Cell
}

func numbers(heads ...string) []reports.Column {
	return reports.Cols(reports.Numbers, "", heads...)
}

func (p part) columnsOf(l layout, algorithm string) []reports.Column {
	if algorithm == p.Control || l.rival == nil {
		return l.control
	}
	return l.rival
}

func (p part) byAlgorithm(l layout) *reports.Table {
	t := &reports.Table{
		Name:    p.fileName(l.name),
		Caption: p.captioned(l.caption),
		Notes:   l.notes,
		Keys:    1,
		Columns: reports.Cols(reports.Words, "", "Problem"),
	}
	for _, algorithm := range p.algorithms {
		for _, column := range p.columnsOf(l, algorithm) {
			column.Head = append([]string{algorithm}, column.Head...)
			t.Columns = append(t.Columns, column)
		}
	}
	for _, rivals := range p.cases {
		groups := lists.Each(p.algorithms, func(algorithm string) []reports.Cell {
			shown := len(p.columnsOf(l, algorithm))
			return l.cells(rivals, algorithm)[:shown]
		})
		for column := range l.bold {
			cells := lists.Each(groups, func(g []reports.Cell) *reports.Cell { return &g[column] })
			boldBest(cells, rivals[0].Cost)
		}
		problem := reports.Texts(p.title(rivals[0].Case))
		t.Add(reports.Body, append(problem, slices.Concat(groups...)...)...)
	}
	return t
}

// boldBest goes by the numbers as they are printed, so that those that look alike are set alike. A
// cell without a number cannot win.
func boldBest(cells []*reports.Cell, cost func(float64) float64) {
	if len(cells) < 2 {
		return
	}
	costs := lists.Each(cells, func(c *reports.Cell) float64 { return cost(asPrinted(*c)) })
	for i, won := range stats.Winners(costs) {
		cells[i].Bold = won
	}
}

// asPrinted returns the number that a reader sees in a cell, or NaN.
func asPrinted(c reports.Cell) float64 {
	if c.Format == nil {
		return math.NaN()
	}
	value, err := strconv.ParseFloat(strings.ReplaceAll(c.Text, "−", "-"), 64)
	if err != nil {
		return c.Value // rounding has carried it past the largest float64
	}
	return value
}
