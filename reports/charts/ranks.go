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

// Heights, in points.
const (
	rankHead = 38 // all that stands above the axis
	rankRow  = 11 // one name
	rankBar  = 4  // one group's bar
)

// Height returns the height that Draw needs.
func (d RankDiagram) Height() vg.Length {
	return vg.Length(rankHead + rankBar*len(d.Groups) + rankRow*((len(d.Names)+1)/2) + 12)
}

// Draw draws the diagram, with the best rank on the left.
func (d RankDiagram) Draw(c draw.Canvas) {
	thin := draw.LineStyle{Color: color.Black, Width: 0.6}
	thick := draw.LineStyle{Color: color.Black, Width: 2.2}
	n := len(d.Names)
	left := c.Min.X + c.Size().X*0.31 // the names stand on both sides of the axis
	right := c.Max.X - c.Size().X*0.31
	axis := c.Max.Y - rankHead
	x := func(rank float64) vg.Length {
		return left + (right-left)*vg.Length((rank-1)/float64(n-1))
	}

	c.StrokeLine2(thin, left, axis, right, axis)
	for rank := 1; rank <= n; rank += 1 + n/14 {
		at := x(float64(rank))
		c.StrokeLine2(thin, at, axis, at, axis+4)
		centred := textStyle(regular(7.5), draw.XCenter)
		c.FillText(centred, vg.Point{X: at, Y: axis + 11}, strconv.Itoa(rank))
	}
	if d.Critical > 0 {
		end := min(x(1+d.Critical), c.Max.X)
		y := axis + 22
		bracket := []vg.Point{
			{X: left, Y: y - 2}, {X: left, Y: y}, {X: end, Y: y}, {X: end, Y: y - 2},
		}
		c.StrokeLines(thin, bracket)
		label := "critical difference " + twoDecimals(d.Critical)
		c.FillText(textStyle(regular(7.5), draw.XLeft), vg.Point{X: left, Y: y + 7}, label)
	}
	for i, group := range d.Groups {
		y := axis - vg.Length(5+rankBar*i)
		c.StrokeLine2(thick, x(d.Ranks[group[0]])-2, y, x(d.Ranks[group[1]])+2, y)
	}
	for i, name := range d.Names {
		// The better half is named on the left and the rest on the right, each with its outermost
		// rank on top, so that no lines cross.
		row := i
		end := left - 8
		textX := end - 3
		align := draw.XRight
		if i >= (n+1)/2 {
			row = n - 1 - i
			end = right + 8
			textX = end + 3
			align = draw.XLeft
		}
		at := x(d.Ranks[i])
		y := axis - vg.Length(12+rankBar*len(d.Groups)+rankRow*row)
		c.StrokeLines(thin, []vg.Point{{X: at, Y: axis}, {X: at, Y: y}, {X: end, Y: y}})
		label := shortened(name) + "  " + twoDecimals(d.Ranks[i])
		c.FillText(textStyle(regular(7), align), vg.Point{X: textX, Y: y}, label)
	}
}

func twoDecimals(v float64) string { return strconv.FormatFloat(v, 'f', 2, 64) }
