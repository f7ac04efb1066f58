package latex

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/gonum/floats"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

// A size is a type size, with a generous width for a character and the space on each side of a
// column.
type size struct {
	command            string
	character, padding float64
}

var (
	usual    = size{`\footnotesize`, 4.7, 4}
	smallest = size{`\fontsize{6}{7.5}\selectfont`, 3.9, 1.2}
)

const (
	leastProse  = 22 // characters
	widestWords = 60 // characters, beyond which even Words wrap
)

// characters returns the length of a column's longest entry.
func characters(table *reports.Table, i int) (most int) {
	column := table.Columns[i]
	if head := layout.Levels(column); len(head) > 0 {
		most = printedLength(head[len(head)-1])
	}
	for _, row := range table.Rows {
		c := row.Cells[i]
		most = max(most, printedLength(layout.CellText(column, c)+layout.SpreadText(c)))
	}
	switch column.Kind {
	case reports.Judged:
		most += 2
	case reports.Tested:
		most += 4
	}
	return most
}

// printedLength counts characters, with those that are spelt out as code points at full length.
func printedLength(text string) int {
	return utf8.RuneCountInString(text) + strings.Count(escape(text), "(U+")*len("U+0000)")
}

func wraps(table *reports.Table, i int) bool {
	n := characters(table, i)
	return n > widestWords || table.Columns[i].Kind == reports.Prose && n > leastProse
}

// widths estimates the least width of each column.
func (s size) widths(table *reports.Table) []float64 {
	widths := make([]float64, len(table.Columns))
	for i := range widths {
		n := characters(table, i)
		if wraps(table, i) {
			n = leastProse
		}
		widths[i] = float64(n)*s.character + 2*s.padding
	}
	head := layout.Head(table.Columns)
	for _, spans := range head[:len(head)-1] {
		for _, span := range spans {
			covered := widths[span.First : span.First+span.Count]
			needed := float64(printedLength(span.Text))*s.character + 2*s.padding
			covered[0] += max(0, needed-floats.Sum(covered))
		}
	}
	return widths
}

// columnSpec shares the spare width among the columns that wrap, by the length of their text.
func (s size) columnSpec(table *reports.Table) (spec string) {
	widths := s.widths(table)
	wanted := make([]float64, len(table.Columns))
	for i := range wanted {
		if wraps(table, i) {
			wanted[i] = float64(characters(table, i)-leastProse) * s.character
		}
	}
	spare := max(0, lineWidth-floats.Sum(widths))
	granted := min(1, spare/max(1, floats.Sum(wanted)))
	for i, column := range table.Columns {
		switch {
		case wanted[i] > 0:
			width := widths[i] - 2*s.padding + granted*wanted[i]
			spec += fmt.Sprintf(`>{\raggedright\arraybackslash}p{%.0fpt}`, width)
		case layout.SetLeft(column):
			spec += "l"
		default:
			spec += "r"
		}
	}
	return spec
}
