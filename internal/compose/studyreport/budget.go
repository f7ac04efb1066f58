package studyreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// A grant is the budget at one dimension.
type grant struct{ dim, budget int }

func (c Comparison) budgetSentence() string {
	var grants []grant
	for _, cell := range c.Cells {
		if cell.Budget == 0 && c.placed.Placing != nil {
			continue // a competition's files give the lengths of runs, of which many stop early
		}
		if budget := contest.LargestBudget([]recorded.Cell{cell}); budget > 0 {
			grants = append(grants, grant{cell.Dim, budget})
		}
	}
	if grants == nil {
		return "The files do not state it."
	}
	text := grantsText(lists.Unique(grants))
	target := contest.LoosestTarget(c.Cells)
	hasAnother := func(cell recorded.Cell) bool { return cell.Target != target }
	switch {
	case !recorded.AllOurs(c.Cells):
		return text + ", as far as the files show."
	case slices.ContainsFunc(c.Cells, hasAnother):
		return fmt.Sprintf("%s. Runs have different targets, and some stop early once their "+
			"error is below %v.", text, target)
	case target > 0:
		return fmt.Sprintf("%s. A run stops early once its error is below %v.", text, target)
	}
	return text + "."
}

func grantsText(grants []grant) string {
	budgets := lists.Distinct(grants, func(g grant) int { return g.budget })
	dims := lists.Distinct(grants, func(g grant) int { return g.dim })
	goesByDim := len(dims) == len(grants) && !slices.Contains(dims, 0)
	perDim := grants[0].budget / max(1, grants[0].dim)
	isOdd := func(g grant) bool { return g.budget != perDim*g.dim }
	switch {
	case len(budgets) > 1 && goesByDim && len(grants) <= mostListed:
		clauses := lists.Each(grants, func(g grant) string {
			return fmt.Sprintf("%s at D = %d", words.Number(g.budget), g.dim)
		})
		clauses[0] = strings.Replace(clauses[0], " at", " evaluations a run at", 1)
		return words.List(clauses)
	case len(budgets) > 1 && !slices.ContainsFunc(grants, isOdd):
		return words.Number(perDim) + " × D evaluations a run"
	}
	return words.Range(slices.Min(budgets), slices.Max(budgets), "evaluation") + " a run"
}
