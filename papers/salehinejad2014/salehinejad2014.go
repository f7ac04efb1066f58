// Package salehinejad2014 reproduces Salehinejad, Rahnamayan and Tizhoosh 2014, "Type-II opposition-based
// differential evolution": DE, ODE and ODE-II on CEC-2013 at D = 2.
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
		Kinds:     []*judge.Kind{countKind, successKind, ratioKind, meanCountKind, meanSuccessKind, bestShareKind, shareKind, chanceKind},
	},
	Claims:   claims,
	Metrics:  metrics,
	Simulate: simulate,
	Controls: []string{paid, control},
	Story: paperreport.Story{
		Short:    "Salehinejad et al. 2014",
		Citation: "H. Salehinejad, S. Rahnamayan and H. R. Tizhoosh, “Type-II Opposition-Based Differential Evolution”, 2014.",
		Terms:    terms,
		Thesis: "Differential evolution (DE) needs fewer evaluations if, besides opposite points (ODE), it " +
			"tries points that should have the opposite function value (Type-II, in ODE-II). The evidence " +
			"is from 28 functions in two dimensions.",
		Misprints: misprints,
		Finding:   finding,
		Agreement: agreement,
		Causes:    causes,
		Sections:  sections,
	},
}

var readings = []design.Reading{
	{
		Key: "failed", Choices: []string{"counted", "left-out"}, Fitted: true,
		Question: "Do failed runs enter NFC?", Basis: "The cells with a low success rate fit only if they do.",
	},
	{
		Key: "forced", Choices: []string{"none", "one"}, Fitted: true,
		Question: "Does a trial always take one coordinate from the mutant?",
		Basis:    "Equation 2 forces one and Algorithm 4 does not. With it, DE is about 5% too fast.",
	},
	{
		Key: "bounds", Choices: []string{"none", "clamp", "redraw", "reflect"}, Fitted: true,
		Question: "What happens to a coordinate that leaves the box?",
		Basis:    "Not stated. DE reaches its printed success rate on f16 only if it may leave the box.",
	},
	{
		Key: "update", Choices: []string{"synchronous", "in-place"},
		Question: "When does a better trial replace its parent?", Basis: "As in Algorithm 4, which also fits the better.",
	},
	{
		Key: "span", Choices: []string{"population", "box"}, Fitted: true,
		Question: "Within what interval does a jump oppose?", Basis: "The text cites the box, but then few cells of ODE and ODE-II fit.",
	},
	{
		Key: "jump", Choices: []string{"after", "instead"},
		Question: "Does ODE jump after a generation, or in its place?", Basis: "As in Algorithm 1.",
	},
	{
		Key: "evaluate", Choices: []string{"survivors", "all", "never"}, Fitted: true,
		Question: "Which interpolated points are evaluated?",
		Basis:    "Not stated. Trusting the target value in selection and then evaluating the survivors fits best. Every evaluation is counted.",
	},
	{
		Key: "target", Choices: []string{"centroid", "min-max"},
		Question: "What is the opposite of a value?", Basis: "Twice the population's mean less the value; the paper also defines the min-max form.",
	},
	{
		Key: "table", Choices: []string{"without-type-ii", "with-type-ii"},
		Question: "Do Type-II points enter the lookup table?", Basis: "As in the pseudo-code.",
	},
	{
		Key: "table-start", Choices: []string{"counted", "uncounted"},
		Question: "Are the table's first points counted?", Basis: "They are evaluations.",
	},
	{
		Key: "samples", Choices: []string{"50", "10", "5"},
		Question: "How many points does a trial of Fig. 2 draw?", Basis: "As stated.",
	},
}

var misprints = []string{
	"Table III gives ODE a mean success rate of 83.79; its column in Table II averages 88.64.",
	"The numerators of equations 11 and 12 are swapped. Taken literally they would give the centroid 45% in Fig. 2.",
	"In our copy, the loop test of Algorithm 1 has “>” between the best value and the target where a minus sign is meant.",
	"Equation 2 forces one coordinate of a trial, and Algorithm 4 does not.",
	"Algorithm 6 calls an “Interpolation_M” that does not exist; Algorithm 5 is meant.",
	"The caption of Table II and section V-C speak of the highest SP where the best, the lowest, is meant.",
	"D = 2 is missing from Table I, and appears only in section V-C. No higher dimension is shown.",
	"Algorithms 3, 4 and 6 look repeated points up instead of evaluating them. A collapsed population would then never spend " +
		"its budget, so we evaluate and count every point.",
}
