package studyreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// A part is the cells of one scope, by case and algorithm.
type part struct {
	Comparison
	scope      measure.Scope
	cases      [][]recorded.Cell
	algorithms []string
	number     int    // of the scope, in labels
	slug       string // of the scope, in the names of files
	terms      terms
}

// parts returns one for each scope.
func (c Comparison) parts() (all []part) {
	slugs := namer{}
	for i, cells := range lists.GroupBy(c.Cells, measure.ScopeOf) {
		present := lists.Distinct(cells, recorded.AlgorithmOf)
		isPresent := func(algorithm string) bool { return slices.Contains(present, algorithm) }
		scope := measure.ScopeOf(cells[0])
		all = append(all, part{
			Comparison: c,
			scope:      scope,
			cases:      lists.GroupBy(cells, recorded.CaseOf),
			algorithms: lists.Where(c.Algorithms, isPresent), // in one order for all scopes
			number:     i + 1,
			slug:       slugs.name(recorded.Case{Dim: scope.Dim, Setting: scope.Setting}),
			terms:      termsOf(cells),
		})
	}
	return all
}

// details returns the scope's tables and figures. Summaries without runs give only some.
func (p part) details() reports.Section {
	tables := []*reports.Table{p.meanTable(), p.pValueTable(), p.signedRankTable(), p.holmTable()}
	var figures []reports.Block
	if p.hasRuns() {
		tables = append(tables, p.extremesTable(), p.medianTable(), p.runCounts(), p.ertTable())
		figures = slices.Concat(p.boxFigures(), p.convergenceFigures(), p.ecdf())
	}
	var blocks []reports.Block
	for _, table := range tables {
		if table != nil {
			// The ranks, in the summary, have the letter a.
			table.Label = p.label("Table", string(rune('b'+len(blocks))))
			blocks = append(blocks, table)
		}
	}
	return reports.Section{Title: p.titleOf(p.scope), Blocks: append(blocks, figures...)}
}

func (p part) cells() []recorded.Cell { return slices.Concat(p.cases...) }

func hasRuns(c recorded.Cell) bool { return len(c.Records) > 0 }

func (p part) hasRuns() bool { return slices.ContainsFunc(p.cells(), hasRuns) }

// ranking returns that of the scope, if it has one.
func (p part) ranking() (measure.Ranking, bool) {
	i := slices.IndexFunc(p.Rankings, func(r measure.Ranking) bool { return r.Scope == p.scope })
	if i < 0 {
		return measure.Ranking{}, false
	}
	return p.Rankings[i], true
}

func (p part) label(kind, letter string) string {
	return fmt.Sprintf("%s %d%s", kind, p.number, letter)
}

func (p part) fileName(kind string) string { return reports.Slug(kind + " " + p.slug) }

// captioned names the scope in a caption, since a table must also stand alone in an article.
func (p part) captioned(caption string) string {
	if p.scope == (measure.Scope{}) {
		return words.Capital(caption)
	}
	scope := scopeTitle(p.scope)
	if p.scope.Dim == 0 {
		scope = string(p.scope.Setting)
	}
	return fmt.Sprintf("Results for %s: %s", words.Shortened(scope, longestName), caption)
}

func (p part) title(c recorded.Case) string {
	if p.scope.Dim == 0 && c.Dim != 0 {
		return fmt.Sprintf("%s (D = %d)", c.Problem, c.Dim)
	}
	return c.Problem
}

// titleOf is scopeTitle, but does not speak of all problems beside others that go by dimension.
func (c Comparison) titleOf(scope measure.Scope) string {
	goesByDim := func(cell recorded.Cell) bool { return measure.ScopeOf(cell).Dim != 0 }
	if scope.Dim == 0 && slices.ContainsFunc(c.Cells, goesByDim) {
		return strings.Replace(scopeTitle(scope), "All", "Other", 1)
	}
	return scopeTitle(scope)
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
