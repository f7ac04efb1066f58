package charts

import (
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
)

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
	p.X.Tick.Marker = thinned(p.X.Tick.Marker, columnWidth-left-labelAndMargins)
	return p
}
