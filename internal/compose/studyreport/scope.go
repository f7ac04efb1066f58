package studyreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// A part is the cells of one scope, by case and algorithm.
type part struct {
	*contest.Contest
	scope      measure.Scope
	cases      [][]recorded.Cell
	algorithms []string
	number     int // of the scope, in labels
	terms      terms
}

func newPart(c *contest.Contest, cells []recorded.Cell, number int) part {
	present := lists.Distinct(cells, recorded.AlgorithmOf)
	isPresent := func(algorithm string) bool { return slices.Contains(present, algorithm) }
	return part{
		Contest:    c,
		scope:      measure.ScopeOf(cells[0]),
		cases:      lists.GroupBy(cells, recorded.CaseOf),
		algorithms: lists.Where(c.Algorithms, isPresent), // in one order for all scopes
		number:     number,
		terms:      termsOf(cells),
	}
}

// details returns the scope's tables and figures. Summaries without runs give only the first.
func (p part) details() reports.Section {
	blocks := []reports.Block{p.meanTable()}
	hasRuns := func(c recorded.Cell) bool { return len(c.Records) > 0 }
	if slices.ContainsFunc(slices.Concat(p.cases...), hasRuns) {
		blocks = append(blocks, p.medianTable())
		blocks = slices.Concat(blocks, p.runCounts(), p.boxFigures(), p.anytime())
	}
	return reports.Section{Title: scopeTitle(p.scope), Blocks: blocks}
}

func (p part) label(kind, letter string) string {
	return fmt.Sprintf("%s %d%s", kind, p.number, letter)
}

func (p part) title(c recorded.Case) string {
	if p.scope.Dim == 0 && c.Dim != 0 {
		return fmt.Sprintf("%s (D = %d)", c.Problem, c.Dim)
	}
	return c.Problem
}

func scopeTitle(scope measure.Scope) string {
	title := "All problems"
	if scope.Dim != 0 {
		title = fmt.Sprint("D = ", scope.Dim)
	}
	if scope.Setting != "" {
		title += ", " + string(scope.Setting)
	}
	return title
}
