// Package guo2016 reproduces Guo, Yue, Wang, Yang and Li 2016, "Self-adaptive differential
// evolution with elite opposition-based learning".
//
// The paper compares its EOjDE with jDE, ODE and GOjDE on the 13 functions of [yao13] in 30
// dimensions, by their final errors (Table 1) and their average ranks (Table 2).
//
// We repeat that experiment with the optimum moved, and add a control: EOjDE without opposition.
// To run it all:
//
//	antipode reproduce guo2016
//
// The files are laid out as [github.com/antipode-bench/antipode/papers] describes.
package guo2016

import (
	_ "embed"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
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
		Short: "Guo et al. 2016",
		Citation: "Z. Guo, X. Yue, S. Wang, H. Yang and K. Li, “Self-adaptive differential " +
			"evolution with elite opposition-based learning”, 2016.",
		Terms: terms,
		Thesis: "Self-adaptive differential evolution (jDE) finds better solutions if it also " +
			"tries points that are opposite within the range of its best members (EOjDE). It is " +
			"said to beat jDE, and two other methods with opposite points (ODE and GOjDE), on " +
			"most of 13 test functions.",
		Misprints: misprints,
		Finding:   finding,
		Agreement: agreement,
		Causes:    causes,
		Movement:  movement,
		Sections:  sections,
	},
}
