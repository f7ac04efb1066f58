package xu2019

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/verdict"
	"github.com/antipode-bench/antipode/reports"
)

var causes = []paper.Cause{
	{
		Subject: "F6, Griewank", Covers: paper.On("F6"),
		Reason: guess("F6-quadratic", "the cosine product was left out"),
	},
	{
		Subject: "F23, step", Covers: paper.On("F23"),
		Reason: guess("F23-narrow", "the box was ±10, not ±100"),
	},
	{
		Subject: "F51, odd square", Covers: paper.On("F51"),
		Reason: func(o *paper.Outcome, findings []paper.Finding) string {
			return fmt.Sprintf("The paper has no success, but our success rate is %s. Our guess: its target was the rounded minimum "+
				"−1.143833, which no point comes within 1e−8 of. %s",
				span(findings, twoDecimals, func(f paper.Finding) float64 { return f.Measured }), variantScore(o, "F51-rounded"))
		},
	},
	{
		Subject: "Success rates that our scan may have lost",
		Covers:  func(f paper.Finding) bool { return f.Metric == sr && strings.Contains(f.Note, "doubtful") },
		Reason:  paper.Because("A missing mark reads as 1, and our scan drops marks in these rows.", 1),
	},
	{
		Subject: "F4, Rosenbrock", Covers: func(f paper.Finding) bool { return f.Function == "F4" && f.Metric == sr },
		Reason: paper.Because("These runs end close to the budget, so a small change in speed moves the success rate a long way.", 1),
	},
	{
		Subject: "F22, Schwefel 2.21", Covers: paper.On("F22"),
		Reason: paper.Because("We succeed more often than the paper, and know no reason.", 1),
	},
}

func guess(variant, what string) func(*paper.Outcome, []paper.Finding) string {
	return func(o *paper.Outcome, findings []paper.Finding) string {
		text := fmt.Sprintf("Our guess: %s. %s", what, variantScore(o, variant))
		counts := slices.DeleteFunc(slices.Clone(findings), func(f paper.Finding) bool { return f.Metric != nfe })
		excess := span(counts, reports.Format{Signed: true}, func(f paper.Finding) float64 { return 100 * (f.Measured/f.Value - 1) })
		if excess == "" {
			return text
		}
		return fmt.Sprintf("With the usual definition our counts are off by %s percent. %s", excess, text)
	}
}

// span words the range of a value over findings.
func span(findings []paper.Finding, format reports.Format, value func(paper.Finding) float64) string {
	var values []float64
	for _, f := range findings {
		values = append(values, value(f))
	}
	if values = analysis.Defined(values); values == nil {
		return ""
	}
	return strings.Join(slices.Compact([]string{format.Text(slices.Min(values)), format.Text(slices.Max(values))}), " to ")
}

func variantScore(o *paper.Outcome, variant string) string {
	_, varied := onVariant(o, variant)
	score := paper.Score{}
	for _, f := range varied {
		score[f.Verdict]++
	}
	return fmt.Sprintf("On the variant %s, %d of %d cells are within tolerance (Table A3).",
		variant, score[verdict.Reproduced]+score[verdict.Close], len(varied))
}
