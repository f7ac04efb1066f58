package parts

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"

	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// Figures lays panels out four to a row, in as many figures as it takes for each to fit a page.
func Figures(label, caption string, panels []charts.Panel) (figures []reports.Block) {
	const (
		mostRows     = 5
		rowHeight    = 128
		legendHeight = 24
	)
	columns := FigureColumns(panels)
	pages := slices.Collect(slices.Chunk(panels, columns*mostRows))
	for i, page := range pages {
		rows := (len(page) + columns - 1) / columns
		figure := &reports.Figure{
			Label:   label,
			Caption: caption,
			Width:   charts.PageWidth,
			Height:  vg.Length(rows*rowHeight + legendHeight),
			Draw:    charts.Grid(columns, page...),
		}
		if len(pages) > 1 {
			figure.Label = fmt.Sprintf("%s (%d of %d)", label, i+1, len(pages))
		}
		figures = append(figures, figure)
	}
	return figures
}

// FigureColumns returns the length of the rows of Figures.
func FigureColumns(panels []charts.Panel) int {
	if len(panels) > 0 && len(panels[0].Boxes) > 8 {
		return 2 // so many boxes need a wider panel
	}
	return min(4, max(2, len(panels)))
}

// ErrorAxis returns an axis for errors: logarithmic if they span more than a factor of 30, with
// zeros drawn a decade below the least value above them.
func ErrorAxis(label string, values []float64) charts.Axis {
	least := math.Inf(1)
	most := 0.0
	zeros := false
	for _, v := range values {
		if v < -recorded.RoundingBelowMinimum { // not rounding: these are values, not errors
			return charts.Axis{Label: label}
		}
		zeros = zeros || v <= 0
		if v > 0 && !math.IsInf(v, 0) {
			least = min(least, v)
			most = max(most, v)
		}
	}
	if most == 0 || most < 30*least && !zeros {
		return charts.Axis{Label: label}
	}
	return charts.Axis{Label: label, Log: true, Floor: least / 10}
}

// BoxCaption explains the panels of BoxPanel.
const BoxCaption = "Final errors: quartiles, whiskers to 1.5 box lengths, and outliers. On a " +
	"logarithmic axis, zeros are drawn a decade below the least other value."

// BoxPanel draws the final errors of each algorithm in one case. titles may give algorithms other
// names.
func BoxPanel(
	title string, rivals []recorded.Cell, algorithms []string, titles map[string]string,
) charts.Panel {
	panel := charts.Panel{
		Title: title,
		X:     charts.Axis{Slanted: true, Categories: slices.Clone(algorithms)},
	}
	var all []float64
	for _, cell := range rivals {
		place := slices.Index(algorithms, cell.Algorithm)
		if place < 0 {
			continue
		}
		errors := cell.Errors()
		panel.Boxes = append(panel.Boxes, charts.Box{
			Series: charts.Series{Style: place},
			At:     float64(place),
			Width:  0.6,
			Values: errors,
		})
		all = append(all, errors...)
	}
	for i, algorithm := range algorithms {
		if name, ok := titles[algorithm]; ok {
			panel.X.Categories[i] = name
		}
	}
	panel.Y = ErrorAxis("", all)
	return panel
}
