package charts_test

import (
	"bytes"
	"image/png"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

func TestAColumnShowsItsNamesWhole(t *testing.T) {
	long := "An Improved Multi-Strategy Grey Wolf Optimiser with Levy Flights"
	for _, names := range [][]string{
		{"DE", "PSO"},
		{long, "de:np=50,f=0.7,cr=0.35,bounds=redraw,update=synchronous", strings.Repeat("W", 90)},
		strings.Fields("one two three four five six seven eight nine ten eleven twelve thirteen"),
	} {
		boxes := charts.Panel{Title: long + long}
		boxes.X = charts.Axis{Label: "algorithm", Categories: names}
		curves := charts.Panel{Title: long, X: charts.Axis{Label: "evaluations"}}
		values := []float64{1234567.1, 1234567.2, 1234567.9}
		for i, name := range names {
			box := charts.Box{At: float64(i), Width: 0.6, Values: values}
			boxes.Boxes = append(boxes.Boxes, box)
			series := charts.Series{Name: name, Style: i}
			curve := charts.Curve{Series: series, X: values, Y: values}
			curves.Curves = append(curves.Curves, curve)
		}
		for _, panel := range []charts.Panel{boxes, curves} {
			figure := charts.Column("a", panel)
			drawn := drawnText(figure)
			for _, want := range append([]string{panel.Title, panel.X.Label}, names...) {
				if !strings.Contains(drawn, strings.ReplaceAll(want, " ", "")) {
					t.Errorf("%q is not drawn whole", want)
				}
			}
			if touchesEdge(t, figure) {
				t.Errorf("with %q, ink reaches the edge", names)
			}
		}
	}
}

// drawnText returns all of a figure's text, without spaces.
func drawnText(figure *reports.Figure) (text string) {
	var canvas recorder.Canvas
	figure.Draw(draw.NewCanvas(&canvas, figure.Width, figure.Height))
	for _, action := range canvas.Actions {
		if s, ok := action.(*recorder.FillString); ok {
			text += strings.ReplaceAll(s.String, " ", "")
		}
	}
	return text
}

func touchesEdge(t *testing.T, figure *reports.Figure) bool {
	t.Helper()
	var file bytes.Buffer
	if err := charts.RenderQuickPNG(&file, figure); err != nil {
		t.Fatal(err)
	}
	picture := testkit.Must(png.Decode(&file))
	inked := func(x, y int) bool {
		_, green, _, _ := picture.At(x, y).RGBA()
		return green < 0xffff
	}
	size := picture.Bounds().Size()
	touches := false
	for x := range size.X {
		touches = touches || inked(x, 0) || inked(x, size.Y-1)
	}
	for y := range size.Y {
		touches = touches || inked(0, y) || inked(size.X-1, y)
	}
	return touches
}
