package studyreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

func (p part) meanTable() *reports.Table {
	caption := fmt.Sprintf("Mean and standard deviation of the final %s, with the %s mean in bold.",
		p.terms.value, p.terms.best)
	caption += p.tiesNote()
	if p.Tested() {
		caption += " The test is Welch's; two constant samples differ if their values do."
	}
	return p.withTallies(layout{
		letter:    "b",
		caption:   caption,
		boldBest:  true,
		heads:     []string{"mean", "sd"},
		testHeads: []string{"test"},
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			c := contest.CellOf(rivals, algorithm)
			return []reports.Cell{
				reports.Number(c.Statistic(vocab.Mean), reports.Scientific(2)),
				reports.Number(c.Statistic(vocab.SD), reports.Scientific(2)),
				reports.Text(symbol(p.Mark(rivals, algorithm, measure.Welch))),
			}
		},
	}, measure.Welch)
}

func (p part) medianTable() *reports.Table {
	caption := fmt.Sprintf("Median final %s, with the %s in bold.", p.terms.value, p.terms.best)
	caption += p.tiesNote()
	if p.Tested() {
		caption += " The test is the rank-sum test. A is Vargha and Delaney's effect size: the " +
			"chance that a run ends " + p.terms.beats + " one of " + p.Control + "."
	}
	return p.withTallies(layout{
		letter:    "c",
		caption:   caption,
		boldBest:  true,
		heads:     []string{"median"},
		testHeads: []string{"A", "test"},
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			c := contest.CellOf(rivals, algorithm)
			return []reports.Cell{
				reports.Number(c.Statistic(vocab.Median), reports.Scientific(2)),
				reports.Number(p.Effect(rivals[0].Case, algorithm), reports.Fixed(2)),
				reports.Text(symbol(p.Mark(rivals, algorithm, measure.RankSum))),
			}
		},
	}, measure.RankSum)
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
	hasSuccess := func(c recorded.Cell) bool {
		return !c.Maximised() && slices.ContainsFunc(c.Records, succeeded)
	}
	if slices.ContainsFunc(cells, hasSuccess) {
		note += " A run that reached the target counts as 0."
	}
	return note
}

// runCounts shows the number of runs in each cell, unless all are whole and alike.
func (p part) runCounts() []reports.Block {
	cells := slices.Concat(p.cases...)
	noneAbsent := len(cells) == len(p.cases)*len(p.algorithms)
	odd := func(c recorded.Cell) bool { return len(c.Records) != c.Runs || c.Runs != cells[0].Runs }
	if noneAbsent && !slices.ContainsFunc(cells, odd) {
		return nil
	}
	return []reports.Block{p.byAlgorithm(layout{
		letter:  "d",
		caption: "Numbers of runs.",
		heads:   []string{"runs", "missing"},
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			c := contest.CellOf(rivals, algorithm)
			stored := len(c.Records)
			return []reports.Cell{reports.Count(stored), reports.Count(c.Runs - stored)}
		},
	})}
}

func (p part) boxFigures() []reports.Block {
	panels := lists.Each(p.cases, func(rivals []recorded.Cell) charts.Panel {
		return parts.BoxPanel(p.title(rivals[0].Case), rivals, p.algorithms, nil)
	})
	caption := strings.Replace(parts.BoxCaption, minimising.value, p.terms.value, 1)
	return parts.Figures(p.label("Fig.", "b"), caption, panels)
}
