package studyreport

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

func (p part) marksNote() string {
	return fmt.Sprintf("+ significantly better than %s, − significantly worse, = neither: two-sided at 0.05, with Holm's correction over "+
		"all pairs of algorithms on a problem. A dash means that there are too few runs to test.", p.Control)
}

// mark says how a rival fares against the control.
func (p part) mark(rivals []recorded.Cell, rival, test string) string {
	pair, tested := p.byNames[pairKey{rivals[0].Case, rival, test}]
	if rival == p.Control {
		return ""
	}
	lead := pair.Effect - 0.5
	if test == measure.Welch {
		means := measure.TieRounding([]float64{
			cellOf(rivals, p.Control).Statistic(vocab.Mean), cellOf(rivals, rival).Statistic(vocab.Mean),
		})
		lead = means[0] - means[1]
	}
	// Two constant samples have no p-value. They differ if their values do.
	constant := errors.Is(pair.Reason, stats.ErrZeroVariance) || errors.Is(pair.Reason, stats.ErrAllTied)
	switch {
	case !tested || pair.Reason != nil && !constant:
		return reports.Dash
	case pair.Adjusted >= alpha || lead == 0:
		return "="
	case lead > 0:
		return "+"
	}
	return "−"
}

func (p part) tally(rival, test string) string {
	if rival == p.Control {
		return "control"
	}
	counts := map[string]int{}
	for _, rivals := range p.cases {
		counts[p.mark(rivals, rival, test)]++
	}
	return fmt.Sprintf("%d / %d / %d", counts["+"], counts["="], counts["−"])
}

// byAlgorithm builds a table with a row for each case, and some columns for each algorithm. With contest, the lowest
// value of the first is set in bold.
func (p part) byAlgorithm(letter, caption string, contest bool, leaves func(algorithm string) []string, cells func(rivals []recorded.Cell, algorithm string) []reports.Cell) *reports.Table {
	t := &reports.Table{Label: p.label("Table", letter), Caption: caption, Keys: 1, Columns: reports.Cols(reports.Words, "", "Problem")}
	for _, algorithm := range p.algorithms {
		t.Columns = append(t.Columns, reports.Cols(reports.Numbers, algorithm, leaves(algorithm)...)...)
	}
	for _, rivals := range p.cases {
		groups := lists.Each(p.algorithms, func(a string) []reports.Cell { return cells(rivals, a)[:len(leaves(a))] })
		values := lists.Each(groups, func(g []reports.Cell) float64 {
			if g[0].Format == nil {
				return math.NaN()
			}
			return g[0].Value
		})
		for i, won := range stats.Winners(measure.TieRounding(values)) {
			groups[i][0].Bold = won && contest && len(groups) > 1
		}
		t.Add(reports.Body, append(reports.Texts(p.title(rivals[0].Case)), slices.Concat(groups...)...)...)
	}
	return t
}

// tested gives the rivals of the control further columns, if there is anything to test.
func (p part) tested(own []string, further ...string) func(string) []string {
	return func(algorithm string) []string {
		if algorithm == p.Control || len(p.byNames) == 0 {
			return own
		}
		return slices.Concat(own, further)
	}
}

func (p part) withTallies(t *reports.Table, test string) *reports.Table {
	if len(p.byNames) == 0 {
		return t
	}
	cells := reports.Texts("+ / = / −")
	for _, column := range t.Columns[1:] {
		if cells = append(cells, reports.Cell{}); column.Head[1] == "test" {
			cells[len(cells)-1].Text = p.tally(column.Head[0], test)
		}
	}
	t.Add(reports.Summary, cells...)
	t.Notes = []string{p.marksNote()}
	return t
}

// tiesNote says which errors count as 0, if any do.
func (p part) tiesNote() (note string) {
	cells := slices.Concat(p.cases...)
	floored := lists.Where(cells, func(c recorded.Cell) bool { return c.Floor > 0 })
	if len(floored) > 0 {
		note = fmt.Sprintf(" An error below %v counts as 0", floored[0].Floor)
		if len(floored) < len(cells) {
			note += " on the CEC functions"
		}
		note += "."
	}
	succeeded := func(r harness.Record) bool { return r.Success }
	if slices.ContainsFunc(cells, func(c recorded.Cell) bool { return slices.ContainsFunc(c.Records, succeeded) }) {
		note += " A run that reached the target counts as 0."
	}
	return note
}

func (p part) meanTable() *reports.Table {
	caption := "Mean and standard deviation of the final error, with the lowest mean in bold." + p.tiesNote()
	if len(p.byNames) > 0 {
		caption += " The test is Welch's; two constant samples differ if their values do."
	}
	return p.withTallies(p.byAlgorithm("b", caption, true, p.tested([]string{"mean", "sd"}, "test"), func(rivals []recorded.Cell, a string) []reports.Cell {
		c := cellOf(rivals, a)
		return append(reports.Values(reports.Scientific(2), c.Statistic(vocab.Mean), c.Statistic(vocab.SD)), reports.Text(p.mark(rivals, a, measure.Welch)))
	}), measure.Welch)
}

func (p part) medianTable() *reports.Table {
	caption := "Median final error, with the lowest in bold." + p.tiesNote()
	if len(p.byNames) > 0 {
		caption += " The test is the rank-sum test. A is Vargha and Delaney's effect size: the chance that a run ends below one of " + p.Control + "."
	}
	return p.withTallies(p.byAlgorithm("c", caption, true, p.tested([]string{"median"}, "A", "test"), func(rivals []recorded.Cell, a string) []reports.Cell {
		effect := math.NaN()
		if pair, tested := p.byNames[pairKey{rivals[0].Case, a, measure.RankSum}]; tested {
			effect = pair.Effect
		}
		return []reports.Cell{
			reports.Number(cellOf(rivals, a).Statistic(vocab.Median), reports.Scientific(2)), reports.Number(effect, reports.Fixed(2)),
			reports.Text(p.mark(rivals, a, measure.RankSum)),
		}
	}), measure.RankSum)
}

// runCounts shows the number of runs in each cell, unless all are whole and alike.
func (p part) runCounts() []reports.Block {
	cells := slices.Concat(p.cases...)
	if len(cells) == len(p.cases)*len(p.algorithms) && !slices.ContainsFunc(cells, func(c recorded.Cell) bool {
		return len(c.Records) != c.Runs || c.Runs != cells[0].Runs
	}) {
		return nil
	}
	return []reports.Block{p.byAlgorithm("d", "Numbers of runs.", false, func(string) []string { return []string{"runs", "missing"} },
		func(rivals []recorded.Cell, a string) []reports.Cell {
			c := cellOf(rivals, a)
			return []reports.Cell{reports.Count(len(c.Records)), reports.Count(c.Runs - len(c.Records))}
		})}
}
