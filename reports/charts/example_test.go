package charts_test

import (
	"bytes"
	"fmt"
	"image/png"
	"log"
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// A convergence plot of two algorithms, two by one and a half inches large.
func ExampleGrid() {
	evaluations := []float64{0, 500, 1000}
	de := charts.Series{Name: "DE", Style: 0}
	ode := charts.Series{Name: "ODE", Style: 1}
	panel := charts.Panel{
		Title: "sphere",
		X:     charts.Axis{Label: "evaluations"},
		Y:     charts.Axis{Label: "error", Log: true, Floor: 1e-8},
		Curves: []charts.Curve{
			{Series: de, X: evaluations, Y: []float64{100, 1, 0.01}},
			{Series: ode, X: evaluations, Y: []float64{100, 0.1, 0}},
		},
	}
	figure := &reports.Figure{Width: 144, Height: 108, Draw: charts.Grid(1, panel)}

	var file bytes.Buffer
	if err := charts.RenderPNG(&file, figure); err != nil {
		log.Fatal(err)
	}
	picture, err := png.DecodeConfig(&file)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.Width, "by", picture.Height, "pixels")
	// Output: 384 by 288 pixels
}

func ExampleRankDiagram() {
	diagram := charts.RankDiagram{
		Names:    []string{"SHADE", "jDE", "DE"},
		Ranks:    []float64{1.3, 1.9, 2.8},
		Groups:   [][2]int{{0, 1}}, // SHADE and jDE cannot be told apart
		Critical: 0.8,
	}
	figure := &reports.Figure{Width: charts.PageWidth, Height: diagram.Height(), Draw: diagram.Draw}

	var svg strings.Builder
	if err := charts.RenderSVG(&svg, figure); err != nil {
		log.Fatal(err)
	}
	labels := regexp.MustCompile(`>(\pL[^<]*)</text>`)
	for _, label := range labels.FindAllStringSubmatch(svg.String(), -1) {
		fmt.Println(label[1])
	}
	// Output:
	// critical difference 0.80
	// SHADE  1.30
	// jDE  1.90
	// DE  2.80
}
