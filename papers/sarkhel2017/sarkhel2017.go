// Package sarkhel2017 reconstructs "A novel Harmony Search algorithm embedded with metaheuristic
// Opposition Based Learning".
//
// The paper says that harmony search does better if a small inner search chooses its opposite
// points (IOHS) than with ordinary ones (OHS). Our copy lacks its equations and tables, so none of
// its numbers can be checked, and its claims get figures but no verdict.
//
// We run our reading of its algorithms on the stand-in suite [harmony], at equal generations and
// at equal evaluations, with the optimum as it stands and moved:
//
//	antipode reproduce sarkhel2017
//
// The files are laid out as [github.com/antipode-bench/antipode/papers] describes.
package sarkhel2017

import (
	_ "embed"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/suites/harmony"
)

// publishedCSV is model-transcribed from the prose of our copy.
//
//go:embed published.csv
var publishedCSV []byte

// Paper is the reconstruction, for Antipode's own use.
var Paper = paper.Seal(description)

var description = &paper.Paper{
	Design: design.Design{
		Name:      "sarkhel2017",
		Runs:      20,
		QuickRuns: 5,
		Functions: functions,
		SuiteOf:   design.AllIn(harmony.Suite),
		Readings:  readings,
		Plan:      plan,
	},
	Numbers: judge.Numbers{
		Published: publishedCSV,
		Meaning:   meaning,
		Kinds:     []*judge.Kind{gainKind, judge.MarkKind, judge.MarkCountKind, parameterKind},
	},
	Claims:   claims,
	Metrics:  metrics,
	Controls: []string{matched},
	Story: paperreport.Story{
		Short: "Sarkhel et al. 2017",
		Citation: "“A novel Harmony Search algorithm embedded with metaheuristic Opposition " +
			"Based Learning”. Probably by Sarkhel, Chowdhury, Das, Das and Nasipuri, Journal of " +
			"Intelligent & Fuzzy Systems, 2017; we could not confirm the attribution.",
		Reconstruction: "Our copy lacks the paper's equations, parameters, functions and " +
			"results. We ran our reading of its algorithms on a stand-in suite, which can " +
			"neither confirm nor refute it.",
		Terms: terms,
		Thesis: "Harmony search (HS) finds better solutions if a small inner search chooses its " +
			"opposite points (IOHS) than with ordinary opposite points (OHS), on 13 of " +
			"14 test functions.",
		Misprints: misprints,
		Finding:   finding,
		Movement:  movement,
		Picture:   picture,
		Sections:  sections,
	},
}
