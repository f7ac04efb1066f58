package studyreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

func (p part) statistic(c recorded.Cell, metric vocab.Metric) reports.Cell {
	return reports.Number(c.Statistic(metric), p.format())
}

func (p part) extremesTable() *reports.Table {
	return p.byAlgorithm(layout{
		name: "best-worst",
		caption: fmt.Sprintf("best and worst final %s%s%s.", p.terms.value, p.overRuns(),
			p.boldClause(p.terms.best+" of each kind")),
		notes:   p.tiesNotes(),
		bold:    2,
		control: numbers("best", "worst"),
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			c := contest.CellOf(rivals, algorithm)
			return []reports.Cell{p.statistic(c, vocab.Best), p.statistic(c, vocab.Worst)}
		},
	})
}

func (p part) medianTable() *reports.Table {
	l := layout{
		name: "median",
		caption: fmt.Sprintf("median final %s%s%s.", p.terms.value, p.overRuns(),
			p.boldClause(p.terms.best+" median")),
		notes:   p.tiesNotes(),
		bold:    1,
		control: numbers("median"),
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			return []reports.Cell{
				p.statistic(contest.CellOf(rivals, algorithm), vocab.Median),
				reports.Number(p.Effect(rivals[0].Case, algorithm), reports.Fixed(2)),
			}
		},
	}
	if p.tested() {
		l.rival = numbers("median", "A")
		l.caption += " A is Vargha and Delaney's effect size: the chance that a run ends " +
			p.terms.beats + " one of " + p.controlName() + ", with half for a tie."
	}
	return p.byAlgorithm(l)
}

// tiesNotes say which errors count as 0, if any do.
func (p part) tiesNotes() []string {
	note := ""
	cells := p.cells()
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
	if note == "" {
		return nil
	}
	return []string{strings.TrimSpace(note)}
}

// runCounts shows the number of runs in each cell, unless all are whole and alike.
func (p part) runCounts() *reports.Table {
	cells := p.cells()
	noneAbsent := len(cells) == len(p.cases)*len(p.algorithms)
	odd := func(c recorded.Cell) bool { return len(c.Records) != c.Runs || c.Runs != cells[0].Runs }
	if noneAbsent && !slices.ContainsFunc(cells, odd) {
		return nil
	}
	return p.byAlgorithm(layout{
		name:    "runs",
		caption: "numbers of runs.",
		control: numbers("runs", "missing"),
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			c := contest.CellOf(rivals, algorithm)
			stored := len(c.Records)
			return []reports.Cell{reports.Count(stored), reports.Count(c.Runs - stored)}
		},
	})
}
