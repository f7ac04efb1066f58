// Package salehinejad2014 reproduces Salehinejad, Rahnamayan and Tizhoosh 2014, "Type-II
// opposition-based differential evolution".
//
// The paper's ODE-II tries points that should have the opposite function value. It counts the
// evaluations that DE, ODE and ODE-II need on the 28 functions of [cec2013] in two dimensions
// (Tables II and III), and simulates which of two kinds of opposite comes closer (Fig. 2).
//
// We add an ODE-II that evaluates every such point, and a control that interpolates without
// opposing. To run it all:
//
//	antipode reproduce salehinejad2014
//
// The files are laid out as [github.com/antipode-bench/antipode/papers] describes.
package salehinejad2014

import (
	_ "embed"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

// publishedCSV is model-transcribed from our copy of the paper.
//
//go:embed published.csv
var publishedCSV []byte

// Paper is the reproduction, for Antipode's own use.
var Paper = paper.Seal(description)

var description = &paper.Paper{
	Design: design.Design{
		Name:      "salehinejad2014",
		Runs:      50,
		QuickRuns: 10,
		Functions: functions,
		SuiteOf:   design.AllIn(cec2013.Suite),
		Readings:  readings,
		Plan:      plan,
	},
	Numbers: judge.Numbers{
		Published: publishedCSV,
		Meaning:   meaning,
		Kinds: []*judge.Kind{
			countKind,
			successKind,
			ratioKind,
			meanCountKind,
			meanSuccessKind,
			bestShareKind,
			shareKind,
			chanceKind,
		},
	},
	Claims:   claims,
	Metrics:  metrics,
	Simulate: simulate,
	Controls: []string{paid, control},
	Story: paperreport.Story{
		Short: "Salehinejad et al. 2014",
		Citation: "H. Salehinejad, S. Rahnamayan and H. R. Tizhoosh, “Type-II Opposition-Based " +
			"Differential Evolution”, 2014.",
		Terms: terms,
		Thesis: "Differential evolution (DE) needs fewer evaluations if, besides opposite points " +
			"(ODE), it tries points that should have the opposite function value (Type-II, in " +
			"ODE-II). The evidence is from 28 functions in two dimensions.",
		Misprints: misprints,
		Finding:   finding,
		Agreement: agreement,
		Causes:    causes,
		Sections:  sections,
	},
}
