// Package ventresca2007 reproduces Ventresca and Tizhoosh 2007, "Simulated annealing with opposite neighbors".
package ventresca2007

import (
	_ "embed"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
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
	Design: design.Design{
		Name:      "ventresca2007",
		Runs:      250,
		QuickRuns: 20,
		Functions: functions,
		SuiteOf:   design.AllIn(annealing.Suite),
		Readings:  readings,
		Presets:   map[string]map[string]string{"literal": {"step": "as-printed", "schwefel": "with-product"}},
		Plan:      plan,
	},
	Numbers: judge.Numbers{
		Published: publishedCSV,
		Stated:    statedCSV,
		Meaning:   meaning,
		Kinds:     []*judge.Kind{meanKind, sdKind},
	},
	Claims:   claims,
	Metrics:  metrics,
	Aliases:  aliases,
	Controls: []string{equalCost},
	Story: paperreport.Story{
		Short:    "Ventresca and Tizhoosh 2007",
		Citation: "M. Ventresca and H. R. Tizhoosh, “Simulated Annealing with Opposite Neighbors”, 2007.",
		Terms:    terms,
		Thesis: "Simulated annealing (SA) ends at better solutions if, early in a run, it also tries the " +
			"opposite of each move (OSA). That is also said to beat trying a second random move (RSA).",
		Caveat:    "The tables come out only with a step size and a Schwefel function other than the printed ones.",
		Misprints: misprints,
		Finding:   finding,
		Agreement: agreement,
		Sections:  sections,
	},
}

var (
	meanKind = &judge.Kind{Name: "Mean errors", Tolerance: verdict.Magnitude, Format: reports.Fixed(3), Statistic: judge.MeanError}
	sdKind   = &judge.Kind{Name: "Standard deviations", Tolerance: verdict.Spread, Format: reports.Fixed(3), Statistic: judge.Deviation}
)

func meaning(a published.Address) judge.Meaning {
	if a.Metric == "significant" {
		t := tables[slices.IndexFunc(tables, func(t layout) bool { return t.number == a.Table })]
		return judge.CountOf(t.tests(), measure.ControlBetter, measure.ControlWorse)
	}
	return judge.Meaning{
		Kind: map[vocab.Metric]*judge.Kind{vocab.Mean: meanKind, vocab.SD: sdKind}[a.Metric], Metric: a.Metric,
		Cell: recorded.Key{Function: a.Function, Algorithm: a.Algorithm, Setting: a.Setting},
	}
}

var terms = map[string]string{
	sa: "SA", osa: "OSA", rsa: "RSA",
	"sa:osa":      "SA and OSA",
	"rsa:osa":     "RSA and OSA",
	"dim":         "n",
	"significant": "number of significant differences between %s",
}

func finding(o *paperreport.Report) string {
	wins := func(algorithm string) float64 {
		return measure.TallyOf(measure.Marks(o.Experiment.Measured, againstSA(algorithm))).Wins
	}
	if math.IsNaN(wins(osa)+wins(equalCost)) || o.Options.Runs < verdict.LeastRuns {
		return ""
	}
	return fmt.Sprintf("By t-tests, OSA beats SA in %v of %d settings. When it may spend no more "+
		"evaluations than SA, it does so in %v.", wins(osa), len(againstSA(osa)), wins(equalCost))
}

func agreement(o *paperreport.Report) string {
	means := o.Score(meanKind)
	if means.Checked() == 0 {
		return ""
	}
	return fmt.Sprintf("Of %s, ours is within 10%% for %d, allowing for their rounding.",
		words.Count(means.Checked(), "mean error"), means.Agreeing())
}

var readings = []design.Reading{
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
