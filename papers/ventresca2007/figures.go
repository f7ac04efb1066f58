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
	return lists.Each(algorithms, func(a string) curve {
		return curve{name: titles[a], cell: s.cell(function, a)}
	})
}

var (
	figure2 = figure{
		label:   "Fig. 2",
		caption: "OSA on schwefel in each dimension, with m = 1.",
		log:     true,
		curves: lists.Each(byDimension, func(s setting) curve {
			return curve{name: fmt.Sprint("n = ", s.n), cell: s.cell("schwefel", osa)}
		}),
	}
	figure3 = figure{
		label:   "Fig. 3",
		caption: "SA and OSA on dejong, with n = 25 and m = 1.",
		log:     true,
		curves:  ofAlgorithms("dejong", setting{n: 25, m: 1}, sa, osa),
	}
	figure4 = figure{
		label:   "Fig. 4",
		caption: "OSA on alpine with each m, and n = 100.",
		curves: lists.Each(byMoves, func(s setting) curve {
			return curve{name: fmt.Sprint("m = ", s.m), cell: s.cell("alpine", osa)}
		}),
	}
	figure5 = figure{
		label:   "Fig. 5",
		caption: "OSA, RSA and SA on rastrigin, with n = 100 and m = 5.",
		curves:  ofAlgorithms("rastrigin", setting{n: 100, m: 5}, osa, rsa, sa),
	}
)

func isPlotted(cell recorded.Key) bool {
	curves := slices.Concat(figure2.curves, figure3.curves, figure4.curves, figure5.curves)
	return slices.ContainsFunc(curves, func(c curve) bool { return c.cell == cell })
}

func (f figure) draw(o *paperreport.Report) []reports.Block {
	panel := charts.Panel{
		X: charts.Axis{Label: "iteration"},
		Y: charts.Axis{Label: "mean of the least error so far", Log: f.log},
	}
	for style, c := range f.curves {
		line := charts.Curve{Series: charts.Series{Name: c.name, Style: style}}
		runs := o.Experiment.Runs(c.cell)
		for iteration := 0; iteration <= iterations; iteration += anneal.ObserveEvery {
			mean := measure.MeanOfDefined(lists.Each(runs, errorAtIteration(iteration)))
			line.X = append(line.X, float64(iteration))
			line.Y = append(line.Y, mean)
		}
		panel.Curves = append(panel.Curves, line)
	}
	return []reports.Block{
		&reports.Figure{
			Label:   f.label,
			Caption: f.caption,
			Width:   246,
			Height:  180,
			Draw:    charts.Grid(1, panel),
		},
	}
}

func figures(o *paperreport.Report) reports.Section {
	return reports.Section{
		Title: "Figures",
		Blocks: []reports.Block{
			reports.Paragraph{
				Text: "Our copy has the captions and no images, so what is plotted is our " +
					"assumption. Fig. 1 is a sketch of an unnamed function.",
			},
			reports.Beside{LeftShare: 0.5, Left: figure2.draw(o), Right: figure3.draw(o)},
			reports.Beside{LeftShare: 0.5, Left: figure4.draw(o), Right: figure5.draw(o)},
		},
	}
}
