package studyreport

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// ranksSentence words a ranking for a terminal.
func (c Comparison) ranksSentence(r measure.Ranking) string {
	s := contest.StandingsOf(r)
	var ranks []string
	for i, name := range s.Names {
		ranks = append(ranks, fmt.Sprintf("%s %.2f", name, s.Ranks[i]))
	}
	return fmt.Sprintf("%s: %s, over %s. %s", c.titleOf(r.Scope), strings.Join(ranks, ", "),
		words.Count(len(r.Means), "problem"), whoDiffers(s))
}

// whoDiffers words what Friedman's and Nemenyi's tests find.
func whoDiffers(s contest.Standings) string {
	figures := friedmanFigures(s)
	const soNone = "so no two are shown to differ"
	switch {
	case s.Reason != nil:
		return fmt.Sprintf("Friedman's test has no answer (%v), %s.", s.Reason, soNone)
	case !s.Differ:
		return fmt.Sprintf("Friedman's test finds no difference (%s), %s.", figures, soNone)
	}
	leads := strings.Join(lists.Each(s.Leads, leadClause), "; ")
	return fmt.Sprintf("Friedman's test finds a difference (%s). By Nemenyi's critical "+
		"difference of %.2f, %s.", figures, s.Critical, cmp.Or(leads, "no two differ"))
}

func friedmanFigures(s contest.Standings) string {
	return fmt.Sprintf("χ² = %.2f, p = %.2g", s.Friedman.Statistic, s.Friedman.P)
}

func leadClause(lead contest.Lead) string {
	beaten := words.List(lead.Behind)
	if len(lead.Behind) > 3 {
		beaten = fmt.Sprintf("the %d from %s on", len(lead.Behind), lead.Behind[0])
	}
	verb := words.Verb(len(lead.Ahead), "is", "are")
	return fmt.Sprintf("%s %s ahead of %s", words.List(lead.Ahead), verb, beaten)
}

// summary gives the ranks of the scope in words, as a table and as a diagram, if it has any.
func (p part) summary() []reports.Block {
	ranking, ranked := p.ranking()
	if !ranked {
		return nil
	}
	s := contest.StandingsOf(ranking)
	text := strings.TrimSpace(whoDiffers(s) + " " + signedRankSentence(p.Contest, ranking))
	return []reports.Block{
		reports.Paragraph{Lead: p.titleOf(p.scope) + ".", Text: text},
		p.ranksTable(s, ranking),
		p.ranksFigure(s),
	}
}

func (p part) ranksTable(s contest.Standings, r measure.Ranking) *reports.Table {
	t := &reports.Table{
		Label: p.label("Table", "a"),
		Name:  p.fileName("ranks"),
		Caption: p.captioned(fmt.Sprintf("Friedman's average ranks of the mean %s, over %s.",
			p.terms.value, words.Count(len(r.Means), "problem"))),
		Keys:    1,
		Columns: append(reports.Cols(reports.Words, "", "Algorithm"), numbers("Average rank")...),
	}
	tested := p.tested()
	if tested {
		t.Columns = append(t.Columns, numbers(tallyHead)...)
		t.Caption += " The last column counts wins, ties and losses. " + p.marksSentence()
	}
	best := reports.Fixed(2).Text(s.Ranks[0])
	for i, name := range s.Names {
		rank := reports.Number(s.Ranks[i], reports.Fixed(2))
		rank.Bold = rank.Text == best
		cells := []reports.Cell{reports.Text(name), rank}
		if tested {
			cells = append(cells, reports.Text(p.tally(name)))
		}
		t.Add(reports.Body, cells...)
	}
	return t
}

func (p part) ranksFigure(s contest.Standings) *reports.Figure {
	diagram := charts.RankDiagram{Names: s.Names, Ranks: s.Ranks, Critical: s.Critical}
	for _, group := range s.Groups {
		diagram.Groups = append(diagram.Groups, [2]int{group.First, group.Last})
	}
	caption := p.titleOf(p.scope) + ": average ranks. A bar joins algorithms that are not " +
		"shown to differ, by Friedman's and then Nemenyi's test at the level 0.05."
	return &reports.Figure{
		Label:   p.label("Fig.", "a"),
		Caption: caption,
		Width:   charts.PageWidth,
		Height:  diagram.Height(),
		Draw:    diagram.Draw,
	}
}
