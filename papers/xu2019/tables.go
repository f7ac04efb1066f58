package xu2019

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
	"github.com/antipode-bench/antipode/suites/classic58"
)

const dashNote = "Where the paper prints a dash, no run succeeded, so we compare success rates. " +
	"Such a cell is left out of our ARs and wins, as it is of the paper's. “illeg.” is " +
	"illegible in our copy."

func table1() *reports.Table {
	t := &reports.Table{
		Label: "Table 1",
		Keys:  1,
		Caption: "Name, dimension and type of the functions. The optimum lies at the centre of " +
			"the box (I), near it in all or some coordinates (II), or away from it (III). The " +
			"last three columns are ours.",
		Columns: []reports.Column{
			reports.Col(reports.Words, "Function"),
			reports.Col(reports.Words, "Name"),
			reports.Col(reports.Numbers, "Dimension"),
			reports.Col(reports.Words, "Type"),
			reports.Col(reports.Words, "Box"),
			reports.Col(reports.Numbers, "Minimum"),
			reports.Col(reports.Words, "Translated"),
		},
		Notes: []string{
			"The paper prints no formulas. Ours come from secondary sources, and some boxes and " +
				"forms were chosen by their fit to Table 2.",
		},
	}
	for _, p := range classic58.Problems() {
		t.Add(reports.Body,
			reports.Text(p.ID),
			reports.Text(p.Title),
			reports.Count(p.Dim()),
			reports.Text(groupWith(p.ID).title),
			reports.Text(parts.DescribeBox(p)),
			reports.Number(p.Minimum, reports.Format{Decimals: 6}),
			reports.Text(parts.DescribeCentral(p)),
		)
	}
	return t
}

func table3() *reports.Table {
	t := &reports.Table{
		Label: "Table 3",
		Keys:  1,
		Caption: "The paper's worked example, recomputed from its four counts. Background: it is " +
			"meant to show that a mean of plain ratios can favour one of two equal algorithms, " +
			"and a mean AR cannot.",
		Columns: []reports.Column{
			reports.Col(reports.Words, "Function"),
			reports.Col(reports.Numbers, "Algorithm 1"),
			reports.Col(reports.Numbers, "Algorithm 2"),
			reports.Col(reports.Numbers, "NFE1/NFE2"),
			reports.Col(reports.Numbers, "AR(1:2)"),
		},
	}
	examples := []struct {
		function      string
		first, second float64 // the NFE of each algorithm
	}{
		{function: "F1", first: 10000, second: 8000},
		{function: "F2", first: 80000, second: 100000},
	}
	var ratios, rates []float64
	for _, e := range examples {
		ratio := e.first / e.second
		rate := measure.OrNaN(stats.AccelerationRate(e.first, e.second))
		ratios = append(ratios, ratio)
		rates = append(rates, rate)
		t.Add(reports.Body,
			reports.Text(e.function),
			reports.Number(e.first, whole),
			reports.Number(e.second, whole),
			reports.Number(ratio, threeDecimals),
			reports.Number(rate, twoDecimals),
		)
	}
	meanRatio := reports.Number(measure.MeanOfDefined(ratios), threeDecimals)
	meanRate := reports.Number(measure.MeanOfDefined(rates), twoDecimals)
	var blank reports.Cell
	t.Add(reports.Summary, reports.Text("Mean"), blank, blank, meanRatio, meanRate)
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
		Label:   "Table " + number,
		Caption: caption,
		Keys:    2,
		Notes:   []string{paperreport.Legend() + " " + dashNote},
		Columns: []reports.Column{
			reports.Col(reports.Words, "Function"),
			reports.Col(reports.Words, "Type"),
		},
	}
	for _, c := range columns {
		t.Columns = append(t.Columns, paperreport.PairColumns(c.head...)...)
	}
	return sheet{report: r, Table: t, number: number, columns: columns}
}

func (s sheet) find(function string, c column, metric vocab.Metric) *judge.Finding {
	return s.Find(published.Address{
		Table:     s.number,
		Function:  function,
		Algorithm: c.algorithm,
		Setting:   c.setting,
		Metric:    metric,
	})
}

// addGroup adds a row for each function of a type and, as the paper does, its success rates if they
// need saying.
func (s sheet) addGroup(g group) {
	kind := reports.Opening
	for _, function := range g.functions {
		if !s.Options.Includes(function) {
			continue
		}
		values := []reports.Cell{reports.Text(function), reports.Text(g.title)}
		rates := []reports.Cell{{}, reports.Text("SR")}
		showRates := false
		for _, c := range s.columns {
			var rate *judge.Finding
			if c.metric == nfe {
				rate = s.find(function, c, sr)
			}
			values = append(values, s.pair(function, c, rate).Cells()...)
			rates = append(rates, paperreport.Pair(rate)...)
			showRates = showRates || needsSaying(rate)
		}
		s.Add(kind, values...)
		if showRates {
			s.Add(reports.Continuation, rates...)
		}
		kind = reports.Body
	}
}

// needsSaying is false if the counts imply a success rate: both sides have 0, or both have 1.
func needsSaying(rate *judge.Finding) bool {
	if rate == nil {
		return false
	}
	opposed := math.Abs(rate.Value-rate.Measured) == 1
	return partial(rate.Value) || partial(rate.Measured) || opposed
}

func partial(rate float64) bool { return rate > 0 && rate < 1 }

// pair sets a printed number beside ours. Where the paper has a dash, ours is shown all the same.
func (s sheet) pair(function string, c column, rate *judge.Finding) paper.Pair {
	at := trial{c.algorithm, settingNamed(c.setting)}
	ours := table(s.Experiment.Measured)
	besideDash := func(value float64, format reports.Format) paper.Pair {
		return paper.Pair{Printed: reports.Text(reports.Dash), Ours: reports.Number(value, format)}
	}

	var pair paper.Pair
	found := s.find(function, c, c.metric)
	switch {
	case found != nil:
		pair = paper.PairOf(found)
	case rate != nil: // a dash for NFE takes the verdict on its success rate
		pair = besideDash(ours.anywhere(nfe, function, at), whole)
		pair.Ours.Mark = rate.Verdict.Mark()
	case c.metric == ur:
		return besideDash(ours.anywhere(ur, function, at), twoDecimals)
	case c.metric == acceleration:
		return besideDash(ours.ar(function, trial{ode, plain}, trial{odeInd, plain}), fourDecimals)
	default:
		return paper.Pair{}
	}

	place := slices.Index(c.rivals, c.algorithm)
	if place < 0 {
		return pair
	}
	// If one of the counts is illegible, the paper's winner is not known.
	lost := slices.ContainsFunc(c.rivals, func(rival string) bool {
		return s.Tables.Illegible(trial{rival, at.setting}.cell(function), nfe)
	})
	printed := table(s.Tables.View)
	pair.Printed.Bold = !lost && printed.winners(function, c.rivals, at.setting)[place]
	pair.Ours.Bold = ours.winners(function, c.rivals, at.setting)[place]
	return pair
}

// A summary is a row of wins or mean ARs.
type summary struct {
	title string
	shows vocab.Metric
	under vocab.Metric // the metric of the columns that it fills
}

// addSummary adds the summary of a type, or of the total.
func (s sheet) addSummary(row summary, scope group) {
	cells := reports.Texts(row.title, scope.title)
	for _, c := range s.columns {
		var found *judge.Finding
		if c.metric == row.under {
			found = s.find(scope.key, c, row.shows)
		}
		cells = append(cells, paperreport.Pair(found)...)
	}
	s.Add(reports.Summary, cells...)
}

func (s sheet) addWins() {
	wins := summary{title: "Wins", shows: winCount, under: nfe}
	for _, g := range groups {
		s.addSummary(wins, g)
	}
	s.addSummary(wins, everyType)
}

func (r report) table2() *reports.Table {
	var columns []column
	for _, s := range translations {
		for _, algorithm := range table2Algorithms {
			head := []string{fmt.Sprintf("Tr = %.0f%%", 100*s.tr), titles[algorithm]}
			columns = append(columns, column{
				head:      head,
				algorithm: algorithm,
				setting:   s.name,
				metric:    nfe,
				rivals:    table2Algorithms,
			})
		}
	}
	s := r.newSheet("2", "NFE of DE, ODE and QODE as the optimum is translated, with the lowest "+
		"in bold. Success rates stand below a row unless all are 0 or 1. Type III is not "+
		"translated, and is left out of the total.", columns)
	for _, g := range groups {
		s.addGroup(g)
	}
	s.addWins()
	return s.Table
}

func (r report) table4() *reports.Table {
	columnOf := func(title, algorithm string, metric vocab.Metric) column {
		c := column{
			head:      []string{title, strings.ToUpper(string(metric))},
			algorithm: algorithm,
			setting:   plain.name,
			metric:    metric,
		}
		if metric == nfe {
			c.rivals = table4Algorithms
		}
		return c
	}
	columns := []column{
		columnOf("DE", de, nfe),
		columnOf("ODE(Pop)", ode, nfe),
		columnOf("ODE(Pop)", ode, ur),
		columnOf("ODE(Ind)", odeInd, nfe),
		columnOf("ODE(Ind)", odeInd, ur),
		columnOf("Pop : Ind", odeAgainstInd, acceleration),
	}
	s := r.newSheet("4", "DE, ODE(Pop) and ODE(Ind) at Tr = 0, with the lowest NFE in bold. "+
		"ODE(Pop) is the ODE of Table 2. The total AR is the mean of the four type means.", columns)
	mean := summary{title: "Mean", shows: acceleration, under: acceleration}
	for _, g := range groups {
		s.addGroup(g)
		s.addSummary(mean, g)
	}
	s.addWins()
	s.addSummary(mean, everyType)
	return s.Table
}

func (r report) table5() *reports.Table {
	var columns []column
	for _, s := range jumpingRates {
		columns = append(columns, column{
			head:      []string{fmt.Sprintf("Jr = %.2f", s.jr)},
			algorithm: odeInd,
			setting:   vocab.Set("jr", s.jr),
			metric:    nfe,
		})
	}
	s := r.newSheet("5", "NFE of ODE(Ind) at six jumping rates. The last row is the mean AR(Jr = "+
		"0.05 : Jr), without F4.", columns)
	for _, g := range groups {
		s.addGroup(g)
	}
	s.addSummary(summary{title: "Mean AR", shows: acceleration, under: nfe}, everyType)
	return s.Table
}
