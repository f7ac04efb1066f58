// Package guo2016 reproduces Guo, Yue, Wang, Yang and Li 2016, "Self-adaptive differential evolution with elite
// opposition-based learning", and repeats its experiment with the optimum moved.
package guo2016

import (
	_ "embed"
	"fmt"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/published"
	"github.com/antipode-bench/antipode/internal/verdict"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// publishedCSV is model-transcribed from our copy of the paper.
//
//go:embed published.csv
var publishedCSV []byte

// Paper is the reproduction, for Antipode's own use.
var Paper = paper.Seal(description)

var description = &paper.Paper{
	Name:      "guo2016",
	Short:     "Guo et al. 2016",
	Citation:  "Z. Guo, X. Yue, S. Wang, H. Yang and K. Li, “Self-adaptive differential evolution with elite opposition-based learning”, 2016.",
	Runs:      30,
	QuickRuns: 5,
	Functions: functions,
	SuiteOf:   paper.AllIn(yao13.Suite),
	Readings:  readings,
	Plan:      plan,
	Metrics:   metrics,
	Controls:  []string{control},
	Published: publishedCSV,
	Meaning:   meaning,
	Kinds:     []*paper.Kind{meanKind, sdKind, paper.MarkKind, paper.MarkCountKind, rankKind},
	Claims:    claims,
	Causes:    causes,
	Finding:   finding,
	Sections:  sections,
	Misprints: misprints,
}

var (
	meanKind = &paper.Kind{Name: "Mean errors", Tolerance: verdict.Decades, Format: reports.Scientific(2), LogAbove: verdict.Floor}
	sdKind   = &paper.Kind{Name: "Standard deviations", Tolerance: verdict.Decades, Format: reports.Scientific(2), LogAbove: verdict.Floor}
	rankKind = &paper.Kind{Name: "Average ranks", Tolerance: verdict.Rank, Format: reports.Fixed(2)}
)

func meaning(a published.Address) paper.Meaning {
	if mark, ok := paper.CountedMarks[a.Metric]; ok {
		return paper.CountOf(tests(a.Algorithm), mark)
	}
	cell := plain.cell(a.Function, a.Algorithm)
	return map[string]paper.Meaning{
		paper.Mean: {Kind: meanKind, Cell: cell, Metric: paper.Mean},
		paper.SD:   {Kind: sdKind, Cell: cell, Metric: paper.SD},
		"mark":     paper.MarkOf(paper.Against(cell, eojde)),
		"rank":     {Kind: rankKind, Derived: func(v analysis.View) float64 { return plain.rankOf(v, functions, a.Algorithm) }},
	}[a.Metric]
}

func finding(o *paper.Outcome) string {
	means, strictly := o.Score(meanKind), 0
	for _, f := range o.Counted(func(f paper.Finding) bool { return f.Meaning.Kind == meanKind }) {
		if f.Measured <= 10*f.Value && f.Value <= 10*f.Measured {
			strictly++
		}
	}
	text := fmt.Sprintf("%d of %d means are within a factor of 10 above a floor of 1e−8, and %d without the floor.", means.Agreeing(), means.Checked(), strictly)
	if o.Options.Functions == nil {
		ours, count := o.Experiment.Measured, reports.Fixed(0).Text
		before, after := plain.rankSums(ours, jde), shifted.rankSums(ours, jde)
		text += fmt.Sprintf(" EOjDE has %s significant wins over GOjDE, where the paper has 8. Against jDE it wins %s and loses %s; "+
			"with the optimum moved off the origin it wins %s and loses %s.",
			count(paper.Tally(paper.Marks(ours, tests(gojde)))[0]), count(before[0]), count(before[1]), count(after[0]), count(after[1]))
	}
	return text
}

var causes = []paper.Cause{
	{
		Subject: "GOjDE and EOjDE on f12 and f13",
		Covers: func(f paper.Finding) bool {
			return paper.On("f12", "f13")(f) && (f.Algorithm == gojde || f.Algorithm == eojde) && !f.Meaning.Kind.Mark
		},
		Reason: paper.Because("A few of our runs stall, and rule the mean.", 1),
	},
	{
		Subject: "ODE on f4 and f11", Covers: func(f paper.Finding) bool {
			return paper.On("f4", "f11")(f) && f.Algorithm == ode && !f.Meaning.Kind.Mark
		},
		Reason: paper.Because("Most runs solve these and a rare one does not, so the mean depends on whether 30 runs hold such a run.", 1),
	},
	{
		Subject: "Marks and their counts", Covers: func(f paper.Finding) bool { return f.Meaning.Tests != nil },
		Reason: paper.Because("Our errors have heavier tails than the printed spreads, so a t-test finds less; and three printed marks "+
			"do not follow from the paper's own numbers.", 2),
	},
}

var readings = []paper.Reading{
	{
		Key: "update", Choices: []string{"in-place", "synchronous"}, Fitted: true,
		Question: "When does a better trial replace its parent?",
		Basis:    "Equation 3 suggests after the sweep, and Algorithm 1 at once. On f1, only the second comes within ten decades of the table.",
	},
	{
		Key: "k", Choices: []string{"per-point", "per-step", "per-coordinate"}, Fitted: true,
		Question: "How often is the factor k of an opposite drawn?", Basis: "The others miss f3 by five decades or more.",
	},
	{
		Key: "inherit", Choices: []string{"slot", "source", "start"}, Fitted: true,
		Question: "Which F and CR does an opposite point take?", Basis: "Not stated. If they travel with the points, f9 or f1 is far off.",
	},
	{
		Key: "first-values", Choices: []string{"fixed", "drawn"}, Fitted: true,
		Question: "Do F and CR start at 0.5 and 0.9?", Basis: "If they are drawn from their ranges, f9 is not solved.",
	},
	{
		Key: "bounds", Choices: []string{"redraw", "clamp"}, Fitted: true,
		Question: "What happens to a trial's coordinate that leaves the box?", Basis: "Weak evidence: ODE on f8 fits a redraw better.",
	},
	{
		Key: "jde-adapts-on", Choices: []string{"tie", "gain"}, Fitted: true,
		Question: "Does jDE keep new parameters on a tie?", Basis: "Otherwise it misses f4 by three decades.",
	},
	{
		Key: "gojde-ranges", Choices: []string{"narrow", "jde"}, Fitted: true,
		Question: "From what ranges does GOjDE draw F and CR?", Basis: "With jDE's ranges nothing resembles its column.",
	},
	{
		Key: "redraw-outside", Choices: []string{"box", "span"},
		Question: "When is a coordinate of GOjDE's opposite redrawn?", Basis: "As equation 10 says for EOjDE.",
	},
	{
		Key: "gojde-start", Choices: []string{"opposed", "plain"},
		Question: "Does GOjDE oppose its first population?", Basis: "As is usual; the table cannot tell.",
	},
	{
		Key: "ode-jump", Choices: []string{"after", "instead"}, Fitted: true,
		Question: "Does ODE jump after a sweep, or in its place?", Basis: "Weak evidence, from f1.",
	},
}

var misprints = []string{
	"The size of the elite is written SN × 0.1 with SN undefined; NP is meant. Equation 9 indexes the elite by i in place of m.",
	"Equations 4 and 5 give GOjDE's narrow ranges of F and CR, not jDE's. The jDE column needs those of Brest et al.",
	"Algorithm 1 does not count the initial evaluations. We do; the difference is 100 in 150,000.",
	"The jDE and ODE columns are taken from the authors' earlier paper, and were not run again.",
	"Three marks, and the statement that EOjDE is significantly better on most functions, conflict with Table 1.",
	"Errors on f8 are measured from the rounded minimum −12569.5, so the printed 1.34E−02 is the exact optimum. Table 1 does " +
		"the same; runs.csv measures from the true minimum.",
	"The printed spreads of GOjDE and EOjDE are narrow for 30 runs: sd/mean never exceeds 1.411, just below the ceiling of √2 for " +
		"three values that are not negative. That would fit fewer runs than stated, and does not prove it.",
}
