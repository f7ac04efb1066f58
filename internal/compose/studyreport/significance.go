package studyreport

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// pHeads name a p-value, and its corrected twin if there is one.
func (p part) pHeads() []string {
	if p.Holm {
		return []string{"p", "adjusted p"}
	}
	return []string{"p"}
}

// pCells returns a cell for each of pHeads. The last decides, and is bold if it is significant.
func (p part) pCells(plain, adjusted float64) []reports.Cell {
	cells := reports.Values(p.format(), plain, adjusted)[:len(p.pHeads())]
	deciding := &cells[len(cells)-1]
	deciding.Bold = deciding.Format != nil && deciding.Value < measure.Alpha
	return cells
}

// pValueTable has the p-values behind the marks of meanTable.
func (p part) pValueTable() *reports.Table {
	lacksP := func(rivals []recorded.Cell, rival string) bool {
		pair, _ := p.Duel(rivals[0].Case, rival)
		return math.IsNaN(pair.P)
	}
	hasP := func(rivals []recorded.Cell, rival string) bool { return !lacksP(rivals, rival) }
	if !p.someDuel(hasP) {
		return nil
	}
	l := layout{
		name: "p-values",
		caption: fmt.Sprintf("p-values of each algorithm against %s (%s). A significant one is "+
			"in bold, whichever of the two is better.", p.controlName(), method(p.Contest)),
		rival: numbers(p.pHeads()...),
		cells: func(rivals []recorded.Cell, algorithm string) []reports.Cell {
			pair, met := p.Duel(rivals[0].Case, algorithm)
			if !met {
				return p.pCells(math.NaN(), math.NaN())
			}
			return p.pCells(pair.P, pair.Adjusted)
		},
	}
	if p.someDuel(lacksP) {
		l.notes = []string{"A dash means that the test has no answer, as when all runs end " +
			"alike. Such a pair does not count in any correction."}
	}
	return p.byAlgorithm(l)
}

// rankingOfSeveral returns the scope's ranking, if it has enough problems for a test across them.
func (p part) rankingOfSeveral() (measure.Ranking, bool) {
	r, ranked := p.ranking()
	return r, ranked && len(r.Means) > 1 && slices.Contains(r.Algorithms, p.Control)
}

// byRival returns an empty table with a row to come for each rival, which ends in the outcome.
func (p part) byRival(name, caption string, heads ...string) *reports.Table {
	return &reports.Table{
		Name:    p.fileName(name),
		Caption: p.captioned(caption),
		Keys:    1,
		Columns: slices.Concat(
			reports.Cols(reports.Words, "", "Rival"),
			numbers(heads...),
			reports.Cols(reports.Words, "", "Rival is"),
		),
	}
}

func outcome(mark float64) reports.Cell {
	switch mark {
	case measure.ControlBetter:
		return reports.Text(worse.Word)
	case measure.ControlWorse:
		return reports.Text(better.Word)
	}
	return reports.Text("not shown to differ")
}

func (p part) signedRankTable() *reports.Table {
	r, testable := p.rankingOfSeveral()
	if !testable {
		return nil
	}
	caption := fmt.Sprintf("Wilcoxon's signed-rank test of the control, %s, against each rival, "+
		"on the mean %ss of %s, two-sided at %v, %s. R+ sums the ranks of the problems on which "+
		"the control has the better mean, and R− of those on which the rival has. Only the n "+
		"problems whose means differ count.", p.controlName(), p.terms.value,
		words.Count(len(r.Means), "problem"), measure.Alpha,
		correction(p.Contest, "all pairs of algorithms"))
	t := p.byRival("signed-rank", caption, append([]string{"n", "R+", "R−"}, p.pHeads()...)...)
	for _, m := range p.Matches(r) {
		t.Add(reports.Body, slices.Concat(
			[]reports.Cell{reports.Text(m.Rival), reports.Count(int(m.Wins + m.Losses))},
			reports.Values(reports.Fixed(1), m.ForA, m.ForB),
			p.pCells(m.P, m.Adjusted),
			[]reports.Cell{outcome(m.Mark)},
		)...)
	}
	return t
}

func (p part) holmTable() *reports.Table {
	r, testable := p.rankingOfSeveral()
	if !testable {
		return nil
	}
	s := contest.StandingsOf(r)
	gaps := p.RankGaps(s, len(r.Means))
	caption := fmt.Sprintf("Holm's test of the control, %s, whose average rank is %.2f, against "+
		"each rival, on Friedman's ranks over %s: two-sided at %v, and corrected over the "+
		"control's %s. Where z is positive, the control ranks better.", p.controlName(),
		s.Ranks[slices.Index(s.Names, p.Control)], words.Count(len(r.Means), "problem"),
		measure.Alpha, words.Count(len(gaps), "comparison"))
	t := p.byRival("holm", caption, "Average rank", "z", "p", "adjusted p")
	for _, gap := range gaps {
		adjusted := reports.Number(gap.Adjusted, p.format())
		adjusted.Bold = gap.Mark != measure.Similar
		t.Add(reports.Body,
			reports.Text(gap.Rival),
			reports.Number(gap.Rank, reports.Fixed(2)),
			reports.Number(gap.Z, reports.Fixed(2)),
			reports.Number(gap.P, p.format()),
			adjusted,
			outcome(gap.Mark),
		)
	}
	t.Notes = []string{friedmanNote(s)}
	return t
}

// friedmanNote gives the test that must come before Holm's.
func friedmanNote(s contest.Standings) string {
	if !s.Differ {
		return whoDiffers(s)
	}
	return fmt.Sprintf("Friedman's test finds a difference (%s).", friedmanFigures(s))
}

// signedRankSentence words the tests against the control, where there are no runs to test.
func signedRankSentence(c *contest.Contest, r measure.Ranking) string {
	if !r.FromSummaries {
		return ""
	}
	var clauses []string
	for _, m := range c.Matches(r) {
		deciding := c.Deciding(measure.Pair{P: m.P, Adjusted: m.Adjusted})
		clause := fmt.Sprintf("p = %.2g for %s", deciding, m.Rival)
		if m.Reason != nil {
			clause = fmt.Sprintf("no answer for %s (%v)", m.Rival, m.Reason)
		}
		clauses = append(clauses, clause)
	}
	if clauses == nil {
		return ""
	}
	return fmt.Sprintf("Against %s, the signed-rank test over %s gives %s, %s.", c.Control,
		words.Count(len(r.Means), "problem"), shortList(clauses), correction(c, "all pairs"))
}
