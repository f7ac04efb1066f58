package charts

import (
	"image/color"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

var (
	// Okabe and Ito's palette, which colour-blind readers can tell apart.
	colours = []color.NRGBA{
		{70, 70, 70, 255}, {0, 114, 178, 255}, {213, 94, 0, 255}, {0, 158, 115, 255},
		{204, 121, 167, 255}, {230, 159, 0, 255}, {86, 180, 233, 255},
	}
	dashes = [][]vg.Length{nil, {4, 1.5}, {1.2, 1.2}, {5, 1.5, 1.2, 1.5}, {8, 2}}
	shapes = []draw.GlyphDrawer{
		draw.RingGlyph{}, draw.SquareGlyph{}, draw.CrossGlyph{},
		draw.TriangleGlyph{}, draw.PlusGlyph{},
	}
	// Fills differ in strength, so that boxes can be told apart in black and white.
	fills       = []uint8{15, 70, 170}
	guideColour = color.NRGBA{130, 130, 130, 255}
)

func regular(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func bold(size vg.Length) font.Font {
	f := regular(size)
	f.Weight = xfont.WeightBold
	return f
}

func textStyle(f font.Font, x text.XAlignment) text.Style {
	return text.Style{
		Color:   color.Black,
		Font:    f,
		XAlign:  x,
		YAlign:  draw.YCenter,
		Handler: plot.DefaultTextHandler,
	}
}

func (s Series) colour() color.NRGBA { return colours[s.Style%len(colours)] }

func (s Series) faded(alpha uint8) color.NRGBA {
	c := s.colour()
	c.A = alpha
	return c
}

func (s Series) fill() color.NRGBA { return s.faded(fills[s.Style%len(fills)]) }

func (s Series) line() draw.LineStyle {
	return draw.LineStyle{Color: s.colour(), Width: 0.9, Dashes: dashes[s.Style%len(dashes)]}
}

func (s Series) outline() draw.LineStyle { return draw.LineStyle{Color: s.colour(), Width: 0.6} }

func (s Series) glyph() draw.GlyphStyle {
	return draw.GlyphStyle{Color: s.colour(), Radius: 1.6, Shape: shapes[s.Style%len(shapes)]}
}

func (s Series) drawShape(c draw.Canvas, corners []vg.Point) {
	c.FillPolygon(s.fill(), corners)
	c.StrokeLines(s.outline(), append(corners, corners[0]))
}
