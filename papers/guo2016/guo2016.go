// Package guo2016 reproduces Guo, Yue, Wang, Yang and Li 2016, "Self-adaptive differential evolution with elite
// opposition-based learning", and repeats its experiment with the optimum moved.
package guo2016

import (
	_ "embed"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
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
	Design: design.Design{
		Name:      "guo2016",
		Runs:      30,
		QuickRuns: 5,
		Functions: functions,
		SuiteOf:   design.AllIn(yao13.Suite),
		Readings:  readings,
		Plan:      plan,
	},
	Numbers: judge.Numbers{
		Published: publishedCSV,
		Meaning:   meaning,
		Kinds:     []*judge.Kind{meanKind, sdKind, judge.MarkKind, judge.MarkCountKind, rankKind},
	},
	Claims:   claims,
	Metrics:  metrics,
	Controls: []string{control},
	Story: paperreport.Story{
		Short:    "Guo et al. 2016",
		Citation: "Z. Guo, X. Yue, S. Wang, H. Yang and K. Li, “Self-adaptive differential evolution with elite opposition-based learning”, 2016.",
		Terms:    terms,
		Thesis: "Self-adaptive differential evolution (jDE) finds better solutions if it also tries points " +
			"that are opposite within the range of its best members (EOjDE). It is said to beat jDE, and two " +
			"other methods with opposite points (ODE and GOjDE), on most of 13 test functions.",
		Misprints: misprints,
		Finding:   finding,
		Agreement: agreement,
		Causes:    causes,
		Movement:  movement,
		Sections:  sections,
	},
}

var (
	meanKind = &judge.Kind{
		Name: "Mean errors", Statistic: judge.MeanError,
		Tolerance: verdict.Decades, Format: reports.Scientific(2), Floor: verdict.Floor,
	}
	sdKind = &judge.Kind{
		Name: "Standard deviations", Statistic: judge.Deviation,
		Tolerance: verdict.Decades, Format: reports.Scientific(2), Floor: verdict.Floor,
	}
	rankKind = &judge.Kind{Name: "Average ranks", Tolerance: verdict.Rank, Format: reports.Fixed(2)}
)

func meaning(a published.Address) judge.Meaning {
	if mark, ok := judge.CountedMarks[a.Metric]; ok {
		return judge.CountOf(tests(a.Algorithm), mark)
	}
	cell := plain.cell(a.Function, a.Algorithm)
	return map[vocab.Metric]judge.Meaning{
		vocab.Mean: {Kind: meanKind, Cell: cell, Metric: vocab.Mean},
		vocab.SD:   {Kind: sdKind, Cell: cell, Metric: vocab.SD},
		"mark":     judge.MarkOf(measure.Against(cell, eojde)),
		"rank": {Kind: rankKind, RankOf: a.Algorithm, Derived: func(v measure.View) float64 {
			return plain.ranksByName(v, functions)[a.Algorithm]
		}},
	}[a.Metric]
}

var terms = map[string]string{
	jde: "jDE", ode: "ODE", gojde: "GOjDE", eojde: "EOjDE",
	"rank":          "average rank of %s",
	"count_plus":    "number of EOjDE's wins over %s",
	"count_minus":   "number of EOjDE's losses to %s",
	"count_similar": "number of EOjDE's ties with %s",
}

var readings = []design.Reading{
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
