package salehinejad2014

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	evolution "github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
)

func (r report) figure2() *reports.Figure {
	panel := charts.Panel{
		X:      charts.Axis{Label: "dimension d", Log: true},
		Y:      charts.Axis{Label: "chance of coming closer (%)"},
		Guides: []charts.Guide{{Intercept: 50}},
	}
	printed := table(r.Tables.View)
	ours := table(r.Experiment.Measured)
	quoted := charts.Points{Series: charts.Series{Name: "quoted in the paper", Style: 2}}
	for i, scheme := range []string{centroid, minMax} {
		curve := charts.Curve{Series: charts.Series{Name: scheme + ", ours", Style: i}}
		for _, dim := range simulatedDims {
			shares := r.Experiment.Sample(chanceCell(scheme, dim), closer)
			interval, err := stats.MeanInterval(shares, 0.95)
			curve.X = append(curve.X, float64(dim))
			curve.Y = append(curve.Y, 100*ours.chance(scheme, dim))
			curve.Low = append(curve.Low, 100*measure.OrNaN(interval.Low, err))
			curve.High = append(curve.High, 100*measure.OrNaN(interval.High, err))

			quoted.X = append(quoted.X, float64(dim))
			quoted.Y = append(quoted.Y, 100*printed.chance(scheme, dim))
		}
		panel.Curves = append(panel.Curves, curve)
	}
	panel.Points = []charts.Points{quoted}
	return &reports.Figure{
		Label:  "Fig. 2",
		Width:  360,
		Height: 190,
		Draw:   charts.Grid(1, panel),
		Caption: fmt.Sprintf("The chance that the nearest centroid opposite of %s random points "+
			"lies closer to a random optimum than the nearest min-max opposite, and the reverse: "+
			"%d trials, with 95%% intervals. The dimensions share their trials.",
			r.Options.Readings["samples"], trialsPerRun*oversampling*r.Options.Runs),
	}
}

func (r report) figure3() *reports.Figure {
	var panels []charts.Panel
	for i, function := range plotted {
		panel := charts.Panel{
			Title: fmt.Sprintf("(%c) %s", 'a'+i, function),
			X:     charts.Axis{Label: "thousands of evaluations"},
			Y:     charts.Axis{Label: "mean error", Log: true, Floor: verdict.Floor},
		}
		for style, algorithm := range algorithms {
			curve := charts.Curve{Series: charts.Series{Name: titles[algorithm], Style: style}}
			runs := r.Experiment.Runs(cellOf(function, algorithm))
			for spent := budget / 100; spent <= budget; spent += budget / 100 {
				mean := measure.MeanOfDefined(lists.Each(runs, recorded.ErrorAt(spent)))
				curve.X = append(curve.X, float64(spent)/1000)
				curve.Y = append(curve.Y, mean)
			}
			panel.Curves = append(panel.Curves, curve)
		}
		panels = append(panels, panel)
	}
	return &reports.Figure{
		Label:  "Fig. 3",
		Width:  charts.PageWidth,
		Height: 180,
		Draw:   charts.Grid(len(panels), panels...),
		Caption: "Least error so far, as the mean over runs and floored at 1e−8; a run that has " +
			"ended keeps its last value. A single failed run holds a curve up. The paper does " +
			"not say whether it shows one run or a mean, and its curves are lost in our copy.",
	}
}

var sourceTitles = map[string]string{
	evolution.SurvivorsDE:     "DE",
	evolution.SurvivorsTypeI:  "Type-I",
	evolution.SurvivorsTypeII: "Type-II",
}

func (r report) figure4() *reports.Figure {
	const generations = 60
	panel := charts.Panel{
		X: charts.Axis{Label: "generation"},
		Y: charts.Axis{Label: "survivors of 50", Include: []float64{0}},
	}
	runs := r.Experiment.Runs(cellOf(traced, odeII))
	for i, source := range sources {
		curve := charts.Curve{Series: charts.Series{Name: sourceTitles[source], Style: i}}
		for generation := 1; generation <= generations; generation++ {
			mean := measure.MeanOfDefined(
				lists.Each(runs, survivors(source, generation, generation)),
			)
			curve.X = append(curve.X, float64(generation))
			curve.Y = append(curve.Y, mean)
		}
		panel.Curves = append(panel.Curves, curve)
	}
	return &reports.Figure{
		Label:  "Fig. 4",
		Width:  360,
		Height: 180,
		Draw:   charts.Grid(1, panel),
		Caption: "ODE-II on f8: where the survivors of a jump come from, as the mean over the " +
			"runs that jumped in that generation.",
	}
}
