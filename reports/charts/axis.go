package charts

import (
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

// An Axis spans its data, and at least the values of Include.
type Axis struct {
	Label   string
	Log     bool
	Floor   float64
	Include []float64
	// Categories name the places 0, 1, 2 and so on.
	Categories []string
	Slanted    bool // for long category names
}

// place converts a value to the axis's own scale, and reports whether it can be shown.
func (a Axis) place(v float64) (float64, bool) {
	if a.Log {
		v = math.Log10(max(v, a.Floor))
	}
	return v, math.Abs(v) < 1e300
}

// apply sets up a plot's axis. Call it once the data are added, and so the axis spans them.
func (a Axis) apply(axis *plot.Axis) {
	axis.Label.Text = typeface.Sans.Printable(a.Label)
	axis.Label.TextStyle.Font = regular(7.5)
	axis.Label.Padding = 2
	axis.Tick.Label.Font = regular(7)
	axis.Tick.Length = 3
	axis.Tick.Width = 0.5
	axis.Width = 0.5
	axis.Padding = 0

	if a.Categories != nil {
		a.applyCategories(axis)
	} else {
		a.applyScale(axis)
	}
}

func (a Axis) applyCategories(axis *plot.Axis) {
	var ticks plot.ConstantTicks
	for i, name := range a.Categories {
		ticks = append(ticks, plot.Tick{Value: float64(i), Label: shortened(name)})
	}
	axis.Min = -0.6
	axis.Max = float64(len(ticks)) - 0.4
	axis.Tick.Marker = ticks
	if a.Slanted {
		axis.Tick.Label.Rotation = math.Pi / 5
		axis.Tick.Label.XAlign = draw.XRight
		axis.Tick.Label.YAlign = draw.YTop
	}
}

func (a Axis) applyScale(axis *plot.Axis) {
	for _, v := range a.Include {
		if v, shown := a.place(v); shown {
			axis.Min = min(axis.Min, v)
			axis.Max = max(axis.Max, v)
		}
	}
	if axis.Min > axis.Max { // no data
		axis.Min = 0
		axis.Max = 1
	}
	margin := (axis.Max - axis.Min) * 0.04
	if size := math.Abs(axis.Max); margin <= size*1e-9 { // constant data, or nearly
		margin = size * 0.1
		if size == 0 || a.Log {
			margin = 1
		}
	}
	axis.Min -= margin
	axis.Max += margin
	axis.Tick.Marker = plot.TickerFunc(linearTicks)
	if a.Log {
		axis.Tick.Marker = plot.TickerFunc(decadeTicks)
	}
}

// roundStep returns 1, 2 or 5 times a power of ten that cuts a span into at most six parts.
func roundStep(span float64) float64 {
	decade := math.Pow(10, math.Floor(math.Log10(span/6)))
	for _, factor := range []float64{1, 2, 5} {
		if span/(decade*factor) <= 6 {
			return decade * factor
		}
	}
	return decade * 10
}

func ticksEvery(step, low, high float64, label func(float64) string) (ticks []plot.Tick) {
	for i := math.Ceil(low / step); i*step <= high && len(ticks) < 12; i++ {
		ticks = append(ticks, plot.Tick{Value: i * step, Label: label(i * step)})
	}
	return ticks
}

func linearTicks(low, high float64) []plot.Tick {
	return ticksEvery(roundStep(high-low), low, high, plain)
}

// decadeTicks marks powers of ten, or round values where the axis spans too few decades for that.
func decadeTicks(low, high float64) []plot.Tick {
	if high-low >= 1.7 {
		return ticksEvery(max(1, roundStep(high-low)), low, high, func(exponent float64) string {
			return "1e" + plain(exponent)
		})
	}
	ticks := linearTicks(math.Pow(10, low), math.Pow(10, high))
	for i := range ticks {
		ticks[i].Value = math.Log10(ticks[i].Value)
	}
	return ticks
}

var typeset = strings.NewReplacer("e-0", "e−", "-", "−", "e+", "e")

// plain writes a tick's value without rounding noise, and with a typeset minus sign.
func plain(v float64) string {
	text := "0"
	if v != 0 {
		text = strconv.FormatFloat(v, 'g', 12, 64)
	}
	return typeset.Replace(text)
}

// shortened keeps a long name from crowding the drawing out.
func shortened(name string) string {
	return words.Shortened(typeface.Sans.Printable(name), 36)
}
