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
	const mostRows, rowHeight, legendHeight = 5, 128, 24
	columns := min(4, max(2, len(panels)))
	if len(panels) > 0 && len(panels[0].Boxes) > 8 {
		columns = 2
	}
	pages := slices.Collect(slices.Chunk(panels, columns*mostRows))
	for i, page := range pages {
		figure := &reports.Figure{Label: label, Caption: caption, Width: charts.PageWidth, Draw: charts.Grid(columns, page...)}
		figure.Height = vg.Length((len(page)+columns-1)/columns*rowHeight + legendHeight)
		if len(pages) > 1 {
			figure.Label = fmt.Sprintf("%s (%d of %d)", label, i+1, len(pages))
		}
		figures = append(figures, figure)
	}
	return figures
}

// ErrorAxis returns an axis for errors: logarithmic if they span more than a factor of 30, with zeros drawn a
// decade below the least value above them.
func ErrorAxis(label string, values []float64) charts.Axis {
	least, most, zeros := math.Inf(1), 0.0, false
	for _, v := range values {
		if v < -recorded.RoundingBelowMinimum { // not rounding: these are values, not errors
			return charts.Axis{Label: label}
		}
		if zeros = zeros || v <= 0; v > 0 && !math.IsInf(v, 0) {
			least, most = min(least, v), max(most, v)
		}
	}
	if most == 0 || most < 30*least && !zeros {
		return charts.Axis{Label: label}
	}
	return charts.Axis{Label: label, Log: true, Floor: least / 10}
}

// BoxCaption explains the panels of BoxPanel.
const BoxCaption = "Final errors: quartiles, whiskers to 1.5 box lengths, and outliers. On a logarithmic axis, zeros are drawn a decade below the least other value."

// BoxPanel draws the final errors of each algorithm in one case. titles may give algorithms other names.
func BoxPanel(title string, rivals []recorded.Cell, algorithms []string, titles map[string]string) charts.Panel {
	panel := charts.Panel{Title: title, X: charts.Axis{Slanted: true, Categories: slices.Clone(algorithms)}}
	var all []float64
	for _, cell := range rivals {
		if i := slices.Index(algorithms, cell.Algorithm); i >= 0 {
			panel.Boxes = append(panel.Boxes, charts.Box{Series: charts.Series{Style: i}, At: float64(i), Width: 0.6, Values: cell.Errors()})
			all = append(all, cell.Errors()...)
		}
	}
	for i, algorithm := range algorithms {
		if title, ok := titles[algorithm]; ok {
			panel.X.Categories[i] = title
		}
	}
	panel.Y = ErrorAxis("", all)
	return panel
}
