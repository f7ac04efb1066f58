package charts

import (
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"
)

// A legendEntry is a named series and the ways in which it is drawn.
type legendEntry struct {
	Series
	curve, box, points bool
}

func legendEntries(panels []Panel) (entries []*legendEntry) {
	entry := func(s Series) *legendEntry {
		for _, e := range entries {
			if e.Series == s {
				return e
			}
		}
		entries = append(entries, &legendEntry{Series: s})
		return entries[len(entries)-1]
	}
	for _, panel := range panels {
		for _, box := range panel.Boxes {
			entry(box.Series).box = true
		}
		for _, curve := range panel.Curves {
			entry(curve.Series).curve = true
		}
		for _, points := range panel.Points {
			entry(points.Series).points = true
		}
	}
	return slices.DeleteFunc(entries, func(e *legendEntry) bool { return e.Name == "" })
}

// LegendHeight returns the room that the legend of a Grid of some width takes.
func LegendHeight(width vg.Length, panels ...Panel) vg.Length {
	return drawLegend(draw.NewCanvas(&recorder.Canvas{}, width, 1), panels)
}

// drawLegend draws the legend along the top, in as many rows as it needs, and returns its height.
func drawLegend(c draw.Canvas, panels []Panel) (height vg.Length) {
	const rowHeight, indent = 11, 6
	style := textStyle(regular(7.5), draw.XLeft)
	x := c.Max.X // so that the first entry opens a row
	for _, e := range legendEntries(panels) {
		sample := vg.Length(20)
		if !e.curve {
			sample = 7
		}
		name := shortened(e.Name)
		width := sample + 3 + style.Width(name)
		if x+width > c.Max.X {
			x = c.Min.X + indent
			height += rowHeight
		}
		y := c.Max.Y - height + rowHeight/2
		e.drawSample(c, x, y, sample)
		c.FillText(style, vg.Point{X: x + sample + 3, Y: y}, name)
		x += width + 9
	}
	return height
}

// drawSample shows the series over some width, from x on.
func (e *legendEntry) drawSample(c draw.Canvas, x, y, width vg.Length) {
	middle := vg.Point{X: x + width/2, Y: y}
	if e.box {
		square := []vg.Point{
			{X: -3.5, Y: -3.5}, {X: 3.5, Y: -3.5}, {X: 3.5, Y: 3.5}, {X: -3.5, Y: 3.5},
		}
		for i := range square {
			square[i] = square[i].Add(middle)
		}
		e.drawShape(c, square)
	}
	if e.curve {
		c.StrokeLine2(e.line(), x, y, x+width, y)
	}
	if e.points {
		c.DrawGlyphNoClip(e.glyph(), middle)
	}
}
