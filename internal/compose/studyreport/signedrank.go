package studyreport

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
)

var signedRankHeads = []string{"share won", "p", "adjusted p"}

const signedRankNote = "Wilcoxon's signed-rank test pairs the means by problem. It is two-sided, " +
	"and adjusted by Holm's correction over all pairs of algorithms. In the share of problems " +
	"won, a tie counts half."

// signedRankSentence words the tests against the control, if the ranking has any.
func signedRankSentence(c *contest.Contest, r measure.Ranking) string {
	var clauses []string
	for _, rival := range r.Algorithms {
		pair, tested := c.SignedRank(r.Scope, rival)
		switch {
		case !tested:
		case pair.Reason != nil:
			clauses = append(clauses, fmt.Sprintf("no answer for %s (%v)", rival, pair.Reason))
		default:
			clauses = append(clauses, fmt.Sprintf("p = %.2g for %s", pair.Adjusted, rival))
		}
	}
	if clauses == nil {
		return ""
	}
	return fmt.Sprintf("Against %s, the signed-rank test over %s gives %s, with Holm's correction.",
		c.Control, words.Count(len(r.Means), "problem"), shortList(clauses))
}

// signedRankCells returns a cell for each of signedRankHeads.
func (p part) signedRankCells(rival string) []reports.Cell {
	pair, tested := p.SignedRank(p.scope, rival)
	if !tested {
		return make([]reports.Cell, len(signedRankHeads))
	}
	return []reports.Cell{
		reports.Number(pair.Effect, reports.Fixed(2)),
		reports.Number(pair.P, reports.Scientific(2)),
		reports.Number(pair.Adjusted, reports.Scientific(2)),
	}
}
