package studyreport

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

func biasSentence(b contest.Bias) string {
	return fmt.Sprintf("%s: %s; shifted, its median errors are %s times as large (p = %s)",
		b.Algorithm, b.Verdict(), threeDigits(b.Ratio), threeDigits(b.P))
}

func threeDigits(v float64) string {
	if math.IsNaN(v) {
		return reports.Dash
	}
	return fmt.Sprintf("%.3g", v)
}

func biasDataset(biases []contest.Bias) reports.Dataset {
	rows := lists.Each(biases, func(b contest.Bias) []any {
		return []any{b.Algorithm, parts.Field(b.Ratio), string(b.Verdict()), parts.Field(b.P)}
	})
	return parts.Dataset("bias", []string{"algorithm", "ratio", "verdict", "p"}, rows)
}

func biasSection(biases []contest.Bias) reports.Section {
	blocks := []reports.Block{biasTable(biases), biasFigure(biases)}
	return reports.Section{Title: "Bias", Blocks: blocks}
}

func biasTable(biases []contest.Bias) *reports.Table {
	t := &reports.Table{
		Label: "Bias",
		Name:  "bias",
		Caption: "The ratio is the geometric mean, over the functions, of the shifted over the " +
			"plain median error, both floored at 1e−8. An algorithm is biased if it exceeds 10 " +
			"and the signed-rank test on the functions' logarithms gives p < 0.05. No evidence " +
			"is not proof of none.",
		Keys: 1,
		Columns: slices.Concat(
			reports.Cols(reports.Words, "", "Algorithm", "Verdict"),
			reports.Cols(reports.Numbers, "", "Ratio", "p"),
		),
	}
	for _, b := range biases {
		t.Add(reports.Body,
			reports.Text(b.Algorithm),
			reports.Cell{Text: string(b.Verdict()), Bold: b.Verdict() == contest.Biased},
			reports.Number(b.Ratio, reports.Scientific(2)),
			reports.Number(b.P, reports.Fixed(4)),
		)
	}
	return t
}

func biasFigure(biases []contest.Bias) *reports.Figure {
	var categories []string
	for _, b := range biases {
		categories = append(categories, b.Functions...)
	}
	categories = append(lists.Unique(categories), "all")
	panel := charts.Panel{
		X: charts.Axis{Label: "function", Categories: categories},
		Y: charts.Axis{
			Label:   "shifted over plain median error",
			Log:     true,
			Include: []float64{0.1, 100},
		},
		Guides: []charts.Guide{{}, {Intercept: math.Log10(contest.BiasedAbove), Dashed: true}},
	}
	for i, b := range biases {
		points := charts.Points{
			Series: charts.Series{Name: b.Algorithm, Style: i + 1},
			Y:      append(slices.Clone(b.Ratios), b.Ratio),
			Large:  true,
		}
		// The algorithms stand side by side within a category, so that no point hides another.
		aside := 0.6 * ((float64(i)+0.5)/float64(len(biases)) - 0.5)
		for _, function := range append(slices.Clone(b.Functions), "all") {
			points.X = append(points.X, float64(slices.Index(categories, function))+aside)
		}
		panel.Points = append(panel.Points, points)
	}
	return &reports.Figure{
		Label: "Shifted against plain",
		Caption: "An algorithm that does not care where the optimum is stays on the solid line; " +
			"“all” is the ratio, and the dashed line its limit.",
		Width:  charts.PageWidth,
		Height: 220,
		Draw:   charts.Grid(1, panel),
	}
}
