// Package xu2019 reproduces Xu, Wang, Zou and Yang 2019, "Exploring the reasons behind the good performance of
// opposition-based learning".
//
// The paper argues that quasi-opposition looks good because benchmark optima lie near the centre of the box,
// and that ODE owes its speed to pooling the population with its opposites.
package xu2019

import (
	_ "embed"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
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
		Kinds:     []*judge.Kind{countKind, successKind, utilisationKind, accelerationKind, winsKind, percentGainKind, differenceKind, citedKind},
	},
	Claims:  slices.Concat(translationClaims, embeddingClaims),
	Metrics: metrics,
	Story: paperreport.Story{
		Short: "Xu et al. 2019",
		Citation: "Q. Xu, N. Wang, F. Zou and J. Yang, “Exploring the Reasons Behind the Good Performance of " +
			"Opposition-Based Learning”, IEEE Access, 2019. doi:10.1109/ACCESS.2018.2890402",
		Terms: terms,
		Thesis: "Quasi-opposite points speed up differential evolution (QODE against DE) largely because test " +
			"functions have their optimum near the centre of the box. Plain opposite points (ODE) help because " +
			"they are pooled with the old ones: compared one to one, as in ODE(Ind), they gain nothing.",
		Caveat: "The tables come out only if points are replaced at once, redrawn at the bounds and " +
			"translated in some coordinates only; the paper states none of these.",
		Misprints: misprints,
		Finding:   finding,
		Agreement: func(o *paperreport.Report) string { return o.Nearness(countKind, "evaluation count", 0.1, 0.05) },
		Causes:    causes,
		Movement:  movement,
		Sections:  sections,
		Remarks:   map[string]func(*paperreport.Report) string{"21": synchronousGain},
	},
}

func finding(o *paperreport.Report) string {
	ours := table(o.Experiment.Measured)
	centred := ours.saving(qode, plain)
	moved := ours.saving(qode, farthest)
	if math.IsNaN(centred + moved) {
		return ""
	}
	lead := ""
	if judge.Rising(0, moved, centred) {
		lead = "The gain shrinks once the optimum is moved. "
	}
	return lead + fmt.Sprintf("On the %d solved functions with the optimum at the centre, QODE saves %s%% of DE's "+
		"evaluations. With the optimum moved by 30%% of the box, it saves %s%%.",
		len(solvedCentral), whole.Text(centred), whole.Text(moved))
}

// saving is the percentage of DE's evaluations that an algorithm saves, as the mean over the functions
// of type I that the paper solves. It is NaN unless we have solved them all.
func (t table) saving(algorithm string, s setting) float64 {
	savings := lists.Each(solvedCentral, func(function string) float64 {
		return 100 - 100*t.of(nfe, function, trial{algorithm, s})/t.of(nfe, function, trial{de, s})
	})
	return measure.OrNaN(stats.Mean(savings))
}

func movement(o *paperreport.Report) parts.Movement {
	m := parts.Movement{
		Measure: "evaluations saved (%)",
		Method: fmt.Sprintf("The percentage of DE's evaluations that is saved, as the mean over the %d "+
			"solved functions whose optimum is at the centre, while it moves by up to 30%% of the box.",
			len(solvedCentral)),
		Places: []string{"centre", "10% off", "20% off", "30% off"},
	}
	for _, algorithm := range []string{qode, ode} {
		saving := func(s setting) float64 { return table(o.Experiment.Measured).saving(algorithm, s) }
		m.Trends = append(m.Trends, parts.Trend{
			Name:  titles[algorithm] + " over DE",
			Gains: lists.Each(translations, saving),
		})
	}
	return m
}

func sections(o *paperreport.Report) []reports.Section {
	r := report{o}
	return []reports.Section{
		{Title: "The functions", NewPage: true, Blocks: []reports.Block{definitions, table1()}},
		{Title: "Translation", Landscape: true, Blocks: []reports.Block{r.table2()}},
		{Title: "Acceleration", Blocks: []reports.Block{table3(), r.figure3(), r.figure4()}},
		{Title: "Embedding", NewPage: true, Blocks: []reports.Block{r.table4(), r.figure6(), r.figure7()}},
		{Title: "Jumping rate", NewPage: true, Blocks: []reports.Block{r.table5()}},
		r.additions(),
	}
}

// A report builds the paper's tables and figures from an outcome.
type report struct{ *paperreport.Report }

var definitions = reports.Paragraph{Lead: "Terms.", Text: "DE is rand/1/bin with 100 members, F = 0.5 and CR = 0.9. ODE adds " +
	"opposite points and QODE quasi-opposite ones, at the start and at a jumping rate Jr of 0.05; both keep the best of the " +
	"pooled points, while in ODE(Ind) an opposite meets only its own member. A run succeeds at an error below 1e−8 and fails " +
	"at a million evaluations. NFE is the mean number of evaluations of the successful runs, SR their share, and UR the " +
	"percentage of opposite points that survive. AR(1:2) = (NFE2 − NFE1)/min(NFE1, NFE2) is positive when the first is faster. " +
	"Tr moves the optimum by that share of the box. Figs. 1, 2 and 5 of the paper are pseudo-code and a sketch, and are not redrawn."}

var misprints = []string{
	"Table 4 gives DE and ODE 9 and 4 wins on type II (part), where its cells give 11 and 2. The totals, 28 and 25, and the text inherit this.",
	"Table 2 gives 6, 0 and 7 wins on type II (part) at Tr = 30%, where its cells give 5, 0 and 8. This may be our scan.",
	"The 138, 14 and 31 wins of the text are said to cover all cases, but leave out type III.",
	"“Total average” has two meanings. The 8.00% is the mean of four type means (the plain mean is 11.54%), whereas 5.26%, " +
		"4.63% and the last row of Table 5 are plain means over functions.",
	"Functions are dropped without notice: F25 from the mean −0.1630 (−0.1477 with it) and from the extreme 0.1986 (0.3603 with " +
		"it), and F4 from the last row of Table 5 (0.041 and 0.084 with it, for 0.0329 and 0.0636). We drop the same ones.",
	"Signs are turned in the text. By the paper's definition AR(DE:ODE) is −0.0526, which it quotes as 5.26%, and −0.6073 and " +
		"+0.1195 become +60% and −12%. The AR column of Table 4 follows the definition.",
	"The text says that every dimension is translated. That would push several optima of type II (part) out of the box, yet " +
		"the tables solve them.",
	"The pseudo-code updates synchronously, selects strictly, and never rounds the index of its forced coordinate. The tables " +
		"do not follow from it; see “Readings”.",
	"Three cross-references are wrong: section IV.C cites Table 5 for Table 4, and IV.B places the value of Jr in II.B (it is " +
		"in III.B) and its study in IV.C (it is in IV.D).",
	"Tr is once called α and said to stay below 30%; MAX and MIN are described in swapped order; the discussion of Fig. 6 says AR for UR.",
	"The slopes of DE and ODE in Fig. 4 are called near zero, yet on type II (part) they are steeper than QODE's.",
	"The success rate of DE on F13 is 0.93 in Table 2 and 0.95 in Table 4. This may be our scan.",
}
