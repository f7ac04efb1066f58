package salehinejad2014

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
)

// A report builds the paper's tables and figures from an outcome.
type report struct{ *paperreport.Report }

func sections(o *paperreport.Report) []reports.Section {
	r := report{o}
	terms := reports.Paragraph{Lead: "Terms.", Text: "ODE adds opposite points to DE (Type-I). ODE-II also takes the opposite of each " +
		"value, and interpolates a point that should have it from a table of all points evaluated so far (Type-II). NFC is the mean " +
		"number of evaluations, failed runs included, and SR the share of runs that reach the target. AR1 and AR2 are the NFC of DE " +
		"and of ODE over that of ODE-II. SP is NFC/SR. Fig. 1 of the paper is a sketch, and is not redrawn."}
	return []reports.Section{
		{Title: "Tables", NewPage: true, Blocks: []reports.Block{terms, tableI(), r.tableII(), r.tableIII()}},
		{Title: "Figures", NewPage: true, Blocks: []reports.Block{r.figure2(), r.figure3(), r.figure4()}},
		r.additions(),
	}
}

func tableI() *reports.Table {
	t := &reports.Table{Label: "Table I", Caption: "Parameters of all experiments. The paper gives D only in its text.", Keys: 1}
	t.Columns = reports.Cols(reports.Numbers, "", "Jr", "NP", "F", "Cr", "Most evaluations", "Target error", "Runs", "D")
	t.Add(reports.Body, slices.Concat(reports.Values(reports.Fixed(1), 0.3), reports.Values(reports.Fixed(0), populationSize),
		reports.Values(reports.Fixed(1), 0.5, 0.9), reports.Values(reports.Fixed(0), budget),
		reports.Values(reports.Scientific(0), verdict.Floor), reports.Values(reports.Fixed(0), 50, dim))...)
	return t
}

func (r report) pair(number, function, algorithm string, metric vocab.Metric) []reports.Cell {
	return paperreport.Pair(r.Find(published.Address{Table: number, Function: function, Algorithm: algorithm, Setting: setting, Metric: metric}))
}

func (r report) tableII() *reports.Table {
	t := &reports.Table{
		Label: "Table II", Keys: 1, Columns: reports.Cols(reports.Words, "", "F"), Notes: []string{paperreport.Legend()},
		Caption: "DE, ODE and ODE-II on CEC-2013. The NFC of the lowest SP is in bold. Success rates are shares here, and percentages in the paper.",
	}
	for _, algorithm := range algorithms {
		t.Columns = slices.Concat(t.Columns, paperreport.PairColumns(titles[algorithm], "NFC"), paperreport.PairColumns(titles[algorithm], "SR"))
	}
	t.Columns = slices.Concat(t.Columns, paperreport.PairColumns(titles[odeII], "AR1"), paperreport.PairColumns(titles[odeII], "AR2"))
	for _, function := range lists.Where(functions, r.Options.Includes) {
		cells := reports.Texts(function)
		printed, ours := stats.Winners(table(r.Tables.View).performances(function)), stats.Winners(table(r.Experiment.Measured).performances(function))
		for i, algorithm := range algorithms {
			counts := r.pair("II", function, algorithm, nfc)
			counts[0].Bold, counts[1].Bold = printed[i], ours[i]
			cells = slices.Concat(cells, counts, r.pair("II", function, algorithm, sr))
		}
		t.Add(reports.Body, slices.Concat(cells, r.pair("II", function, odeII, "ar_vs_de"), r.pair("II", function, odeII, "ar_vs_ode"))...)
	}
	return t
}

func (r report) tableIII() *reports.Table {
	t := &reports.Table{Label: "Table III", Caption: "Summary over the 28 functions.", Keys: 1, Columns: reports.Cols(reports.Words, "", "Metric")}
	for _, algorithm := range algorithms {
		t.Columns = append(t.Columns, paperreport.PairColumns(titles[algorithm])...)
	}
	for _, row := range [][2]string{{"Share with the lowest SP", "sp_best_share"}, {"Mean SR", "sr_avg"}, {"Mean NFC", "nfc_avg"}} {
		cells := reports.Texts(row[0])
		for _, algorithm := range algorithms {
			cells = append(cells, r.pair("III", "all", algorithm, vocab.Metric(row[1]))...)
		}
		t.Add(reports.Body, cells...)
	}
	return t
}

func (r report) figure2() *reports.Figure {
	panel := charts.Panel{
		X: charts.Axis{Label: "dimension d", Log: true}, Y: charts.Axis{Label: "chance of coming closer (%)"}, Guides: []charts.Guide{{Intercept: 50}},
	}
	quoted := charts.Points{Series: charts.Series{Name: "quoted in the paper", Style: 2}}
	for i, scheme := range []string{centroid, minMax} {
		curve := charts.Curve{Series: charts.Series{Name: scheme + ", ours", Style: i}}
		for _, dim := range simulatedDims {
			interval, err := stats.MeanInterval(r.Experiment.Sample(chanceCell(scheme, dim), closer), 0.95)
			curve.X, curve.Y = append(curve.X, float64(dim)), append(curve.Y, 100*table(r.Experiment.Measured).chance(scheme, dim))
			curve.Low, curve.High = append(curve.Low, 100*measure.OrNaN(interval.Low, err)), append(curve.High, 100*measure.OrNaN(interval.High, err))
			quoted.X, quoted.Y = append(quoted.X, float64(dim)), append(quoted.Y, 100*table(r.Tables.View).chance(scheme, dim))
		}
		panel.Curves = append(panel.Curves, curve)
	}
	panel.Points = []charts.Points{quoted}
	return &reports.Figure{
		Label: "Fig. 2", Width: 360, Height: 190, Draw: charts.Grid(1, panel),
		Caption: fmt.Sprintf("The chance that the nearest centroid opposite of %s random points lies closer to a random optimum than the "+
			"nearest min-max opposite, and the reverse: %d trials, with 95%% intervals. The dimensions share their trials.",
			r.Options.Readings["samples"], trialsPerRun*oversampling*r.Options.Runs),
	}
}

func (r report) figure3() *reports.Figure {
	var panels []charts.Panel
	for i, function := range plotted {
		panel := charts.Panel{
			Title: fmt.Sprintf("(%c) %s", 'a'+i, function), X: charts.Axis{Label: "thousands of evaluations"}, Y: charts.Axis{Label: "mean error", Log: true, Floor: verdict.Floor},
		}
		for style, algorithm := range algorithms {
			curve := charts.Curve{Series: charts.Series{Name: titles[algorithm], Style: style}}
			runs := r.Experiment.Runs(recorded.Key{Function: function, Algorithm: algorithm, Setting: setting})
			for spent := budget / 100; spent <= budget; spent += budget / 100 {
				curve.X, curve.Y = append(curve.X, float64(spent)/1000), append(curve.Y, measure.MeanOfDefined(lists.Each(runs, recorded.ErrorAt(spent))))
			}
			panel.Curves = append(panel.Curves, curve)
		}
		panels = append(panels, panel)
	}
	return &reports.Figure{
		Label: "Fig. 3", Width: charts.PageWidth, Height: 180, Draw: charts.Grid(len(panels), panels...),
		Caption: "Least error so far, as the mean over runs and floored at 1e−8; a run that has ended keeps its last value. A single " +
			"failed run holds a curve up. The paper does not say whether it shows one run or a mean, and its curves are lost in our copy.",
	}
}

func (r report) figure4() *reports.Figure {
	const generations = 60
	panel := charts.Panel{X: charts.Axis{Label: "generation"}, Y: charts.Axis{Label: "survivors of 50", Include: []float64{0}}}
	runs := r.Experiment.Runs(recorded.Key{Function: "f8", Algorithm: odeII, Setting: setting})
	for i, source := range sources {
		curve := charts.Curve{Series: charts.Series{Name: []string{"DE", "Type-I", "Type-II"}[i], Style: i}}
		for generation := 1; generation <= generations; generation++ {
			mean := measure.MeanOfDefined(lists.Each(runs, survivors(source, generation, generation)))
			curve.X, curve.Y = append(curve.X, float64(generation)), append(curve.Y, mean)
		}
		panel.Curves = append(panel.Curves, curve)
	}
	return &reports.Figure{
		Label: "Fig. 4", Width: 360, Height: 180, Draw: charts.Grid(1, panel),
		Caption: "ODE-II on f8: where the survivors of a jump come from, as the mean over the runs that jumped in that generation.",
	}
}

func (r report) additions() reports.Section {
	ours, rivals := table(r.Experiment.Measured), []string{odeII, paid, control}
	t := &reports.Table{
		Label: "Table A1", Keys: 1, Columns: slices.Concat(reports.Cols(reports.Words, "", "F"), reports.Cols(reports.Numbers, titles[de], "NFC", "SR")),
		Caption: "Ours. ODE-II, the same with every Type-II point paid for, and the control. AR1 is DE's NFC over the algorithm's.",
	}
	for _, rival := range rivals {
		t.Columns = append(t.Columns, reports.Cols(reports.Numbers, titles[rival], "NFC", "SR", "AR1")...)
	}
	add := func(kind reports.RowKind, title string, value func(metric vocab.Metric, algorithm string) float64, ratio func(string) float64) {
		cells := []reports.Cell{reports.Text(title), paperreport.Cell(countKind, value(nfc, de)), paperreport.Cell(successKind, value(sr, de))}
		for _, rival := range rivals {
			cells = append(cells, paperreport.Cell(countKind, value(nfc, rival)), paperreport.Cell(successKind, value(sr, rival)), paperreport.Cell(ratioKind, ratio(rival)))
		}
		t.Add(kind, cells...)
	}
	for _, f := range lists.Where(functions, r.Options.Includes) {
		add(reports.Body, f, func(metric vocab.Metric, a string) float64 { return ours.of(metric, f, a) }, func(a string) float64 { return ours.ratio(f, de, a) })
	}
	add(reports.Summary, "Mean", ours.mean, func(a string) float64 { return measure.MeanOfDefined(ours.ratios(de, a)) })
	return reports.Section{Title: "Our additions", NewPage: true, Blocks: []reports.Block{
		reports.Paragraph{Text: "Nothing in this section is in the paper. Its ODE-II, as we read it, ranks an interpolated point by the value " +
			"that it should have, and pays only for the survivors. “All paid” evaluates every such point first. The control asks for each " +
			"member's own value in place of its opposite: it interpolates between table neighbours, without any Type-II opposition."},
		t,
	}}
}
