// Package ventresca2007 reproduces Ventresca and Tizhoosh 2007, "Simulated annealing with opposite neighbors".
package ventresca2007

import (
	_ "embed"
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/published"
	"github.com/antipode-bench/antipode/internal/verdict"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/suites/annealing"
)

// Both files are model-transcribed from our copy of the paper.
var (
	//go:embed published.csv
	publishedCSV []byte
	//go:embed stated.csv
	statedCSV []byte
)

// Paper is the reproduction, for Antipode's own use.
var Paper = paper.Seal(description)

var description = &paper.Paper{
	Name:      "ventresca2007",
	Short:     "Ventresca and Tizhoosh 2007",
	Citation:  "M. Ventresca and H. R. Tizhoosh, “Simulated Annealing with Opposite Neighbors”, 2007.",
	Runs:      250,
	QuickRuns: 20,
	Functions: functions,
	SuiteOf:   paper.AllIn(annealing.Suite),
	Readings:  readings,
	Presets:   map[string]map[string]string{"literal": {"step": "as-printed", "schwefel": "with-product"}},
	Plan:      plan,
	Metrics:   metrics,
	Aliases:   aliases,
	Controls:  []string{equalCost},
	Published: publishedCSV,
	Stated:    statedCSV,
	Meaning:   meaning,
	Kinds:     []*paper.Kind{meanKind, sdKind},
	Claims:    claims,
	Causes:    causes,
	Finding:   finding,
	Sections:  sections,
	Misprints: misprints,
}

var (
	meanKind = &paper.Kind{Name: "Mean errors", Tolerance: verdict.Magnitude, Format: reports.Fixed(3), Spread: paper.SD}
	sdKind   = &paper.Kind{Name: "Standard deviations", Tolerance: verdict.Spread, Format: reports.Fixed(3), LogAbove: 1e-300}
)

func meaning(a published.Address) paper.Meaning {
	if a.Metric == "significant" {
		t := tables[slices.IndexFunc(tables, func(t layout) bool { return t.number == a.Table })]
		return paper.CountOf(t.tests(), paper.ControlBetter, paper.ControlWorse)
	}
	return paper.Meaning{
		Kind: map[string]*paper.Kind{paper.Mean: meanKind, paper.SD: sdKind}[a.Metric], Metric: a.Metric,
		Cell: analysis.Key{Function: a.Function, Algorithm: a.Algorithm, Setting: a.Setting},
	}
}

func finding(o *paper.Outcome) string {
	means := o.Score(meanKind)
	text := fmt.Sprintf("%d of %d means are within three standard errors.", means[verdict.Reproduced]+means[verdict.Inconclusive], means.Checked())
	if o.ChangedReadings() == nil {
		text += " This takes a step of (H − L)/15 and a schwefel without its product, neither as printed."
	}
	if o.Options.Functions == nil {
		better := func(algorithm string) string {
			return reports.Fixed(0).Text(paper.Tally(paper.Marks(o.Experiment.Measured, againstSA(algorithm)))[0])
		}
		text += fmt.Sprintf(" OSA beats SA significantly in %s of 36 settings, and in %s at equal evaluations.", better(osa), better(equalCost))
	}
	return text
}

var causes = []paper.Cause{{
	Subject: "Spreads that a few runs decide",
	Covers: func(f paper.Finding) bool {
		return f.Metric == paper.SD && (f.Function == "dejong" || f.Function == "sphere")
	},
	Reason: paper.Because("At n = 100 a rare run ends far above the rest, and 250 runs may hold none of them or several.", 2),
}}

var readings = []paper.Reading{
	{
		Key: "step", Choices: []string{"width/15", "as-printed", "width/30", "width/14", "width/16"}, Fitted: true,
		Question: "How large is the largest move?", Basis: "The printed (L + H)/15 is 0 on every box, so nothing would move.",
	},
	{
		Key: "schwefel", Choices: []string{"sum-only", "with-product"}, Fitted: true,
		Question: "Does schwefel have its product term?", Basis: "The formula has it, but the tables match only without it (Table A1).",
	},
	{
		Key: "distance", Choices: []string{"uniform", "full"}, Fitted: true,
		Question: "Is a move uniform within the step, or the whole step?", Basis: "With whole steps, almost no cell fits.",
	},
	{
		Key: "bounds", Choices: []string{"clamp", "none", "revert", "reflect", "wrap"}, Fitted: true,
		Question: "What happens to a coordinate that leaves the box?", Basis: "Not stated. Each of the others misses a tenth of the means or more.",
	},
	{
		Key: "coordinates", Choices: []string{"any", "distinct"}, Fitted: true,
		Question: "Can one neighbour move a coordinate twice?", Basis: "Weak evidence: repeats fit slightly better.",
	},
	{
		Key: "opposite", Choices: []string{"mirrored", "negated"}, Fitted: true,
		Question: "What is the opposite of a move that was clamped?", Basis: "Negating the drawn move comes out low on rastrigin.",
	},
	{
		Key: "random", Choices: []string{"fresh", "same-coordinates"},
		Question: "Which coordinates does RSA's second neighbour move?", Basis: "As the text says; the tables cannot tell.",
	},
	{
		Key: "length", Choices: []string{"iterations", "evaluations"}, Fitted: true,
		Question: "Is a run 5000 iterations, or 5001 evaluations?", Basis: "The paper speaks of 500 extra evaluations for OSA.",
	},
	{
		Key: "temperature", Choices: []string{"first-value", "one"},
		Question: "What is the first temperature?", Basis: "As printed.",
	},
}

var misprints = []string{
	"The formulas of the step and of schwefel disagree with the tables; see “Readings”.",
	"The sd of OSA on rosenbrock at n = 100 and m = 1 is 60.877 in Table I, and 63.877 in Tables II and III.",
	"The column headed “dim” in Tables II and III holds m.",
	"Section IV announces five functions and defines six.",
	"Algorithm 1 sets its best guess from an undefined variable; the starting point is meant. In our copy it also has the " +
		"digit 0 for the opposite neighbour O, and equation 8 is garbled.",
	"Table III prints the same values for both algorithms on dejong at m = 3, yet the row is counted as significant.",
	"The prose gives rosenbrock to RSA in Table III. That is so for m = 1 and 5 only.",
	"Theorem 1 uses only that the lesser of two values is no more than the first. It holds for a random second neighbour " +
		"too, and so does not separate OSA from RSA.",
}
