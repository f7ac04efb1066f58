package charts

import (
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

// A tabbedLegend sets its entries in columns, and wraps the names that are longer than a row.
type tabbedLegend struct {
	rows [][]*legendEntry
	tab  vg.Length // the width of a column
}

const (
	sampleWidth = 18
	sampleGap   = 3
	entryGap    = 7
	legendGap   = 3 // above the legend
)

func newTabbedLegend(entries []*legendEntry, width vg.Length) tabbedLegend {
	names := lists.Each(entries, func(e *legendEntry) string { return e.Name })
	tab := min(width, sampleWidth+sampleGap+widest(names, regular(7))) + entryGap
	columns := max(1, int((width+entryGap)/tab))
	// The rows are of one length, as far as they can be.
	rows := max(1, (len(entries)+columns-1)/columns)
	columns = max(1, (len(entries)+rows-1)/rows)
	return tabbedLegend{rows: slices.Collect(slices.Chunk(entries, columns)), tab: tab}
}

func (l tabbedLegend) lines(e *legendEntry) []string {
	const rounding = 0.01
	return wrapped(e.Name, regular(7), l.tab-entryGap-sampleWidth-sampleGap+rounding)
}

// rowHeight goes by the first entry, since one that wraps has the row to itself.
func (l tabbedLegend) rowHeight(row []*legendEntry) vg.Length {
	return textLine * vg.Length(len(l.lines(row[0])))
}

func (l tabbedLegend) height() vg.Length {
	if len(l.rows) == 0 {
		return 0
	}
	height := vg.Length(legendGap)
	for _, row := range l.rows {
		height += l.rowHeight(row)
	}
	return height
}

// draw centres the legend, from the top of the canvas down.
func (l tabbedLegend) draw(c draw.Canvas) {
	top := c.Max.Y - legendGap
	for _, row := range l.rows {
		left := c.Center().X - (l.tab*vg.Length(len(l.rows[0]))-entryGap)/2
		for i, e := range row {
			x := left + l.tab*vg.Length(i)
			e.drawSample(c, x, top-textLine/2.0, sampleWidth)
			text := vg.Point{X: x + sampleWidth + sampleGap, Y: top}
			drawLines(c, textStyle(regular(7), draw.XLeft), text, l.lines(e))
		}
		top -= l.rowHeight(row)
	}
}
