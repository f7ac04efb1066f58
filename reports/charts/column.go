package charts

import (
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

// columnWidth is 80 mm.
const columnWidth vg.Length = 228

// Lengths in a Column, in points.
const (
	columnHeight = 160 // of the axes and their labels
	columnMargin = 3
	valueAxis    = 40 // the most that the upright axis usually takes, with its labels
	namesWidth   = 84 // of the names beside boxes that lie on their side
	textLine     = 9
	laneGap      = 4
)

// Column returns a figure of one panel, 80 mm wide, for one of an article's two columns. A long
// title or name wraps, and the figure grows to hold it. Boxes whose names cannot stand side by side
// lie on their side.
func Column(label string, panel Panel) *reports.Figure {
	const inner = columnWidth - 2*columnMargin
	title := wrapped(panel.Title, bold(8), inner)
	panel.Title = ""
	legend := newTabbedLegend(legendEntries([]Panel{panel}), inner)
	build := panel.uprightPlot
	height := vg.Length(columnHeight)
	if panel.namesCollide() {
		build = panel.sidewaysPlot
		height = panel.sidewaysHeight()
	}
	titleHeight := textLine*vg.Length(len(title)) + 5
	return &reports.Figure{
		Label:  label,
		Width:  columnWidth,
		Height: titleHeight + height + legend.height() + 2*columnMargin,
		Draw: func(c draw.Canvas) {
			c = draw.Crop(c, columnMargin, -columnMargin, columnMargin, -columnMargin)
			top := vg.Point{X: c.Center().X, Y: c.Max.Y}
			drawLines(c, textStyle(bold(8), draw.XCenter), top, title)
			build().Draw(draw.Crop(c, 0, 0, legend.height(), -titleHeight))
			legend.draw(draw.Crop(c, 0, 0, 0, legend.height()-c.Size().Y))
		},
	}
}

// wrapped breaks text into lines. Only a name of several hundred characters loses its middle.
func wrapped(text string, f font.Font, width vg.Length) []string {
	const most = 300
	style := textStyle(f, draw.XLeft)
	text = words.Shortened(typeface.Sans.Printable(text), most)
	return words.Wrap(text, func(line string) bool { return style.Width(line) <= width })
}

// drawLines draws downwards from a point.
func drawLines(c draw.Canvas, style draw.TextStyle, top vg.Point, lines []string) {
	for i, line := range lines {
		c.FillText(style, vg.Point{X: top.X, Y: top.Y - textLine*(vg.Length(i)+0.5)}, line)
	}
}

func widest(texts []string, f font.Font) (width vg.Length) {
	style := textStyle(f, draw.XLeft)
	for _, text := range texts {
		width = max(width, style.Width(typeface.Sans.Printable(text)))
	}
	return width
}

func (panel Panel) namesCollide() bool {
	names := panel.X.Categories
	if len(panel.Boxes) == 0 || len(panel.Curves)+len(panel.Points) > 0 || len(names) == 0 {
		return false
	}
	each := (columnWidth - valueAxis - 2*columnMargin) / (vg.Length(len(names)) + 0.2)
	return widest(names, regular(7))+3 > each
}

func (panel Panel) uprightPlot() *plot.Plot {
	panel.X.Slanted = false
	p := panel.plot()
	if panel.X.Categories == nil {
		p.X.Tick.Marker = thinned(p.X.Tick.Marker, columnWidth-valueAxis)
	} else if len(panel.Boxes) > 0 {
		var names plot.ConstantTicks // whole, since they fit
		for i, name := range panel.X.Categories {
			label := typeface.Sans.Printable(name)
			names = append(names, plot.Tick{Value: float64(i), Label: label})
		}
		p.X.Tick.Marker = names
	}
	return p
}

// thinned labels only as many of the ticks as can stand side by side on an axis of some length.
func thinned(ticker plot.Ticker, length vg.Length) plot.Ticker {
	return plot.TickerFunc(func(low, high float64) []plot.Tick {
		ticks := ticker.Ticks(low, high)
		labels := lists.Each(ticks, func(t plot.Tick) string { return t.Label })
		width := widest(labels, regular(7))
		apart := float64((width+5)/(length-width)) * (high - low)
		last := 0
		for i := 1; i < len(ticks); i++ {
			if ticks[i].Value-ticks[last].Value < apart {
				ticks[i].Label = ""
			} else {
				last = i
			}
		}
		return ticks
	})
}
