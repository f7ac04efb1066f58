package charts

import (
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antipode-bench/antipode/stats"
)

// A boxPlotter draws a box plot with a notch, which gonum's lacks.
type boxPlotter struct {
	Box
	figures  stats.Box
	sideways bool // the values run along X
}

func (panel Panel) addBox(p *plot.Plot, box Box, sideways bool) {
	var placed []float64
	for _, v := range box.Values {
		if v, shown := panel.Y.place(v); shown {
			placed = append(placed, v)
		}
	}
	figures, err := stats.BoxPlot(placed)
	if err != nil {
		return // no values, so the place stays empty
	}
	if !box.Notched {
		figures.Notch = stats.Interval{Low: figures.Median, High: figures.Median}
	}
	p.Add(boxPlotter{box, figures, sideways})
}

// DataRange implements plot.DataRanger.
func (b boxPlotter) DataRange() (xMin, xMax, yMin, yMax float64) {
	yMin = min(b.figures.Whiskers.Low, b.figures.Notch.Low)
	yMax = max(b.figures.Whiskers.High, b.figures.Notch.High)
	for _, v := range b.figures.Outliers {
		yMin = min(yMin, v)
		yMax = max(yMax, v)
	}
	if b.sideways {
		return yMin, yMax, b.At - b.Width/2, b.At + b.Width/2
	}
	return b.At - b.Width/2, b.At + b.Width/2, yMin, yMax
}

// Plot implements plot.Plotter. A notch longer than the box folds over it, as in R and MATLAB.
func (b boxPlotter) Plot(c draw.Canvas, p *plot.Plot) {
	toX, toY := p.Transforms(&c)
	// across runs from −1 at the box's left edge to 1 at its right.
	at := func(across, value float64) vg.Point {
		place := b.At + across*b.Width/2
		if b.sideways {
			return vg.Point{X: toX(value), Y: toY(place)}
		}
		return vg.Point{X: toX(place), Y: toY(value)}
	}
	level := func(reach, value float64) []vg.Point {
		return []vg.Point{at(-reach, value), at(reach, value)}
	}
	f := b.figures
	waist := 1.0
	if b.Notched {
		waist = 0.5
	}

	b.drawShape(c, []vg.Point{
		at(-1, f.Hinges.Low), at(-1, f.Notch.Low),
		at(-waist, f.Median),
		at(-1, f.Notch.High), at(-1, f.Hinges.High),
		at(1, f.Hinges.High), at(1, f.Notch.High),
		at(waist, f.Median),
		at(1, f.Notch.Low), at(1, f.Hinges.Low),
	})
	lowWhisker := []vg.Point{at(0, f.Hinges.Low), at(0, f.Whiskers.Low)}
	highWhisker := []vg.Point{at(0, f.Hinges.High), at(0, f.Whiskers.High)}
	c.StrokeLines(b.outline(),
		lowWhisker, level(0.4, f.Whiskers.Low),
		highWhisker, level(0.4, f.Whiskers.High))
	c.StrokeLines(draw.LineStyle{Color: b.colour(), Width: 1.3}, level(waist, f.Median))
	for _, v := range f.Outliers {
		c.DrawGlyphNoClip(b.glyph(), at(0, v))
	}
}
