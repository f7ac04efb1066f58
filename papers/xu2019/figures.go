package xu2019

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/optim/opposition"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
)

// series gives an algorithm the same style in every figure.
func series(algorithm string) charts.Series {
	style := slices.Index([]string{de, ode, qode, odeInd}, algorithm)
	return charts.Series{Name: titles[algorithm], Style: style}
}

// A side is the paper's tables or our runs. The scan has lost the paper's plots, so its side is
// redrawn from its tables.
type side struct {
	charts.Series
	table table
}

func (r report) sides() []side {
	return []side{
		{Series: charts.Series{Name: "from the paper's table", Style: 0}, table: r.Tables.View},
		{Series: charts.Series{Name: "ours", Style: 1}, table: r.Experiment.Measured},
	}
}

// byType draws the boxes of one AR at Tr = 0.
func (r report) byType(title, first, second string, functions func(group) []string) charts.Panel {
	panel := charts.Panel{
		Title:  title,
		X:      charts.Axis{Label: "function type"},
		Y:      charts.Axis{Label: fmt.Sprintf("AR(%s : %s)", titles[first], titles[second])},
		Guides: []charts.Guide{{}},
	}
	for i, g := range groups {
		panel.X.Categories = append(panel.X.Categories, g.title)
		for j, s := range r.sides() {
			// The two sides stand left and right of the type's place.
			panel.Boxes = append(panel.Boxes, charts.Box{
				Series: s.Series,
				At:     float64(i) + 0.38*(float64(j)-0.5),
				Width:  0.3,
				Values: s.table.ars(functions(g), trial{first, plain}, trial{second, plain}),
			})
		}
	}
	return panel
}

func (r report) figure3() *reports.Figure {
	withODE := r.byType("(a) DE and ODE", de, ode, group.plotted)
	withQODE := r.byType("(b) DE and QODE", de, qode, group.plotted)
	return &reports.Figure{
		Label:  "Fig. 3",
		Width:  charts.PageWidth,
		Height: 190,
		Caption: "Acceleration rate between DE and ODE or QODE at Tr = 0, without F25. Below " +
			"zero, DE is the slower. Our copy has lost the paper's plots, so here and in Figs. 4 " +
			"and 7 its side is redrawn from its legible cells.",
		Draw: charts.Grid(2, withODE, withQODE),
	}
}

func (r report) figure4() *reports.Figure {
	var panels []charts.Panel
	for _, s := range r.sides() {
		for i, g := range translatedGroups {
			panel := translationPanel(s.table, g)
			panel.Title = fmt.Sprintf("(%c) Type %s, %s", 'a'+i, g.title, s.Name)
			panels = append(panels, panel)
		}
	}
	for i := range translatedGroups { // a type has one scale on both sides
		above := &panels[i]
		below := &panels[i+len(translatedGroups)]
		for j := range above.Boxes {
			above.Y.Include = append(above.Y.Include, below.Boxes[j].Values...)
			below.Y.Include = append(below.Y.Include, above.Boxes[j].Values...)
		}
	}
	return &reports.Figure{
		Label:  "Fig. 4",
		Width:  charts.PageWidth,
		Height: 360,
		Draw:   charts.Grid(len(translatedGroups), panels...),
		Caption: "Acceleration rate between no translation and each translation factor, without " +
			"F25: notched box plots, and a least-squares line for each algorithm. Above zero, " +
			"translation costs evaluations. The scale differs between types.",
	}
}

func translationPanel(t table, g group) charts.Panel {
	panel := charts.Panel{
		X:      charts.Axis{Label: "translation factor Tr"},
		Y:      charts.Axis{Label: "AR(0 : Tr)"},
		Guides: []charts.Guide{{}},
	}
	for _, s := range movedOptima {
		panel.X.Categories = append(panel.X.Categories, fmt.Sprintf("%.0f%%", 100*s.tr))
	}
	for j, algorithm := range table2Algorithms {
		offset := 0.28 * float64(j-1) // the three stand side by side at each factor
		for i, s := range movedOptima {
			panel.Boxes = append(panel.Boxes, charts.Box{
				Series:  series(algorithm),
				At:      float64(i) + offset,
				Width:   0.22,
				Notched: true,
				Values:  t.ars(g.plotted(), trial{algorithm, plain}, trial{algorithm, s}),
			})
		}
		line, err := stats.FitLine(t.translationARs(g, algorithm))
		if err == nil {
			fitted := func(s setting) float64 { return line.Intercept + line.Slope*s.tr }
			panel.Curves = append(panel.Curves, charts.Curve{
				Series: series(algorithm),
				X:      []float64{offset, float64(len(movedOptima)-1) + offset},
				Y:      []float64{fitted(nearest), fitted(farthest)},
			})
		}
	}
	return panel
}

// typicalPanels draws a curve for each algorithm on the four typical functions.
func (r report) typicalPanels(
	x, y charts.Axis, curve func([]harness.Record) (x, y []float64), algorithms ...string,
) (panels []charts.Panel) {
	for i, function := range typical {
		panel := charts.Panel{
			Title: fmt.Sprintf("(%c) %s, type %s", 'a'+i, function, groupWith(function).title),
			X:     x,
			Y:     y,
		}
		for _, algorithm := range algorithms {
			c := charts.Curve{Series: series(algorithm)}
			runs := r.Experiment.Runs(trial{algorithm, plain}.cell(function))
			c.X, c.Y = curve(runs)
			panel.Curves = append(panel.Curves, c)
		}
		if !r.Options.Includes(function) {
			panel.Title += " (not run)"
		}
		panels = append(panels, panel)
	}
	return panels
}

// utilisationBySteps returns the mean UR at each opposition step, over the runs that got that far.
func utilisationBySteps(records []harness.Record) (steps, means []float64) {
	for step := 0; ; step++ {
		var rates []float64
		for _, record := range records {
			observed := record.Series[opposition.Utilisation]
			if step < len(observed) {
				rates = append(rates, 100*observed[step].Value)
			}
		}
		if rates == nil {
			return steps, means
		}
		steps = append(steps, float64(step+1))
		means = append(means, measure.MeanOfDefined(rates))
	}
}

func (r report) figure6() *reports.Figure {
	x := charts.Axis{Label: "opposition step"}
	y := charts.Axis{Label: "UR (%)", Include: []float64{0, 55}}
	return &reports.Figure{
		Label:  "Fig. 6",
		Width:  charts.PageWidth,
		Height: 280,
		Caption: "Mean UR at each opposition step, the initial one first. Few runs reach the " +
			"last steps, so the curves end unevenly. The paper does not name its four functions, " +
			"and none of its plotted values survives; these four are our choice.",
		Draw: charts.Grid(2, r.typicalPanels(x, y, utilisationBySteps, ode, odeInd)...),
	}
}

func (r report) figure7() *reports.Figure {
	panel := r.byType("", ode, odeInd, func(g group) []string { return g.functions })
	return &reports.Figure{
		Label:  "Fig. 7",
		Width:  330,
		Height: 190,
		Caption: "Acceleration rate between the two embeddings, by function type. Above zero, " +
			"pooling is the faster.",
		Draw: charts.Grid(1, panel),
	}
}
