package tabular

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// dropEmptyColumns removes the padding that doubled separators leave.
func (t *Table) dropEmptyColumns() {
	if len(t.Rows) < 2 {
		return
	}
	var used []bool
	for _, row := range t.Rows {
		used = append(used, make([]bool, max(0, len(row.Fields)-len(used)))...)
		for column, field := range row.Fields {
			used[column] = used[column] || field != ""
		}
	}
	if !slices.Contains(used, false) {
		return
	}
	for column, isUsed := range used {
		if isUsed {
			t.origins = append(t.origins, column)
		}
	}
	for i, row := range t.Rows {
		kept := Row{Line: row.Line}
		for column, origin := range t.origins {
			if origin >= len(row.Fields) {
				break
			}
			kept.set(column, row.Fields[origin], row.IsBold(origin))
		}
		t.Rows[i] = kept
	}
}

// footerLabel matches how a comment or a row of totals opens. Those are often short by design.
var footerLabel = regexp.MustCompile(`(?i)^#|^[^\pL\d]*$|/|` +
	`\b(rank|total|sum|av|mean|overall|final|friedman|count|best|better|worse|similar|` +
	`win|tie|los|note|source)`)

// checkEnd refuses text that stops inside its last row, as a file does that is still being written.
// A missing line end alone shows nothing: the row must also differ from all those before it.
func (t *Table) checkEnd(text string) error {
	lastLine := text[strings.LastIndexByte(text, '\n')+1:]
	if strings.TrimSpace(lastLine) == "" || len(t.Rows) < 3 {
		return nil
	}
	last := t.Rows[len(t.Rows)-1]
	above := t.Rows[max(1, len(t.Rows)-21) : len(t.Rows)-1]
	sameLabel := func(r Row) bool { return r.At(0) == last.At(0) }
	if footerLabel.MatchString(last.At(0)) && !slices.ContainsFunc(above, sameLabel) {
		return nil
	}
	const advice = "the file seems cut off; complete or delete this line, " +
		"or end it with a line break if it is whole"
	width := len(slices.MinFunc(above, func(a, b Row) int {
		return len(a.Fields) - len(b.Fields)
	}).Fields)
	if t.lastWidth < width {
		return t.Errorf(last, -1, "%d fields, and the lines above have %d: %s",
			t.lastWidth, width, advice)
	}
	column := t.lastWidth - 1
	field := last.At(column)
	lacksExponent := func(r Row) bool { return !fullExponent.MatchString(r.At(column)) }
	switch {
	case slices.ContainsFunc(above, lacksExponent):
	case cutExponent.MatchString(field):
		return t.Errorf(last, column, "%.40q stops inside its exponent: %s", field, advice)
	case lacksExponent(last) && LooksNumeric(field) && strings.Trim(field, "0.,") != "":
		t.Assumed = append(t.Assumed, fmt.Sprintf("line %d is not cut off, though it has no line "+
			"end and %.40q lacks the exponent of the numbers above", last.Line, field))
	}
	return nil
}

var (
	fullExponent = regexp.MustCompile(`\d[eE][-+]\d{2,3}$`)
	cutExponent  = regexp.MustCompile(`\d[eE]([-+]0?)?$`)
)
