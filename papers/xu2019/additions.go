package xu2019

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
	"github.com/antipode-bench/antipode/suites/classic58"
)

func (r report) additions() reports.Section {
	blocks := []reports.Block{
		reports.Paragraph{
			Text: "Nothing in this section is in the paper. It measures two explanations that " +
				"the paper gives without data (claims 20 and 21), and tries our guesses at three " +
				"of its functions.",
		},
		r.diversityFigure(),
	}
	isOfFunction := func(row reports.Row) bool { return row.Kind != reports.Summary }
	for _, t := range []*reports.Table{r.diversityTable(), r.jumpingTable(), r.variantsTable()} {
		if slices.ContainsFunc(t.Rows, isOfFunction) {
			blocks = append(blocks, t)
		}
	}
	return reports.Section{Title: "Our additions", NewPage: true, Blocks: blocks}
}

// medianDiversity follows the runs phase by phase, for as long as half of them go on.
func medianDiversity(records []harness.Record) (evaluations, medians []float64) {
	for phase := 0; ; phase++ {
		var values []float64
		spent := 0
		for _, record := range records {
			observed := record.Series[optim.Diversity]
			if phase < len(observed) {
				values = append(values, observed[phase].Value)
				spent = observed[phase].Evaluations
			}
		}
		if 2*len(values) <= len(records) {
			return evaluations, medians
		}
		evaluations = append(evaluations, float64(spent))
		medians = append(medians, measure.OrNaN(stats.Median(values)))
	}
}

func (r report) diversityFigure() *reports.Figure {
	x := charts.Axis{Label: "evaluations"}
	y := charts.Axis{Label: "diversity", Log: true}
	return &reports.Figure{
		Label:  "Fig. A1",
		Width:  charts.PageWidth,
		Height: 280,
		Caption: "Ours. Diversity, the mean distance to the population's centroid over the box's " +
			"diagonal: the median over runs, for as long as more than half of them go on.",
		Draw: charts.Grid(2, r.typicalPanels(x, y, medianDiversity, table4Algorithms...)...),
	}
}

func (r report) diversityTable() *reports.Table {
	t := &reports.Table{
		Label: "Table A1",
		Keys:  1,
		Caption: "Ours. What one opposition step does to diversity, beside the evaluations that " +
			"the run needs (claim 20).",
		Columns: []reports.Column{reports.Col(reports.Words, "Function")},
	}
	for _, algorithm := range []string{ode, odeInd} {
		change := reports.Col(reports.Numbers, "Mean change a step (%)", titles[algorithm])
		t.Columns = append(t.Columns, change)
	}
	for _, algorithm := range table4Algorithms {
		t.Columns = append(t.Columns, reports.Col(reports.Numbers, "NFE", titles[algorithm]))
	}
	ours := table(r.Experiment.Measured)
	for _, function := range typical {
		if !r.Options.Includes(function) {
			continue
		}
		cells := []reports.Cell{reports.Text(function)}
		for _, algorithm := range []string{ode, odeInd} {
			change := ours.of(diversityChange, function, trial{algorithm, plain})
			cells = append(cells, reports.Number(change, signed2))
		}
		for _, algorithm := range table4Algorithms {
			cost := ours.of(nfe, function, trial{algorithm, plain})
			cells = append(cells, reports.Number(cost, whole))
		}
		t.Add(reports.Body, cells...)
	}
	return t
}

func (r report) jumpingTable() *reports.Table {
	t := &reports.Table{
		Label: "Table A2",
		Keys:  1,
		Caption: "Ours. ODE at the paper's jumping rate, and at the 0.3 for which Rahnamayan et " +
			"al. 2008 are cited with a gain of 0.44 (claim 21); then DE and ODE with the " +
			"synchronous updating of that work. The gain is NFE(DE)/NFE(ODE) − 1.",
		Columns: reports.Cols(reports.Words, "", "Function"),
	}
	columns := []struct {
		head string
		trial
	}{
		{"DE", plain.baseline()},
		{"ODE, Jr = 0.05", trial{ode, plain}},
		{"ODE, Jr = 0.3", trial{ode, oftenJumping}},
		{"DE, synchronous", synchronousJumping.baseline()},
		{"ODE, synchronous, Jr = 0.3", trial{ode, synchronousJumping}},
	}
	for _, c := range columns {
		t.Columns = append(t.Columns, reports.Cols(reports.Numbers, c.head, "NFE", "SR")...)
		if c.algorithm == ode {
			t.Columns = append(t.Columns, reports.Col(reports.Numbers, c.head, "gain"))
		}
	}
	ours := table(r.Experiment.Measured)
	add := func(kind reports.RowKind, title string, functions ...string) {
		cells := reports.Texts(title)
		for _, c := range columns {
			var cost, rate reports.Cell
			if kind != reports.Summary {
				cost = reports.Number(ours.of(nfe, title, c.trial), whole)
				rate = reports.Number(ours.of(sr, title, c.trial), twoDecimals)
			}
			cells = append(cells, cost, rate)
			if c.algorithm == ode {
				cells = append(cells, reports.Number(ours.meanGain(functions, c.setting), signed3))
			}
		}
		t.Add(kind, cells...)
	}
	for _, function := range lists.Where(solvedByDE, r.Options.Includes) {
		add(reports.Body, function, function)
	}
	add(reports.Summary, "Mean", solvedByDE...)
	return t
}

// onVariant judges the printed numbers of a function by the runs on one of its variants: its
// evaluation counts, and the success rates of its dashes. It also returns the findings that these
// stand beside.
func onVariant(o *paperreport.Report, variant string) (defaults, varied []judge.Finding) {
	printed := o.Counted(func(f judge.Finding) bool {
		isDash := f.Metric == sr && f.Value == 0
		return f.Function == original(variant) && (f.Metric == nfe || isDash)
	})
	for _, f := range printed {
		judged := o.JudgeOn(f.Entry, variant)
		if judged.Runs > 0 {
			defaults = append(defaults, f)
			varied = append(varied, judged)
		}
	}
	return defaults, varied
}

func (r report) variantsTable() *reports.Table {
	t := &reports.Table{
		Label: "Table A3",
		Keys:  1,
		Notes: []string{paperreport.Legend()},
		Caption: "Ours. Variants of F6, F23 and F51. Each is our guess at what was run, fitted " +
			"to these very numbers, and enters no total.",
		Columns: []reports.Column{
			reports.Col(reports.Words, "Variant"),
			reports.Col(reports.Words, "Algorithm"),
			reports.Col(reports.Words, "Setting"),
			reports.Col(reports.Words, "Metric"),
			reports.Col(reports.Numbers, "paper"),
			reports.Col(reports.Judged, "usual form", "ours"),
			reports.Col(reports.Judged, "variant", "ours"),
		},
	}
	for _, variant := range classic58.Variants() {
		defaults, varied := onVariant(r.Report, variant.ID)
		kind := reports.Opening
		for i, f := range defaults {
			usual := paper.PairOf(&f)
			t.Add(kind,
				reports.Text(variant.ID),
				reports.Text(titles[f.Algorithm]),
				reports.Text(r.Glossary.Setting(f.Meaning.Cell.Setting)),
				reports.Text(strings.ToUpper(string(f.Metric))),
				usual.Printed,
				usual.Ours,
				paper.PairOf(&varied[i]).Ours,
			)
			kind = reports.Body
		}
		t.Notes = append(t.Notes, variant.ID+": "+variant.Title+".")
	}
	return t
}
