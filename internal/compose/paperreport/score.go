package paperreport

import (
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
)

// tally words a score, leaving out the verdicts that do not occur.
func tally(s judge.Score, order []verdict.Verdict) string {
	var counts []string
	for _, v := range order {
		word := strings.ReplaceAll(string(v), "-", " ")
		if s[v] != 1 && (v == verdict.Differs || v == verdict.Holds || v == verdict.Fails) {
			word = strings.TrimSuffix(word, "s") // these are verbs
		}
		if s[v] > 0 {
			counts = append(counts, words.Number(s[v])+" "+word)
		}
	}
	return strings.Join(counts, ", ")
}

func (o *Report) scoreTable() *reports.Table {
	table := &reports.Table{
		Label: "Verdicts",
		Keys:  1,
		Caption: "A number is reproduced if ours is within tolerance and the gap could be " +
			"chance; close if only the first is true, inconclusive if only the second, and it " +
			"differs if neither is. One printed twice counts once.",
		Columns: reports.Cols(reports.Words, "", "Kind of number", "Tolerance"),
	}
	for _, v := range verdict.OfNumbers {
		table.Columns = append(table.Columns, reports.Col(reports.Numbers, symbolAndWord(v)))
	}
	add := func(rowKind reports.RowKind, name, tolerance string, score judge.Score) {
		cells := []reports.Cell{reports.Text(name), reports.Text(tolerance)}
		for _, v := range verdict.OfNumbers {
			cells = append(cells, reports.Count(score[v]))
		}
		table.Add(rowKind, cells...)
	}
	for _, kinds := range lists.GroupBy(o.Kinds, func(k *judge.Kind) string { return k.Name }) {
		score := judge.Score{}
		for _, kind := range kinds {
			for v, n := range o.Score(kind) {
				score[v] += n
			}
		}
		add(reports.Body, kinds[0].Name, kinds[0].Tolerance.Text, score)
	}
	add(reports.Summary, "All", "", o.Score(nil))
	return table
}

func bar(s judge.Score, order []verdict.Verdict) reports.Cell {
	cell := reports.Text(tally(s, order))
	var bar reports.Bar
	for _, v := range order {
		if s[v] > 0 {
			bar = append(bar, reports.Segment{Mark: *v.Mark(), Count: s[v]})
		}
	}
	if bar != nil {
		cell.Bar = &bar
	}
	return cell
}
