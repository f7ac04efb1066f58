package charts

import (
	"image/color"
	"strconv"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A RankDiagram is a critical-difference diagram (Demšar 2006, section 3.2.4).
type RankDiagram struct {
	Names    []string  // two or more, from the best to the worst
	Ranks    []float64 // rising
	Groups   [][2]int  // the first and last of each run of algorithms that a bar joins
	Critical float64   // 0 for none
}

const (
	rankHead, rankRow, rankBar = 38, 11, 4
)

// Height returns the height that Draw needs.
func (d RankDiagram) Height() vg.Length {
	return vg.Length(rankHead + rankBar*len(d.Groups) + rankRow*((len(d.Names)+1)/2) + 12)
}

// Draw draws the diagram, with the best rank on the left.
func (d RankDiagram) Draw(c draw.Canvas) {
	thin, thick := draw.LineStyle{Color: color.Black, Width: 0.6}, draw.LineStyle{Color: color.Black, Width: 2.2}
	centred, n := textStyle(regular(7.5), draw.XCenter), len(d.Names)
	left, right, axis := c.Min.X+c.Size().X*0.31, c.Max.X-c.Size().X*0.31, c.Max.Y-rankHead
	x := func(rank float64) vg.Length { return left + (right-left)*vg.Length((rank-1)/float64(n-1)) }

	c.StrokeLine2(thin, left, axis, right, axis)
	for rank := 1; rank <= n; rank += 1 + n/14 {
		c.StrokeLine2(thin, x(float64(rank)), axis, x(float64(rank)), axis+4)
		c.FillText(centred, vg.Point{X: x(float64(rank)), Y: axis + 11}, strconv.Itoa(rank))
	}
	if d.Critical > 0 {
		end, y := min(x(1+d.Critical), c.Max.X), axis+22
		c.StrokeLines(thin, []vg.Point{{X: left, Y: y - 2}, {X: left, Y: y}, {X: end, Y: y}, {X: end, Y: y - 2}})
		c.FillText(textStyle(regular(7.5), draw.XLeft), vg.Point{X: left, Y: y + 7}, "critical difference "+strconv.FormatFloat(d.Critical, 'f', 2, 64))
	}
	for i, group := range d.Groups {
		y := axis - vg.Length(5+rankBar*i)
		c.StrokeLine2(thick, x(d.Ranks[group[0]])-2, y, x(d.Ranks[group[1]])+2, y)
	}
	for i, name := range d.Names {
		row, end, margin, align := i, left-8, vg.Length(-3), draw.XRight
		if i >= (n+1)/2 {
			row, end, margin, align = n-1-i, right+8, 3, draw.XLeft
		}
		at, y := x(d.Ranks[i]), axis-vg.Length(12+rankBar*len(d.Groups)+rankRow*row)
		c.StrokeLines(thin, []vg.Point{{X: at, Y: axis}, {X: at, Y: y}, {X: end, Y: y}})
		c.FillText(textStyle(regular(7), align), vg.Point{X: end + margin, Y: y}, shortened(name)+"  "+strconv.FormatFloat(d.Ranks[i], 'f', 2, 64))
	}
}
