package sarkhel2017

import (
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

func picture(o *paperreport.Report) *reports.Figure {
	panel := charts.Panel{
		X:      charts.Axis{Label: "OHS", Log: true},
		Y:      charts.Axis{Label: "IOHS", Log: true},
		Guides: []charts.Guide{{Slope: 1}},
	}
	plot := func(e experiment, series charts.Series) {
		x := e.each(o.Experiment.Measured, vocab.Mean, ohs)
		y := e.each(o.Experiment.Measured, vocab.Mean, iohs)
		panel.Points = append(panel.Points, charts.Points{Series: series, X: x, Y: y})
		// The axes share one range, so that the line of equality is the diagonal.
		panel.X.Include = append(panel.X.Include, y...)
		panel.Y.Include = append(panel.Y.Include, x...)
	}
	plot(evaluations, charts.Series{Name: "plain", Style: 0})
	plot(shiftedEvaluations, charts.Series{Name: "shifted", Style: 2})
	return &reports.Figure{
		Label:   "On the stand-in",
		Caption: "Mean errors at equal evaluations; below the line, IOHS is the better.",
		Width:   paperreport.PictureSize,
		Height:  paperreport.PictureSize,
		Draw:    charts.Grid(1, panel),
	}
}
