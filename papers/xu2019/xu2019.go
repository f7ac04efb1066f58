// Package xu2019 reproduces Xu, Wang, Zou and Yang 2019, "Exploring the reasons behind the good
// performance of opposition-based learning".
//
// The paper argues that quasi-opposition looks good because benchmark optima lie near the centre
// of the box (section III), and that ODE owes its speed to pooling the population with its
// opposites (section IV). It counts the evaluations that DE, ODE, QODE and ODE(Ind) need on the
// 58 functions of [classic58], as the optimum is moved and as the jumping rate is raised.
//
// We add measurements of two explanations that the paper gives without data, and variants of
// three functions. To run it all:
//
//	antipode reproduce xu2019
//
// The files are laid out as [github.com/antipode-bench/antipode/papers] describes.
package xu2019

import (
	_ "embed"
	"slices"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/suites/classic58"
)

// publishedCSV is model-transcribed from a scan of the paper.
//
//go:embed published.csv
var publishedCSV []byte

// Paper is the reproduction, for Antipode's own use.
var Paper = paper.Seal(description)

var description = &paper.Paper{
	Design: design.Design{
		Name:      "xu2019",
		Runs:      100,
		QuickRuns: 5,
		Functions: allFunctions,
		SuiteOf:   design.AllIn(classic58.Suite),
		Readings:  readings,
		Presets:   map[string]map[string]string{"literal": literal},
		Plan:      plan,
	},
	Numbers: judge.Numbers{
		Published: publishedCSV,
		Meaning:   meaning,
		Kinds: []*judge.Kind{
			countKind,
			successKind,
			utilisationKind,
			accelerationKind,
			winsKind,
			percentGainKind,
			differenceKind,
			citedKind,
		},
	},
	Claims:  slices.Concat(translationClaims, embeddingClaims),
	Metrics: metrics,
	Story: paperreport.Story{
		Short: "Xu et al. 2019",
		Citation: "Q. Xu, N. Wang, F. Zou and J. Yang, “Exploring the Reasons Behind the Good " +
			"Performance of Opposition-Based Learning”, IEEE Access, 2019. " +
			"doi:10.1109/ACCESS.2018.2890402",
		Terms: terms,
		Thesis: "Quasi-opposite points speed up differential evolution (QODE against DE) largely " +
			"because test functions have their optimum near the centre of the box. Plain " +
			"opposite points (ODE) help because they are pooled with the old ones: compared one " +
			"to one, as in ODE(Ind), they gain nothing.",
		Caveat: "The tables come out only if points are replaced at once, redrawn at the bounds " +
			"and translated in some coordinates only; the paper states none of these.",
		Misprints: misprints,
		Finding:   finding,
		Agreement: agreement,
		Causes:    causes,
		Movement:  movement,
		Sections:  sections,
		Remarks:   map[string]func(*paperreport.Report) string{"21": synchronousGain},
	},
}
