// Package ventresca2007 reproduces Ventresca and Tizhoosh 2007, "Simulated annealing with opposite
// neighbors".
//
// The paper's OSA also tries the opposite of each move, early in a run. On the six functions of
// [annealing] it compares OSA's final errors with those of plain annealing (Tables I and II), and
// of RSA, which tries a second random move (Table III).
//
// We add an OSA that may spend no more evaluations than plain annealing, and run both forms of
// the Schwefel function. To run it all:
//
//	antipode reproduce ventresca2007
//
// The files are laid out as [github.com/antipode-bench/antipode/papers] describes.
package ventresca2007

import (
	_ "embed"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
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
		Presets:   map[string]map[string]string{"literal": literal},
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
		Short: "Ventresca and Tizhoosh 2007",
		Citation: "M. Ventresca and H. R. Tizhoosh, “Simulated Annealing with Opposite " +
			"Neighbors”, 2007.",
		Terms: terms,
		Thesis: "Simulated annealing (SA) ends at better solutions if, early in a run, it also " +
			"tries the opposite of each move (OSA). That is also said to beat trying a second " +
			"random move (RSA).",
		Caveat: "The tables come out only with a step size and a Schwefel function other than " +
			"the printed ones.",
		Misprints: misprints,
		Finding:   finding,
		Agreement: agreement,
		Sections:  sections,
	},
}
