package ventresca2007

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim/anneal"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// A figure is one of the paper's plots of convergence.
type figure struct {
	label, caption string
	log            bool
	curves         []curve
}

type curve struct {
	name string
	cell recorded.Key
}

func ofAlgorithms(function string, s setting, algorithms ...string) []curve {
	return lists.Each(algorithms, func(a string) curve { return curve{titles[a], s.cell(function, a)} })
}

var (
	figure2 = figure{"Fig. 2", "OSA on schwefel in each dimension, with m = 1.", true,
		lists.Each(byDimension, func(s setting) curve { return curve{fmt.Sprint("n = ", s.n), s.cell("schwefel", osa)} })}
	figure3 = figure{"Fig. 3", "SA and OSA on dejong, with n = 25 and m = 1.", true, ofAlgorithms("dejong", setting{25, 1}, sa, osa)}
	figure4 = figure{"Fig. 4", "OSA on alpine with each m, and n = 100.", false,
		lists.Each(byMoves, func(s setting) curve { return curve{fmt.Sprint("m = ", s.m), s.cell("alpine", osa)} })}
	figure5 = figure{"Fig. 5", "OSA, RSA and SA on rastrigin, with n = 100 and m = 5.", false, ofAlgorithms("rastrigin", setting{100, 5}, osa, rsa, sa)}
)

func isPlotted(cell recorded.Key) bool {
	return slices.ContainsFunc(slices.Concat(figure2.curves, figure3.curves, figure4.curves, figure5.curves), func(c curve) bool { return c.cell == cell })
}

func (f figure) draw(o *paperreport.Report) []reports.Block {
	panel := charts.Panel{X: charts.Axis{Label: "iteration"}, Y: charts.Axis{Label: "mean of the least error so far", Log: f.log}}
	for style, c := range f.curves {
		line := charts.Curve{Series: charts.Series{Name: c.name, Style: style}}
		for iteration := 0; iteration <= iterations; iteration += anneal.ObserveEvery {
			mean := measure.MeanOfDefined(lists.Each(o.Experiment.Runs(c.cell), errorAtIteration(iteration)))
			line.X, line.Y = append(line.X, float64(iteration)), append(line.Y, mean)
		}
		panel.Curves = append(panel.Curves, line)
	}
	return []reports.Block{&reports.Figure{Label: f.label, Caption: f.caption, Width: 246, Height: 180, Draw: charts.Grid(1, panel)}}
}

func figures(o *paperreport.Report) reports.Section {
	return reports.Section{Title: "Figures", Blocks: []reports.Block{
		reports.Paragraph{Text: "Our copy has the captions and no images, so what is plotted is our assumption. Fig. 1 is a sketch of an unnamed function."},
		reports.Beside{LeftShare: 0.5, Left: figure2.draw(o), Right: figure3.draw(o)},
		reports.Beside{LeftShare: 0.5, Left: figure4.draw(o), Right: figure5.draw(o)},
	}}
}
