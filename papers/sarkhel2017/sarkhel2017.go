// Package sarkhel2017 reconstructs "A novel Harmony Search algorithm embedded with metaheuristic Opposition Based
// Learning" on a stand-in suite. Our copy lacks its equations and tables, so none of its numbers can be checked.
package sarkhel2017

import (
	_ "embed"
	"fmt"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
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
		Citation: "“A novel Harmony Search algorithm embedded with metaheuristic Opposition Based Learning”. Probably by Sarkhel, " +
			"Chowdhury, Das, Das and Nasipuri, Journal of Intelligent & Fuzzy Systems, 2017; we could not confirm the attribution.",
		Reconstruction: "Our copy lacks the paper's equations, parameters, functions and results. We ran our reading of its algorithms " +
			"on a stand-in suite, which can neither confirm nor refute it.",
		Terms: terms,
		Thesis: "Harmony search (HS) finds better solutions if a small inner search chooses its opposite " +
			"points (IOHS) than with ordinary opposite points (OHS), on 13 of 14 test functions.",
		Misprints: misprints,
		Finding:   finding,
		Movement:  movement,
		Picture:   picture,
		Sections:  sections,
	},
}

var (
	gainKind      = &judge.Kind{Name: "Improvements in percent"}
	parameterKind = &judge.Kind{Name: "Parameters"}
)

func meaning(a published.Address) judge.Meaning {
	kind := map[vocab.Metric]*judge.Kind{
		"improvement_percent": gainKind, "mark": judge.MarkKind, "count_plus": judge.MarkCountKind, "count_minus": judge.MarkCountKind,
	}[a.Metric]
	if kind == nil {
		return judge.Meaning{Kind: parameterKind, NotCheckable: "a setting, not a result of this paper"}
	}
	return judge.Meaning{Kind: kind, NotCheckable: "not run: our copy does not say which functions these are"}
}

func finding(o *paperreport.Report) string {
	ahead := func(e experiment) judge.Share { return e.lower(o.Experiment.Measured, iohs, ohs) }
	return fmt.Sprintf("On our own functions, IOHS ends ahead of OHS on %v of %v after equally many "+
		"generations, on %v after equally many evaluations, and on %v once the optimum is moved too.",
		ahead(generations).Count, ahead(generations).Of, ahead(evaluations).Count, ahead(shiftedEvaluations).Count)
}

func movement(o *paperreport.Report) parts.Movement {
	m := parts.Movement{
		Measure: "functions won less functions lost",
		Method: "Wins less losses by the mean error at equal evaluations, in our reconstruction, with the " +
			"optimum as it stands and moved by up to a quarter of the box.",
		Places: []string{"as they stand", "moved"},
	}
	for _, pair := range [][2]string{{iohs, ohs}, {iohs, hs}} {
		algorithm, rival := pair[0], pair[1]
		gains := lists.Each([]experiment{evaluations, shiftedEvaluations}, func(e experiment) float64 {
			ours := o.Experiment.Measured
			return e.lower(ours, algorithm, rival).Count - e.lower(ours, rival, algorithm).Count
		})
		m.Trends = append(m.Trends, parts.Trend{Name: titles[algorithm] + " over " + titles[rival], Gains: gains})
	}
	return m
}

var terms = map[string]string{
	hs: "HS", ohs: "OHS", iohs: "IOHS",
	"improvement_percent": "percentage gain of %s",
}

var whole = reports.Fixed(0)

var readings = []design.Reading{
	{
		Key: "improvise", Choices: []string{"whole-vector", "by-coordinate"},
		Question: "Does IOHS choose once for the new point, or for each coordinate?",
		Basis:    "The prose calls it classical, but the listing picks a whole harmony and has a best-worst branch. We follow the listing.",
	},
	{
		Key: "inner-start", Choices: []string{"opposites", "uniform"},
		Question: "How does the inner memory start?",
		Basis:    "The listing fills it at random, and the prose calls its result the counterpart of a member. Partial opposites satisfy both.",
	},
	{
		Key: "draw", Choices: []string{"per-coordinate", "per-vector"},
		Question: "How many random factors does a whole-vector step take?", Basis: "A single one would confine it to a diagonal.",
	},
	{Key: "hms", Choices: []string{"10", "30"}, Question: "How large is the memory?", Basis: "Assumed before any result was seen."},
	{Key: "bw", Choices: []string{"0.01", "0.001"}, Question: "What share of the box is the bandwidth?", Basis: "Assumed before any result was seen."},
}

var misprints = []string{
	"In both listings the “else” belongs to the inner test, which leaves undefined what happens when the HMCR test fails. We take a " +
		"uniform point. The listings and the prose also disagree as under “Readings”.",
	"The jumping rate is said to adapt to the memory, yet it is indexed by generation and has only a minimum and a maximum.",
	"The loss on F9 is put down to local optima. The sum of different powers is convex, and has none.",
	"A gain of 0.001% is called significant, and our copy mentions no statistical test.",
	"Every jump runs a whole inner search, and the text does not account for those evaluations.",
	"Faster convergence is claimed from final values, and an advantage over classical HS from a comparison with OHS.",
}
