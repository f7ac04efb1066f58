package paper

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/verdict"
	"github.com/antipode-bench/antipode/reports"
)

// A Ruling is a claim with its verdict.
type Ruling struct {
	Claim
	Measured string
	Support  float64 // the share of resampled experiments in which the rule is met; NaN if not run
	Verdict  verdict.Verdict
}

func (o *Outcome) rule(claim Claim) Ruling {
	var figures []float64
	coverage := o.Experiment.Trace(func(view analysis.View) { figures = claim.Figures(view) })
	if coverage.NotRun {
		return Ruling{claim, "not run", math.NaN(), verdict.NotCheckable}
	}
	if o.Paper.Reconstruction != "" || coverage.StandIn && claim.NeedsOfficialData {
		return Ruling{claim, "on the stand-in: " + claim.Show(figures), math.NaN(), verdict.NotCheckable}
	}
	met := func(view analysis.View) float64 {
		figures := claim.Figures(view)
		if slices.ContainsFunc(figures, math.IsNaN) {
			return math.NaN()
		}
		return analysis.Indicator(claim.Holds(figures))
	}
	estimate := o.Experiment.Estimate(met)
	if math.IsNaN(estimate.Value) {
		return Ruling{claim, claim.Show(figures), math.NaN(), verdict.Inconclusive}
	}
	support := analysis.MeanOfDefined(estimate.Draws)
	return Ruling{claim, claim.Show(figures), support, verdict.OfClaim(estimate.Value == 1, support, coverage.Runs)}
}

// Showing returns a Claim's Show that puts the figures in place of a template's %s, each in its format. The last
// format serves the remaining figures.
func Showing(template string, formats ...reports.Format) func([]float64) string {
	return func(figures []float64) string {
		var texts []any
		for i, figure := range figures {
			texts = append(texts, formats[min(i, len(formats)-1)].Text(figure))
		}
		return fmt.Sprintf(template, texts...)
	}
}

// Title returns the claim's text, and says so if it is ours.
func (c Claim) Title() string {
	if c.Ours {
		return "Ours: " + c.Text
	}
	return c.Text
}

// CountOfDefined returns the number of values that meet a condition, and the number that are not NaN.
func CountOfDefined(values []float64, condition func(float64) bool) []float64 {
	defined := analysis.Defined(values)
	return []float64{float64(len(lists.Where(defined, condition))), float64(len(defined))}
}

// Positive is a condition for CountOfDefined.
func Positive(v float64) bool { return v > 0 }

// Most is the Holds of a count and its total, for more than half.
func Most(f []float64) bool { return f[0] > f[1]/2 }

// FourInFive is the Holds of a count and its total, for "generally".
func FourInFive(f []float64) bool { return f[0] >= 0.8*f[1] }

// NineInTen is the Holds of a count and its total, for "almost all".
func NineInTen(f []float64) bool { return f[0] >= 0.9*f[1] }

// Rising reports whether each value exceeds the one before.
func Rising(values ...float64) bool {
	for i := 1; i < len(values); i++ {
		if !(values[i] > values[i-1]) {
			return false
		}
	}
	return true
}
