package studyreport

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
)

// A judgement is the one source of both the diagram of ranks and its text.
type judgement struct {
	charts.RankDiagram
	text string
}

func sorted(r measure.Ranking) (names []string, ranks []float64) {
	order := make([]int, len(r.Ranks))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(r.Ranks[a], r.Ranks[b]) })
	return lists.Each(order, func(i int) string { return r.Algorithms[i] }), lists.Each(order, func(i int) float64 { return r.Ranks[i] })
}

func listRanks(r measure.Ranking) string {
	names, ranks := sorted(r)
	for i := range names {
		names[i] += fmt.Sprintf(" %.2f", ranks[i])
	}
	return strings.Join(names, ", ") + ", over " + words.Count(len(r.Means), "problem")
}

// judge follows Demšar 2006: Nemenyi's test is consulted only if Friedman's finds a difference.
func judge(r measure.Ranking) (j judgement) {
	j.Names, j.Ranks = sorted(r)
	last := len(j.Names) - 1
	j.Groups = [][2]int{{0, last}}
	test, err := stats.Friedman(r.Means)
	switch {
	case r.FromSummaries:
		j.Groups, j.text = nil, "These ranks are of printed means, and are not tested."
		return j
	case err != nil:
		j.text = fmt.Sprintf("Friedman's test has no answer (%v), so no two are shown to differ.", err)
		return j
	case test.P >= alpha:
		j.text = fmt.Sprintf("Friedman's test finds no difference (χ² = %.2f, p = %.2g), so no two are shown to differ.", test.Statistic, test.P)
		return j
	}
	j.Critical = measure.OrNaN(stats.CriticalDifference(alpha, len(j.Names), len(r.Means)))
	j.Groups = nil
	leaders := make([][]string, last+1) // by the last one that they are not shown to beat
	for first, reached := 0, 0; first <= last; first++ {
		end := first
		for end < last && j.Ranks[end+1]-j.Ranks[first] < j.Critical {
			end++
		}
		if end > max(first, reached) {
			j.Groups, reached = append(j.Groups, [2]int{first, end}), end
		}
		leaders[end] = append(leaders[end], j.Names[first])
	}
	var ahead []string
	for end, names := range leaders[:last] {
		if len(names) > 0 {
			ahead = append(ahead, aheadOf(names, j.Names[end+1:]))
		}
	}
	j.text = fmt.Sprintf("Friedman's test finds a difference (χ² = %.2f, p = %.2g). By Nemenyi's critical difference of %.2f, %s.",
		test.Statistic, test.P, j.Critical, cmp.Or(strings.Join(ahead, "; "), "no two differ"))
	return j
}

func aheadOf(leaders, behind []string) string {
	verb, beaten := "is", words.List(behind)
	if len(leaders) > 1 {
		verb = "are"
	}
	if len(behind) > 3 {
		beaten = fmt.Sprintf("the %d from %s on", len(behind), behind[0])
	}
	return fmt.Sprintf("%s %s ahead of %s", words.List(leaders), verb, beaten)
}

func (p part) summary() []reports.Block {
	i := slices.IndexFunc(p.rankings, func(r measure.Ranking) bool { return r.Scope == p.scope })
	if i < 0 {
		return nil
	}
	r := p.rankings[i]
	j := judge(r)
	t := &reports.Table{
		Label: p.label("Table", "a"), Keys: 1,
		Caption: fmt.Sprintf("%s: Friedman's average ranks of the mean error, over %s.", scopeTitle(p.scope), words.Count(len(r.Means), "problem")),
		Columns: append(reports.Cols(reports.Words, "", "Algorithm"), reports.Cols(reports.Numbers, "", "Average rank")...),
	}
	if !r.FromSummaries {
		t.Columns = append(t.Columns, reports.Cols(reports.Numbers, "+ / = / − against "+p.Control, "Welch", "rank-sum")...)
		t.Notes = []string{p.marksNote()}
	}
	for i, name := range j.Names {
		cells := []reports.Cell{reports.Text(name), reports.Number(j.Ranks[i], reports.Fixed(2))}
		if cells[1].Bold = j.Ranks[i] == j.Ranks[0]; !r.FromSummaries {
			cells = append(cells, reports.Texts(p.tally(name, measure.Welch), p.tally(name, measure.RankSum))...)
		}
		t.Add(reports.Body, cells...)
	}
	caption := scopeTitle(p.scope) + ": average ranks."
	if !r.FromSummaries {
		caption += " A bar joins algorithms that are not shown to differ, at the level 0.05."
	}
	return []reports.Block{
		reports.Paragraph{Lead: scopeTitle(p.scope) + ".", Text: j.text}, t,
		&reports.Figure{Label: p.label("Fig.", "a"), Caption: caption, Width: charts.PageWidth, Height: j.Height(), Draw: j.Draw},
	}
}
