package studyreport

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
)

// The verdicts of the test of bias.
const (
	biased     = "biased"
	noEvidence = "no-evidence"
)

const biasedAbove = 10

// A bias is how much worse one algorithm does once the optimum is moved.
type bias struct {
	algorithm      string
	functions      []string
	plain, shifted []float64 // median errors, floored
	ratio, p       float64
}

func biasOf(cells []recorded.Cell) bias {
	b := bias{algorithm: cells[0].Algorithm}
	var before, after, gaps []float64
	for _, both := range lists.GroupBy(cells, func(c recorded.Cell) string { return c.Problem }) {
		plain, shifted := max(both[0].Statistic(vocab.Median), verdict.Floor), max(both[len(both)-1].Statistic(vocab.Median), verdict.Floor)
		if gap := math.Log(shifted / plain); !math.IsNaN(gap) {
			b.functions, b.plain, b.shifted = append(b.functions, both[0].Function), append(b.plain, plain), append(b.shifted, shifted)
			before, after, gaps = append(before, math.Log(plain)), append(after, math.Log(shifted)), append(gaps, gap)
		}
	}
	test, err := stats.SignedRank(after, before)
	b.ratio, b.p = math.Exp(measure.MeanOfDefined(gaps)), measure.OrNaN(test.P, err)
	return b
}

func (b bias) verdict() string {
	if b.ratio > biasedAbove && b.p < alpha {
		return biased
	}
	return noEvidence
}

func (b bias) String() string {
	return fmt.Sprintf("%s: %s; shifted, its median errors are %s times as large (p = %s)", b.algorithm, b.verdict(), threeDigits(b.ratio), threeDigits(b.p))
}

func threeDigits(v float64) string {
	if math.IsNaN(v) {
		return reports.Dash
	}
	return fmt.Sprintf("%.3g", v)
}

func biasDataset(biases []bias) reports.Dataset {
	return parts.Dataset("bias", []string{"algorithm", "ratio", "verdict", "p"}, lists.Each(biases, func(b bias) []any {
		return []any{b.algorithm, parts.Field(b.ratio), b.verdict(), parts.Field(b.p)}
	}))
}

func biasSection(biases []bias) reports.Section {
	t := &reports.Table{
		Label: "Bias", Keys: 1,
		Caption: "The ratio is the geometric mean, over the functions, of the shifted over the plain median error, both floored at 1e−8. " +
			"An algorithm is biased if it exceeds 10 and the signed-rank test on the functions' logarithms gives p < 0.05. No evidence is not proof of none.",
		Columns: slices.Concat(reports.Cols(reports.Words, "", "Algorithm", "Verdict"), reports.Cols(reports.Numbers, "", "Ratio", "p")),
	}
	panel := charts.Panel{
		X: charts.Axis{Label: "function"}, Y: charts.Axis{Label: "shifted over plain median error", Log: true, Include: []float64{0.1, 100}},
		Guides: []charts.Guide{{}, {Intercept: math.Log10(biasedAbove), Dashed: true}},
	}
	for _, b := range biases {
		t.Add(reports.Body, reports.Text(b.algorithm), reports.Cell{Text: b.verdict(), Bold: b.verdict() == biased},
			reports.Number(b.ratio, reports.Scientific(2)), reports.Number(b.p, reports.Fixed(4)))
		panel.X.Categories = lists.Unique(append(panel.X.Categories, b.functions...))
	}
	panel.X.Categories = append(panel.X.Categories, "all")
	for i, b := range biases {
		points := charts.Points{Series: charts.Series{Name: b.algorithm, Style: i + 1}, Large: true}
		for j, function := range append(slices.Clone(b.functions), "all") {
			ratio := b.ratio
			if j < len(b.functions) {
				ratio = b.shifted[j] / b.plain[j]
			}
			points.X = append(points.X, float64(slices.Index(panel.X.Categories, function))+0.6*((float64(i)+0.5)/float64(len(biases))-0.5))
			points.Y = append(points.Y, ratio)
		}
		panel.Points = append(panel.Points, points)
	}
	return reports.Section{Title: "Bias", Blocks: []reports.Block{t, &reports.Figure{
		Label: "Shifted against plain", Width: charts.PageWidth, Height: 220, Draw: charts.Grid(1, panel),
		Caption: "An algorithm that does not care where the optimum is stays on the solid line; “all” is the ratio, and the dashed line its limit.",
	}}}
}
