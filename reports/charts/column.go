package charts

import (
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

// ColumnWidth is the width of a figure for one of an article's two columns: 80 mm.
const ColumnWidth vg.Length = 228

// Lengths in a Column, in points.
const (
	columnHeight = 160 // of the axes and their labels
	columnMargin = 3
	valueAxis    = 40 // the most that the upright axis usually takes, with its labels
	namesWidth   = 84 // of the names beside boxes that lie on their side
	textLine     = 9
	laneGap      = 4
)

// Column returns a figure of one panel, at ColumnWidth. A long title or name wraps, and the figure
// grows to hold it. Boxes whose names cannot stand side by side lie on their side.
func Column(label string, panel Panel) *reports.Figure {
	const inner = ColumnWidth - 2*columnMargin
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
		Width:  ColumnWidth,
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
	each := (ColumnWidth - valueAxis - 2*columnMargin) / (vg.Length(len(names)) + 0.2)
	return widest(names, regular(7))+3 > each
}

func (panel Panel) uprightPlot() *plot.Plot {
	panel.X.Slanted = false
	p := panel.plot()
	if panel.X.Categories == nil {
		p.X.Tick.Marker = thinned(p.X.Tick.Marker, ColumnWidth-valueAxis)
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

// A lane is the room of one name, and of its box, in a plot that lies on its side.
type lane struct {
	lines  []string
	middle float64 // in points below the top
}

// lanes returns one for each category, as high as its name needs, and their total height.
func (panel Panel) lanes() (lanes []lane, total float64) {
	for _, name := range panel.X.Categories {
		lines := wrapped(name, regular(7), namesWidth)
		height := float64(textLine*len(lines) + laneGap)
		lanes = append(lanes, lane{lines: lines, middle: total + height/2})
		total += height
	}
	return lanes, total
}

func (panel Panel) sidewaysHeight() vg.Length {
	const (
		axisAndLabels = 32
		leastHeight   = 90
	)
	_, total := panel.lanes()
	return max(leastHeight, axisAndLabels+vg.Length(total))
}

// sidewaysPlot swaps the axes, with the first box on top.
func (panel Panel) sidewaysPlot() *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	const perCategory = textLine + laneGap
	lanes, total := panel.lanes()
	for _, box := range panel.Boxes {
		nearest := min(max(int(math.Round(box.At)), 0), len(lanes)-1)
		box.At = -lanes[nearest].middle - (box.At-float64(nearest))*perCategory
		box.Width *= perCategory
		panel.addBox(p, box, true)
	}
	panel.Y.apply(&p.X)
	panel.X.Slanted = false
	panel.X.apply(&p.Y)
	p.Y.Min = -total
	p.Y.Max = 0
	var names plot.ConstantTicks
	var left vg.Length
	for _, l := range lanes {
		names = append(names, plot.Tick{Value: -l.middle, Label: strings.Join(l.lines, "\n")})
		left = max(left, widest(l.lines, regular(7)))
	}
	p.Y.Tick.Marker = names
	const labelAndMargins = 30
	p.X.Tick.Marker = thinned(p.X.Tick.Marker, ColumnWidth-left-labelAndMargins)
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
