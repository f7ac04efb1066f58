package pdf

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

// Sizes are in points, and the other lengths in multiples of the size.
const (
	largestTableSize  = 7.4
	smallestTableSize = 5.8
	leastGutter       = 0.6
	proseGutter       = 0.95
	groupGutter       = 0.5 // added between groups of columns
	signGutter        = 0.8 // added after a sign, lest it be read as the next number's
	roomiest          = 2.5 // the most that a named table adds to a gutter, in gutters
	leastProse        = 11
	widestWords       = 30 // beyond it even Words wrap
	widestSpan        = 12 // beyond it the head of a group wraps, in a named table
)

// A grid is a table with its type size and the places of its columns.
type grid struct {
	*reports.Table
	pen           *pen
	size, width   float64
	lefts, widths []float64
}

// fit finds the largest type at which a table fits, and splits one that does not fit at the
// smallest.
func (p *pen) fit(table *reports.Table, width float64) (grids []*grid) {
	parts := []*reports.Table{table}
	if g := p.measure(table, width); g.size < smallestTableSize {
		needs := slices.Clone(g.widths)
		floats.Add(needs, g.gutters())
		floats.Scale(largestTableSize*0.9/g.size, needs)
		parts = layout.Split(table, needs, width)
	}
	for _, part := range parts {
		g := p.measure(part, width)
		g.spread()
		grids = append(grids, g)
	}
	return grids
}

// measure gives every column its least width. Widths are proportional to the size, so one trial
// finds it.
func (p *pen) measure(table *reports.Table, width float64) *grid {
	g := &grid{Table: table, pen: p, size: largestTableSize, width: width}
	for i, column := range g.Columns {
		least := min(g.naturalWidth(i), widestWords*g.size)
		if column.Kind == reports.Prose {
			least = min(least, leastProse*g.size)
		}
		g.widths = append(g.widths, least)
	}
	head := layout.Head(g.Columns)
	for _, spans := range slices.Backward(head[:len(head)-1]) {
		for _, span := range spans {
			covered := g.widths[span.First : span.First+span.Count]
			gutters := float64(span.Count-1) * leastGutter * g.size
			needed := p.width(g.headStyle(), span.Text)
			if g.Name != "" {
				needed = min(needed, widestSpan*g.size)
			}
			lack := needed - floats.Sum(covered) - gutters
			floats.AddConst(max(lack, 0)/float64(span.Count), covered)
		}
	}
	shrink := min(1, width/(floats.Sum(g.widths)+floats.Sum(g.gutters())))
	g.size *= shrink
	floats.Scale(shrink, g.widths)
	return g
}

// naturalWidth is what a column needs if no cell wraps. Its head may.
func (g *grid) naturalWidth(i int) (width float64) {
	if head := layout.Levels(g.Columns[i]); len(head) > 0 {
		leaf := head[len(head)-1]
		width = min(g.pen.width(g.headStyle(), leaf), 7*g.size)
		for word := range strings.SplitSeq(leaf, " ") {
			width = max(width, g.pen.width(g.headStyle(), word))
		}
	}
	for _, row := range g.Rows {
		width = max(width, g.pen.lineWidth(g.cellRuns(row, i)))
	}
	return width + g.markWidth(i) + 0.01
}

// gutters returns the least space before each column.
func (g *grid) gutters() []float64 {
	gutters := make([]float64, len(g.Columns))
	for i := 1; i < len(gutters); i++ {
		gutters[i] = leastGutter * g.size
		if g.hasProse() || layout.SetLeft(g.Columns[i]) {
			gutters[i] = proseGutter * g.size
		}
		if layout.OpensGroup(g.Columns, i) {
			gutters[i] += groupGutter * g.size
		}
		if g.Columns[i-1].Kind == reports.Tested {
			gutters[i] += signGutter * g.size
		}
	}
	return gutters
}

// spread hands the spare width first to the prose that wants it, and then to the gutters.
func (g *grid) spread() {
	gutters := g.gutters()
	spare := max(0, g.width-floats.Sum(g.widths)-floats.Sum(gutters))
	wants := make([]float64, len(g.Columns))
	for i, column := range g.Columns {
		if column.Kind == reports.Prose {
			wants[i] = max(0, g.naturalWidth(i)-g.widths[i])
		}
	}
	if wanted := floats.Sum(wants); wanted > 0 {
		floats.AddScaled(g.widths, min(1, spare/wanted), wants)
		spare = max(0, spare-wanted)
	}
	total := max(floats.Sum(gutters), 1)
	if excess := spare - roomiest*total; g.Name != "" && excess > 0 {
		spare -= excess
		g.width -= excess
	}
	x := 0.0
	for i, width := range g.widths {
		x += gutters[i] * (1 + spare/total)
		g.lefts = append(g.lefts, x)
		x += width
	}
}

func (g *grid) hasProse() bool {
	return slices.ContainsFunc(g.Columns, func(c reports.Column) bool {
		return c.Kind == reports.Prose
	})
}

func (g *grid) leading() float64 { return g.size * 1.17 }

func (g *grid) markWidth(column int) float64 {
	switch g.Columns[column].Kind {
	case reports.Judged:
		return g.size * 0.8
	case reports.Tested:
		return g.size * 0.9
	}
	return 0
}

func (g *grid) headStyle() style { return style{typeface.SansBold, g.size * 0.95, black} }

func (g *grid) cellStyle(row reports.Row, cell reports.Cell) style {
	s := style{typeface.Sans, g.size, black}
	if cell.Bold {
		s.face = typeface.SansBold
	}
	if row.Kind == reports.Continuation {
		s.colour = grey
	}
	return s
}

// cellRuns returns a cell's text, and any spread.
func (g *grid) cellRuns(row reports.Row, column int) []run {
	cell := row.Cells[column]
	runs := []run{{g.cellStyle(row, cell), layout.CellText(g.Columns[column], cell)}}
	if cell.Spread != nil {
		runs = append(runs, run{g.cellStyle(row, reports.Cell{}), layout.SpreadText(cell)})
	}
	return runs
}
