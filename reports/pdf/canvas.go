package pdf

import (
	"errors"
	"image"
	"image/color"
	"math"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

// drawFigure draws a figure with its top left corner at (x, y).
func (p *pen) drawFigure(figure *reports.Figure, x, y, scale float64) {
	c := &canvas{pen: p, state: state{
		// A figure's y grows upwards from its bottom left corner, and the page's downwards.
		origin:    complex(x, y+figure.Height.Points()*scale),
		xAxis:     complex(scale, 0),
		yAxis:     complex(0, -scale),
		colour:    black,
		lineWidth: 1,
	}}
	p.pdf.SetLineJoinStyle("round")
	figure.Draw(draw.NewCanvas(c, figure.Width, figure.Height))
	p.pdf.SetDashPattern(nil, 0)
	p.pdf.SetAlpha(1, "Normal")
}

// A canvas is a vg.Canvas on the report's own page, which gonum's vgpdf cannot draw on.
type canvas struct {
	pen *pen
	state
	saved []state
}

// state holds points of the page as complex numbers, x + iy.
type state struct {
	origin, xAxis, yAxis complex128
	colour               color.NRGBA
	lineWidth            vg.Length
	dashes               []vg.Length
	dashOffset           vg.Length
}

func times(v complex128, factor float64) complex128 { return v * complex(factor, 0) }

func (c *canvas) onPage(p vg.Point) (x, y float64) {
	at := c.origin + times(c.xAxis, p.X.Points()) + times(c.yAxis, p.Y.Points())
	return real(at), imag(at)
}

func (c *canvas) length(l vg.Length) float64 {
	return l.Points() * math.Hypot(real(c.xAxis), imag(c.xAxis))
}

func (c *canvas) SetLineWidth(width vg.Length) { c.lineWidth = width }

func (c *canvas) SetLineDash(pattern []vg.Length, offset vg.Length) {
	c.dashes = pattern
	c.dashOffset = offset
}

func (c *canvas) SetColor(colour color.Color) {
	c.colour = black
	if colour != nil {
		c.colour, _ = color.NRGBAModel.Convert(colour).(color.NRGBA)
	}
}

func (c *canvas) Rotate(angle float64) {
	sin, cos := math.Sincos(angle)
	xAxis := times(c.xAxis, cos) + times(c.yAxis, sin)
	yAxis := times(c.yAxis, cos) - times(c.xAxis, sin)
	c.xAxis = xAxis
	c.yAxis = yAxis
}

func (c *canvas) Translate(p vg.Point) { c.origin = complex(c.onPage(p)) }

func (c *canvas) Scale(x, y float64) {
	c.xAxis = times(c.xAxis, x)
	c.yAxis = times(c.yAxis, y)
}

func (c *canvas) Push() { c.saved = append(c.saved, c.state) }

func (c *canvas) Pop() {
	last := len(c.saved) - 1
	c.state = c.saved[last]
	c.saved = c.saved[:last]
}

func (c *canvas) Stroke(path vg.Path) {
	if c.lineWidth <= 0 {
		return
	}
	dashes := make([]float64, len(c.dashes))
	for i, dash := range c.dashes {
		dashes[i] = c.length(dash)
	}
	c.pen.pdf.SetDashPattern(dashes, c.length(c.dashOffset))
	c.pen.pdf.SetLineWidth(c.length(c.lineWidth))
	c.pen.pdf.SetDrawColor(rgb(c.colour))
	c.paint(path, "D")
}

func (c *canvas) Fill(path vg.Path) {
	c.pen.pdf.SetFillColor(rgb(c.colour))
	c.paint(path, "F")
}

func (c *canvas) applyAlpha() {
	wanted := float64(c.colour.A) / 255
	if current, _ := c.pen.pdf.GetAlpha(); current != wanted {
		c.pen.pdf.SetAlpha(wanted, "Normal")
	}
}

func (c *canvas) paint(path vg.Path, operation string) {
	if len(path) == 0 {
		return
	}
	c.applyAlpha()
	pdf := c.pen.pdf
	for i, part := range path {
		switch part.Type {
		case vg.MoveComp:
			pdf.MoveTo(c.onPage(part.Pos))
		case vg.LineComp:
			pdf.LineTo(c.onPage(part.Pos))
		case vg.ArcComp:
			c.arc(part, i == 0)
		case vg.CurveComp:
			c.curve(part.Control, part.Pos)
		case vg.CloseComp:
			pdf.ClosePath()
		}
	}
	pdf.DrawPath(operation)
}

func (c *canvas) curve(controls []vg.Point, end vg.Point) {
	x, y := c.onPage(end)
	x1, y1 := c.onPage(controls[0])
	x2, y2 := c.onPage(controls[len(controls)-1])
	if len(controls) == 1 { // a quadratic curve, raised to a cubic one
		x0, y0 := c.pen.pdf.GetXY()
		x1 = (x0 + 2*x1) / 3
		y1 = (y0 + 2*y1) / 3
		x2 = (x + 2*x2) / 3
		y2 = (y + 2*y2) / 3
	}
	c.pen.pdf.CurveBezierCubicTo(x1, y1, x2, y2, x, y)
}

// arc draws one cubic curve for each quarter turn, with control arms of 4/3·tan(θ/4) radii.
func (c *canvas) arc(arc vg.PathComp, opensPath bool) {
	at := func(angle, alongTangent float64) vg.Point {
		sin, cos := math.Sincos(angle)
		direction := vg.Point{
			X: vg.Length(cos - alongTangent*sin),
			Y: vg.Length(sin + alongTangent*cos),
		}
		return arc.Pos.Add(direction.Scale(arc.Radius))
	}
	if opensPath {
		c.pen.pdf.MoveTo(c.onPage(at(arc.Start, 0)))
	} else {
		c.pen.pdf.LineTo(c.onPage(at(arc.Start, 0)))
	}
	pieces := math.Ceil(math.Abs(arc.Angle) / (math.Pi / 2))
	step := arc.Angle / pieces
	arm := 4.0 / 3 * math.Tan(step/4)
	for i := range int(pieces) {
		from := arc.Start + float64(i)*step
		c.curve([]vg.Point{at(from, arm), at(from+step, -arm)}, at(from+step, 0))
	}
}

func (c *canvas) FillString(face font.Face, at vg.Point, text string) {
	s := style{typeface.Sans, c.length(face.Font.Size), c.colour}
	if face.Font.Weight >= xfont.WeightBold {
		s.face = typeface.SansBold
	}
	c.applyAlpha()
	x, y := c.onPage(at)
	// The font is chosen outside the transform, since fpdf does not notice that TransformEnd would
	// undo it.
	c.pen.use(s)
	c.pen.pdf.TransformBegin()
	c.pen.pdf.TransformRotate(-math.Atan2(imag(c.xAxis), real(c.xAxis))*180/math.Pi, x, y)
	c.pen.text(x, y, s, text)
	c.pen.pdf.TransformEnd()
}

func (c *canvas) DrawImage(vg.Rectangle, image.Image) {
	c.pen.pdf.SetError(errors.New("figures are vector drawings, and cannot hold a raster image"))
}
