package xu2019

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
	"github.com/antipode-bench/antipode/suites/classic58"
)

const dashNote = "Where the paper prints a dash, no run succeeded, so we compare success rates. Such a cell " +
	"is left out of our ARs and wins, as it is of the paper's. " +
	"“illeg.” is illegible in our copy."

func table1() *reports.Table {
	t := &reports.Table{
		Label: "Table 1", Keys: 1,
		Caption: "Name, dimension and type of the functions. The optimum lies at the centre of the box (I), near it in all or " +
			"some coordinates (II), or away from it (III). The last three columns are ours.",
		Columns: []reports.Column{
			reports.Col(reports.Words, "Function"), reports.Col(reports.Words, "Name"), reports.Col(reports.Numbers, "Dimension"),
			reports.Col(reports.Words, "Type"), reports.Col(reports.Words, "Box"), reports.Col(reports.Numbers, "Minimum"),
			reports.Col(reports.Words, "Translated"),
		},
		Notes: []string{"The paper prints no formulas. Ours come from secondary sources, and some boxes and forms were chosen by their fit to Table 2."},
	}
	for _, p := range classic58.Problems() {
		g := groups[slices.IndexFunc(groups, func(g group) bool { return slices.Contains(g.functions, p.ID) })]
		t.Add(reports.Body, reports.Text(p.ID), reports.Text(p.Title), reports.Count(p.Dim()), reports.Text(g.title),
			reports.Text(parts.DescribeBox(p)), reports.Number(p.Minimum, reports.Format{Decimals: 6}), reports.Text(parts.DescribeCentral(p)))
	}
	return t
}

func table3() *reports.Table {
	t := &reports.Table{
		Label: "Table 3", Keys: 1,
		Caption: "The paper's worked example, recomputed from its four counts. Background: it is meant to show that " +
			"a mean of plain ratios can favour one of two equal algorithms, and a mean AR cannot.",
		Columns: []reports.Column{
			reports.Col(reports.Words, "Function"), reports.Col(reports.Numbers, "Algorithm 1"), reports.Col(reports.Numbers, "Algorithm 2"),
			reports.Col(reports.Numbers, "NFE1/NFE2"), reports.Col(reports.Numbers, "AR(1:2)"),
		},
	}
	var ratios, rates []float64
	for i, counts := range [][2]float64{{10000, 8000}, {80000, 100000}} {
		ratios, rates = append(ratios, counts[0]/counts[1]), append(rates, measure.OrNaN(stats.AccelerationRate(counts[0], counts[1])))
		t.Add(reports.Body, reports.Text(fmt.Sprint("F", i+1)), reports.Number(counts[0], whole), reports.Number(counts[1], whole),
			reports.Number(ratios[i], threeDecimals), reports.Number(rates[i], twoDecimals))
	}
	t.Add(reports.Summary, reports.Text("Mean"), reports.Cell{}, reports.Cell{},
		reports.Number(measure.MeanOfDefined(ratios), threeDecimals), reports.Number(measure.MeanOfDefined(rates), twoDecimals))
	return t
}

// A column is a printed column, which becomes a pair of ours.
type column struct {
	head      []string
	algorithm string
	setting   vocab.Setting
	metric    vocab.Metric
	rivals    []string // among which the lowest NFE is set in bold
}

// A sheet builds one of the three large tables.
type sheet struct {
	report
	*reports.Table
	number  string
	columns []column
}

func (r report) newSheet(number, caption string, columns []column) sheet {
	t := &reports.Table{
		Label: "Table " + number, Caption: caption, Keys: 2, Notes: []string{paperreport.Legend() + " " + dashNote},
		Columns: []reports.Column{reports.Col(reports.Words, "Function"), reports.Col(reports.Words, "Type")},
	}
	for _, c := range columns {
		t.Columns = append(t.Columns, paperreport.PairColumns(c.head...)...)
	}
	return sheet{r, t, number, columns}
}

func (s sheet) find(function string, c column, metric vocab.Metric) *judge.Finding {
	return s.Find(published.Address{Table: s.number, Function: function, Algorithm: c.algorithm, Setting: c.setting, Metric: metric})
}

// addGroup adds a row for each function of a type and, as the paper does, its success rates if they need saying.
func (s sheet) addGroup(g group) {
	kind := reports.Opening
	for _, function := range g.functions {
		if !s.Options.Includes(function) {
			continue
		}
		values := []reports.Cell{reports.Text(function), reports.Text(g.title)}
		rates, showRates := []reports.Cell{{}, reports.Text("SR")}, false
		for _, c := range s.columns {
			var rate *judge.Finding
			if c.metric == nfe {
				rate = s.find(function, c, sr)
			}
			values, rates = append(values, s.pair(function, c, rate)...), append(rates, paperreport.Pair(rate)...)
			showRates = showRates || rate != nil && (partial(rate.Value) || partial(rate.Measured) || math.Abs(rate.Value-rate.Measured) == 1)
		}
		s.Add(kind, values...)
		if showRates {
			s.Add(reports.Continuation, rates...)
		}
		kind = reports.Body
	}
}

func partial(rate float64) bool { return rate > 0 && rate < 1 }

func (s sheet) pair(function string, c column, rate *judge.Finding) []reports.Cell {
	found, at := s.find(function, c, c.metric), trial{c.algorithm, settingNamed(c.setting)}
	ours, cells := table(s.Experiment.Measured), paperreport.Pair(found)
	switch {
	case found != nil:
	case rate != nil:
		cells = []reports.Cell{reports.Text(reports.Dash), reports.Number(ours.anywhere(nfe, function, at), whole)}
		cells[1].Mark = rate.Verdict.Mark()
	case c.metric == ur:
		return []reports.Cell{reports.Text(reports.Dash), reports.Number(ours.anywhere(ur, function, at), twoDecimals)}
	case c.metric == "ar":
		return []reports.Cell{reports.Text(reports.Dash), reports.Number(ours.ar(function, trial{ode, plain}, trial{odeInd, plain}), fourDecimals)}
	default:
		return cells
	}
	if i := slices.Index(c.rivals, c.algorithm); i >= 0 {
		lost := slices.ContainsFunc(c.rivals, func(rival string) bool {
			return s.Tables.Illegible(recorded.Key{Function: function, Algorithm: rival, Setting: at.setting.name}, nfe)
		})
		cells[0].Bold = !lost && table(s.Tables.View).winners(function, c.rivals, at.setting)[i]
		cells[1].Bold = ours.winners(function, c.rivals, at.setting)[i]
	}
	return cells
}

// addSummary adds a row of wins or mean ARs. metrics maps a column's own metric to the one that the row shows.
func (s sheet) addSummary(title, scopeTitle, scope string, metrics map[vocab.Metric]vocab.Metric) {
	cells := []reports.Cell{reports.Text(title), reports.Text(scopeTitle)}
	for _, c := range s.columns {
		cells = append(cells, paperreport.Pair(s.find(scope, c, metrics[c.metric]))...)
	}
	s.Add(reports.Summary, cells...)
}

func (s sheet) addWins() {
	wins := map[vocab.Metric]vocab.Metric{nfe: "wins"}
	for _, g := range groups {
		s.addSummary("Wins", g.title, g.key, wins)
	}
	s.addSummary("Wins", "Total", "all", wins)
}

func (r report) table2() *reports.Table {
	var columns []column
	for _, s := range translations {
		for _, algorithm := range table2Algorithms {
			head := []string{fmt.Sprintf("Tr = %.0f%%", 100*s.tr), titles[algorithm]}
			columns = append(columns, column{head, algorithm, s.name, nfe, table2Algorithms})
		}
	}
	s := r.newSheet("2", "NFE of DE, ODE and QODE as the optimum is translated, with the lowest in bold. Success rates stand below "+
		"a row unless all are 0 or 1. Type III is not translated, and is left out of the total.", columns)
	for _, g := range groups {
		s.addGroup(g)
	}
	s.addWins()
	return s.Table
}

func (r report) table4() *reports.Table {
	s := r.newSheet("4", "DE, ODE(Pop) and ODE(Ind) at Tr = 0, with the lowest NFE in bold. ODE(Pop) is the ODE of Table 2. "+
		"The total AR is the mean of the four type means.", []column{
		{[]string{"DE", "NFE"}, de, plain.name, nfe, table4Algorithms},
		{[]string{"ODE(Pop)", "NFE"}, ode, plain.name, nfe, table4Algorithms},
		{[]string{"ODE(Pop)", "UR"}, ode, plain.name, ur, nil},
		{[]string{"ODE(Ind)", "NFE"}, odeInd, plain.name, nfe, table4Algorithms},
		{[]string{"ODE(Ind)", "UR"}, odeInd, plain.name, ur, nil},
		{[]string{"Pop : Ind", "AR"}, "ode:ode-ind", plain.name, "ar", nil},
	})
	mean := map[vocab.Metric]vocab.Metric{"ar": "ar"}
	for _, g := range groups {
		s.addGroup(g)
		s.addSummary("Mean", g.title, g.key, mean)
	}
	s.addWins()
	s.addSummary("Mean", "Total", "all", mean)
	return s.Table
}

func (r report) table5() *reports.Table {
	var columns []column
	for _, s := range jumpingRates {
		columns = append(columns, column{[]string{fmt.Sprintf("Jr = %.2f", s.jr)}, odeInd, vocab.Set("jr", s.jr), nfe, nil})
	}
	s := r.newSheet("5", "NFE of ODE(Ind) at six jumping rates. The last row is the mean AR(Jr = 0.05 : Jr), without F4.", columns)
	for _, g := range groups {
		s.addGroup(g)
	}
	s.addSummary("Mean AR", "Total", "all", map[vocab.Metric]vocab.Metric{nfe: "ar"})
	return s.Table
}
