package studyreport

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// A layout describes a table with a row for each case, and some columns for each algorithm.
type layout struct {
	letter, caption string
	// boldBest sets in bold the best value among the algorithms' first columns.
	boldBest bool
	// heads name the columns of every algorithm, and testHeads the further ones of a rival that is
	// tested against the control.
	heads, testHeads []string
	// cells returns an algorithm's cell for each of heads and testHeads.
	cells func(rivals []recorded.Cell, algorithm string) []reports.Cell
}

func (p part) headsOf(l layout, algorithm string) []string {
	if algorithm == p.Control || !p.Tested() {
		return l.heads
	}
	return slices.Concat(l.heads, l.testHeads)
}

func (p part) byAlgorithm(l layout) *reports.Table {
	t := &reports.Table{
		Label:   p.label("Table", l.letter),
		Caption: l.caption,
		Keys:    1,
		Columns: reports.Cols(reports.Words, "", "Problem"),
	}
	for _, algorithm := range p.algorithms {
		columns := reports.Cols(reports.Numbers, algorithm, p.headsOf(l, algorithm)...)
		t.Columns = append(t.Columns, columns...)
	}
	for _, rivals := range p.cases {
		groups := lists.Each(p.algorithms, func(algorithm string) []reports.Cell {
			shown := len(p.headsOf(l, algorithm))
			return l.cells(rivals, algorithm)[:shown]
		})
		if l.boldBest && len(groups) > 1 {
			boldBest(groups, rivals[0].Cost)
		}
		problem := reports.Texts(p.title(rivals[0].Case))
		t.Add(reports.Body, append(problem, slices.Concat(groups...)...)...)
	}
	return t
}

// boldBest compares the first cells of the groups. One without a number cannot win.
func boldBest(groups [][]reports.Cell, cost func(float64) float64) {
	values := lists.Each(groups, func(group []reports.Cell) float64 {
		if group[0].Format == nil {
			return math.NaN()
		}
		return cost(group[0].Value)
	})
	for i, won := range stats.Winners(measure.TieRounding(values)) {
		groups[i][0].Bold = won
	}
}

// withTallies is byAlgorithm with a foot, which counts the marks in each rival's last column.
func (p part) withTallies(l layout, test string) *reports.Table {
	t := p.byAlgorithm(l)
	if !p.Tested() {
		return t
	}
	foot := reports.Texts(tallyHead)
	for _, algorithm := range p.algorithms {
		cells := make([]reports.Cell, len(p.headsOf(l, algorithm)))
		if algorithm != p.Control {
			cells[len(cells)-1].Text = p.tally(algorithm, test)
		}
		foot = append(foot, cells...)
	}
	t.Add(reports.Summary, foot...)
	t.Notes = []string{p.marksNote()}
	return t
}
