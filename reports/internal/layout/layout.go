// Package layout works out what the renderers need to know of a table's shape.
package layout

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/reports"
)

// A Span is one cell of a table's head.
type Span struct {
	Text         string
	First, Count int // the columns that it covers
}

// Head returns the rows of a head, from the top. Short heads stand at the bottom, under empty
// spans; the last row has one span for each column.
func Head(columns []reports.Column) [][]Span {
	depth := 1
	for _, column := range columns {
		depth = max(depth, len(column.Head))
	}
	padded := make([][]string, len(columns))
	for i, column := range columns {
		padded[i] = append(make([]string, depth-len(column.Head)), Levels(column)...)
	}
	rows := make([][]Span, depth)
	for level := range rows {
		for i, head := range padded {
			isLeaf := level == depth-1
			if !isLeaf && i > 0 && slices.Equal(head[:level+1], padded[i-1][:level+1]) {
				rows[level][len(rows[level])-1].Count++
			} else {
				rows[level] = append(rows[level], Span{head[level], i, 1})
			}
		}
	}
	return rows
}

// Levels returns a column's head as it is printed, with that of any spread in brackets.
func Levels(column reports.Column) []string {
	if column.Spread == "" || len(column.Head) == 0 {
		return column.Head
	}
	levels := slices.Clone(column.Head)
	levels[len(levels)-1] += " (" + column.Spread + ")"
	return levels
}

// FlatHead names a column on one line.
func FlatHead(column reports.Column) string {
	return strings.Join(strings.Fields(strings.Join(Levels(column), " ")), " ")
}

// OpensGroup reports whether column i is the first under its outermost head, or the first after
// such a group.
func OpensGroup(columns []reports.Column, i int) bool {
	outer := func(column reports.Column) string {
		if len(column.Head) < 2 {
			return ""
		}
		return column.Head[0]
	}
	return i > 0 && outer(columns[i]) != outer(columns[i-1])
}

// SetLeft reports whether a column is aligned on the left.
func SetLeft(column reports.Column) bool {
	return column.Kind == reports.Words || column.Kind == reports.Prose
}

// RuleAbove reports whether a line separates row i from the one above.
func RuleAbove(rows []reports.Row, i int) bool {
	if i == 0 {
		return false
	}
	isSummary := rows[i].Kind == reports.Summary
	followsSummary := rows[i-1].Kind == reports.Summary
	return rows[i].Kind == reports.Opening || isSummary != followsSummary
}

// HasMarks reports whether a column keeps room for a mark after each number.
func HasMarks(column reports.Column) bool {
	return column.Kind == reports.Judged || column.Kind == reports.Tested
}

// Lead returns what stands before a cell's text: the symbol of a verdict that is spelt out.
func Lead(column reports.Column, cell reports.Cell) string {
	if cell.Mark == nil || HasMarks(column) {
		return ""
	}
	return cell.Mark.Symbol + " "
}

// Tint returns the background of a cell with a tone, as RRGGBB, or "" for none.
func Tint(t reports.Tone) string {
	switch t {
	case reports.Fair:
		return "E3EEF8"
	case reports.Unsure:
		return "FCF1CF"
	case reports.Bad:
		return "F9DCD6"
	}
	return ""
}

// CommandTint is the background of a command, as RRGGBB.
const CommandTint = "F2F2F2"

// CellText returns a cell's text after its Lead.
func CellText(column reports.Column, cell reports.Cell) string {
	return Lead(column, cell) + cell.Text
}

// SpreadText returns what stands between a cell's text and its mark. It is never bold.
func SpreadText(cell reports.Cell) string {
	if cell.Spread == nil {
		return ""
	}
	return " (" + cell.Spread.Text + ")"
}
