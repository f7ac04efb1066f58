package paperreport

import (
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
)

// PairColumns returns the two columns in which a printed number stands beside ours.
func PairColumns(head ...string) []reports.Column {
	return []reports.Column{
		reports.Col(reports.Numbers, append(slices.Clone(head), "paper")...),
		reports.Col(reports.Judged, append(slices.Clone(head), "ours")...),
	}
}

// Pair returns the cells for PairColumns. They are empty for a nil finding.
func Pair(f *judge.Finding) []reports.Cell {
	if f == nil {
		return make([]reports.Cell, 2)
	}
	return []reports.Cell{PrintedCell(f.Entry), ourCell(*f)}
}

// ourCell shows our value, if it was run, with the verdict.
func ourCell(f judge.Finding) (cell reports.Cell) {
	if f.Runs != 0 {
		cell = Cell(f.Meaning.Kind, f.Measured)
	}
	cell.Mark = f.Verdict.Mark()
	return cell
}

// Cell shows a value of a kind.
func Cell(k *judge.Kind, value float64) reports.Cell {
	if k.Statistic == judge.Mark {
		return MarkCell(value)
	}
	return reports.Number(value, k.Format)
}

// PrintedCell shows the number as the paper does.
func PrintedCell(e judge.Entry) reports.Cell {
	switch {
	case !e.Legible():
		return reports.Text("illeg.")
	case e.Meaning.Kind.Statistic == judge.Mark:
		return MarkCell(e.Value)
	case math.IsNaN(e.Value):
		return reports.Text(e.Text)
	}
	decimals, _, scientific := e.Digits()
	kind := e.Meaning.Kind
	return reports.Number(e.Value, reports.Format{
		Decimals:   max(decimals, kind.LeastDecimals),
		Scientific: scientific,
		Signed:     kind.Format.Signed,
	})
}

// Legend explains the marks, for the notes of a table.
func Legend() string {
	return "Verdicts: " + strings.Join(lists.Each(verdict.OfNumbers, symbolAndWord), ", ") + "."
}

// symbolAndWord joins the two by a space at which no line breaks.
func symbolAndWord(v verdict.Verdict) string { return v.Mark().Symbol + "\u00a0" + string(v) }

// MarkCell shows a mark as papers do, with + for a control that is better.
func MarkCell(mark float64) reports.Cell {
	switch {
	case math.IsNaN(mark):
		return reports.Cell{}
	case mark == measure.ControlWorse:
		return reports.Text("−")
	}
	return reports.Text(judge.MarkSymbols[mark])
}

// TallyCell gives the counts of marks as the foot of a table does.
func TallyCell(t measure.Tally) reports.Cell {
	counts := judge.Say("%s / %s / %s", reports.Fixed(0), t.Wins, t.Losses, t.Ties)
	return reports.Text(counts.String())
}
