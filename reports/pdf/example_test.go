package pdf_test

import (
	"bytes"
	"fmt"
	"log"
	"regexp"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/reports/pdf"
)

func ExampleRender() {
	text := []reports.Block{reports.Paragraph{Lead: "ODE wins.", Text: "Its error is smaller."}}
	doc := &reports.Document{
		Title:  "My study",
		Footer: "seed 1",
		Sections: []reports.Section{
			{Title: "Results", Blocks: text},
			{Title: "Wide tables", Landscape: true, Blocks: text},
		},
	}

	var file bytes.Buffer
	if err := pdf.Render(&file, doc); err != nil {
		log.Fatal(err)
	}
	fmt.Println(bytes.Count(file.Bytes(), []byte("/Type /Page\n")), "pages")
	// Output: 2 pages
}

func ExampleRenderFigure() {
	curve := charts.Curve{X: []float64{0, 1, 2}, Y: []float64{9, 3, 1}}
	figure := &reports.Figure{
		Label:  "Fig. 1",
		Width:  240,
		Height: 160,
		Draw:   charts.Grid(1, charts.Panel{Curves: []charts.Curve{curve}}),
	}

	var file bytes.Buffer
	if err := pdf.RenderFigure(&file, figure); err != nil {
		log.Fatal(err)
	}
	// The page is as large as the figure.
	fmt.Println(regexp.MustCompile(`/MediaBox \[.*\]`).FindString(file.String()))
	// Output: /MediaBox [0 0 240.00 160.00]
}
