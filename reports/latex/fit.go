package latex

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

// The room in the standard classes, in points.
const (
	columnWidth = 220 // one of two columns
	textWidth   = 345 // the only column, at 10 pt
	// widestFloat fills two columns. In one column its type shrinks from 8 pt to 6 pt.
	widestFloat  = 460
	tallestFloat = 530
)

// The measures of a float, in points.
const (
	leading    = 9.5
	padding    = 5   // on each side of a column
	signWidth  = 8.1 // with the thin space before it
	boldFactor = 1.15
	rules      = 34 // with the space around them and around the caption
	wordsBox   = 120
	proseBox   = 150 // so that two such columns and a key make one float
	leastGroup = 80  // the box of a group's head that wraps
	// A caption has the size of the article's text, which may be 12 pt.
	captionFactor  = 1.4
	captionLeading = 14.5
)

// The widths of text, in points, beyond which its middle is left out.
const (
	longestName    = 900
	longestProse   = 3500
	longestCaption = 3600
)

// A float is as much of a table as one page holds.
type float struct {
	*reports.Table
	widths []float64 // of the columns, with their padding
	wide   bool      // spans both columns of an article that has two
	label  string
}

// floatsOf splits a table by columns, and then each part by rows.
func floatsOf(table *reports.Table) (all []float) {
	table = bounded(table)
	widths := measured(table).widths
	const outerPadding = 2 * padding // which a tabular drops
	wide := floats.Sum(widths)-outerPadding > columnWidth
	parts := layout.Split(table, widths, widestFloat+outerPadding)
	for _, part := range parts {
		part.Caption = table.Caption
		part.Notes = table.Notes
		f := measured(part)
		f.wide = wide // for all parts, or LaTeX may set them out of order
		all = append(all, f.splitRows()...)
	}
	return all
}

// bounded returns a copy of a table in which no text is too long for a page.
func bounded(table *reports.Table) *reports.Table {
	name := func(text string) string { return elided(text, longestName) }
	prose := func(text string) string { return elided(text, longestProse) }
	b := &reports.Table{
		Caption: elided(table.Caption, longestCaption),
		Keys:    table.Keys,
		Notes:   lists.Each(table.Notes, prose),
	}
	for _, column := range table.Columns {
		column.Head = lists.Each(column.Head, name)
		b.Columns = append(b.Columns, column)
	}
	for _, row := range table.Rows {
		cells := slices.Clone(row.Cells)
		for i, c := range cells {
			cells[i].Text = name(c.Text)
			if b.Columns[i].Kind == reports.Prose {
				cells[i].Text = prose(c.Text)
			}
		}
		b.Add(row.Kind, cells...)
	}
	return b
}

// boxOf returns the width beyond which a column's text wraps.
func boxOf(column reports.Column) float64 {
	switch column.Kind {
	case reports.Words:
		return wordsBox
	case reports.Prose:
		return proseBox
	}
	return math.Inf(1)
}

func measured(table *reports.Table) float {
	f := float{Table: table}
	head := layout.Head(table.Columns)
	for i, leaf := range head[len(head)-1] {
		width := cellWidth(table.Columns[i], reports.Text(leaf.Text))
		for _, row := range table.Rows {
			width = max(width, cellWidth(table.Columns[i], row.Cells[i]))
		}
		f.widths = append(f.widths, width+2*padding)
	}
	for _, span := range slices.Concat(head[:len(head)-1]...) {
		needed := min(widthOf(span.Text), f.groupBox(span))
		f.widths[span.First] += max(0, needed-f.covered(span))
	}
	return f
}

func cellWidth(column reports.Column, c reports.Cell) float64 {
	width := widthOf(layout.CellText(column, c))
	if c.Bold {
		width *= boldFactor
	}
	width = min(width, boxOf(column)) + widthOf(layout.SpreadText(c))
	if c.Mark != nil && layout.HasMarks(column) {
		width += signWidth
	}
	return width
}

func (f float) covered(span layout.Span) float64 {
	return floats.Sum(f.widths[span.First:span.First+span.Count]) - 2*padding
}

// groupBox returns the width beyond which the head of a group wraps.
func (f float) groupBox(span layout.Span) float64 { return max(leastGroup, f.covered(span)) }

// frameHeight estimates all that stands above and below the rows.
func (f float) frameHeight() float64 {
	across := float64(columnWidth)
	if f.wide {
		across = textWidth
	}
	const additions = "Table 99: Part 99 of 99."
	height := rules + captionLeading*linesOf(additions+f.Caption, across/captionFactor)
	for _, note := range f.Notes {
		height += leading * (linesOf(note, across) + 0.5)
	}
	for _, spans := range layout.Head(f.Columns) {
		lines := 1.0
		for _, span := range spans {
			lines = max(lines, wrappedLines(span.Text, f.groupBox(span)))
		}
		height += leading * lines
	}
	return height
}

// wrappedLines allows for a name whose pieces fill little more than half of each line.
func wrappedLines(text string, box float64) float64 {
	if widthOf(text) <= box {
		return 1
	}
	return linesOf(text, box*0.75)
}

func (f float) rowHeight(r int) float64 {
	lines := 1.0
	for i, c := range f.Rows[r].Cells {
		lines = max(lines, wrappedLines(c.Text, boxOf(f.Columns[i])))
	}
	if layout.RuleAbove(f.Rows, r) {
		lines += 0.6
	}
	return leading * lines
}

// splitRows shares the rows evenly among as few floats as hold them.
func (f float) splitRows() (parts []float) {
	room := tallestFloat - f.frameHeight()
	heights := make([]float64, len(f.Rows))
	for r := range heights {
		heights[r] = f.rowHeight(r)
	}
	first := 0
	for first < len(f.Rows) || parts == nil {
		rest := floats.Sum(heights[first:])
		share := rest / math.Ceil(rest/max(room, leading))
		end := first
		for used := 0.0; end < len(f.Rows) && used < share; end++ {
			if end > first && used+heights[end] > room {
				break
			}
			used += heights[end]
		}
		parts = append(parts, f.withRows(first, end))
		first = end
	}
	return parts
}

func (f float) withRows(first, end int) float {
	table := *f.Table
	table.Rows = f.Rows[first:end]
	f.Table = &table
	return f
}
