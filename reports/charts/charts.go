// Package charts draws a report's figures with gonum/plot: panels of curves, points and notched box
// plots.
//
// Describe each pair of axes as a [Panel], and hand the panels to [Grid]; its result is the Draw of
// a [reports.Figure]. [Column] makes a figure of one panel for an article, and a [RankDiagram]
// draws itself. The renderers set a document's figures, and [RenderSVG] and [RenderPNG] write one
// as a file of its own.
//
// A series differs from its neighbours in dash or shape as well as in colour. Values that an axis
// cannot show are left out; on a logarithmic axis, those at or below its Floor are drawn there.
package charts

import (
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

// PageWidth is the width of a figure that fills a portrait page.
const PageWidth vg.Length = 505

// A Panel is one pair of axes and what is drawn in it.
type Panel struct {
	Title  string
	X, Y   Axis
	Guides []Guide
	Curves []Curve
	Boxes  []Box
	Points []Points
}

// A Series is the name that the legend shows, if any, and one of the built-in styles, numbered from
// 0.
type Series struct {
	Name  string
	Style int
}

// A Curve joins points. Low and High, if set, bound a band around it.
type Curve struct {
	Series
	X, Y      []float64
	Low, High []float64
}

// Points is a scatter plot.
type Points struct {
	Series
	X, Y  []float64
	Large bool
}

// A Box is the box plot of a sample, at a place on the X axis.
type Box struct {
	Series
	At, Width float64
	Values    []float64
	Notched   bool
}

// A Guide is a thin reference line, y = Intercept + Slope·x on the axes as drawn (in decades if
// logarithmic).
type Guide struct {
	Intercept, Slope float64
	Dashed           bool
}

// Grid returns a drawing of panels in rows of the given length, under one legend.
func Grid(columns int, panels ...Panel) func(draw.Canvas) {
	return func(c draw.Canvas) {
		if len(panels) == 0 {
			return
		}
		c.Max.Y -= drawLegend(c, panels)
		plots := make([][]*plot.Plot, (len(panels)+columns-1)/columns)
		for row := range plots {
			plots[row] = make([]*plot.Plot, columns)
		}
		for i, panel := range panels {
			plots[i/columns][i%columns] = panel.plot()
		}
		tiles := draw.Tiles{
			Rows: len(plots), Cols: columns,
			PadX: 10, PadY: 8,
			PadLeft: 1, PadRight: 4, PadTop: 2, PadBottom: 1,
		}
		canvases := plot.Align(plots, tiles, c)
		for i := range panels {
			plots[i/columns][i%columns].Draw(canvases[i/columns][i%columns])
		}
	}
}

func (panel Panel) plot() *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	p.Title.Text = typeface.Sans.Printable(panel.Title)
	p.Title.TextStyle.Font = bold(7.5)
	p.Title.Padding = 3

	// What is added later is drawn on top.
	for _, guide := range panel.Guides {
		p.Add(guide)
	}
	for _, curve := range panel.Curves {
		panel.addBand(p, curve)
	}
	for _, box := range panel.Boxes {
		panel.addBox(p, box, false)
	}
	for _, curve := range panel.Curves {
		if xys := panel.place(curve.X, curve.Y); len(xys) > 0 {
			p.Add(&plotter.Line{XYs: xys, LineStyle: curve.line()})
		}
	}
	for _, points := range panel.Points {
		if xys := panel.place(points.X, points.Y); len(xys) > 0 {
			glyph := points.glyph()
			if points.Large {
				glyph.Radius *= 1.8
			}
			p.Add(&plotter.Scatter{XYs: xys, GlyphStyle: glyph})
		}
	}
	panel.X.apply(&p.X)
	panel.Y.apply(&p.Y)
	return p
}

func (panel Panel) addBand(p *plot.Plot, curve Curve) {
	if curve.Low == nil {
		return
	}
	// The outline runs along the lower edge, and back along the upper one.
	outline := panel.place(curve.X, curve.Low)
	top := panel.place(curve.X, curve.High)
	for i := range top {
		outline = append(outline, top[len(top)-1-i])
	}
	if len(outline) > 2 {
		p.Add(&plotter.Polygon{XYs: []plotter.XYs{outline}, Color: curve.faded(40)})
	}
}

// place converts values to the axes' own scale, and drops those that cannot be shown.
func (panel Panel) place(xs, ys []float64) (xys plotter.XYs) {
	for i := range xs {
		x, xShown := panel.X.place(xs[i])
		y, yShown := panel.Y.place(ys[i])
		if xShown && yShown {
			xys = append(xys, plotter.XY{X: x, Y: y})
		}
	}
	return xys
}

// Plot implements plot.Plotter.
func (g Guide) Plot(c draw.Canvas, p *plot.Plot) {
	style := draw.LineStyle{Color: guideColour, Width: 0.4}
	if g.Dashed {
		style.Dashes = []vg.Length{2, 1.5}
	}
	x, y := p.Transforms(&c)
	at := func(v float64) vg.Point { return vg.Point{X: x(v), Y: y(g.Intercept + g.Slope*v)} }
	c.StrokeLines(style, c.ClipLinesY([]vg.Point{at(p.X.Min), at(p.X.Max)})...)
}
