package tabular

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A Table is the rows of a text file or a sheet that are not blank, with their fields trimmed.
type Table struct {
	Name    string // for messages
	Sheet   string
	Rows    []Row
	Assumed []string

	decimal   string // "point" or "comma", once known
	separator rune
	fields    int              // read so far from the file
	lastWidth int              // of the last line, with its trailing empty fields
	origins   []int            // the file's column for each of ours, if any were dropped
	shown     map[int][]string // by line: a sheet's cells as their formats show them
	stored    map[string]bool  // a sheet's numeric cells, whose point is a decimal one
}

// A Row knows the line that it came from.
type Row struct {
	Line   int
	Fields []string
	// Bold says which fields are set in bold. It may be shorter than Fields.
	Bold []bool
}

// IsBold reports whether a field is set in bold.
func (r Row) IsBold(column int) bool {
	return column >= 0 && column < len(r.Bold) && r.Bold[column]
}

// At returns a field, or "" if the row has no such column.
func (r Row) At(column int) string {
	if column < 0 || column >= len(r.Fields) {
		return ""
	}
	return r.Fields[column]
}

// add appends a row, without its trailing empty fields, unless it is blank.
func (t *Table) add(line int, fields []string) error {
	return t.addRow(Row{Line: line, Fields: fields})
}

func (t *Table) addRow(row Row) error {
	if err := t.spend(row.Line, len(row.Fields)); err != nil {
		return err
	}
	t.lastWidth = len(row.Fields)
	for i, field := range row.Fields {
		if err := limits.Check(len(field), limits.Field, "bytes in one field"); err != nil {
			return t.Errorf(row, i, "%w", err)
		}
		row.Fields[i] = cleanField(field)
	}
	for len(row.Fields) > 0 && row.Fields[len(row.Fields)-1] == "" {
		row.Fields = row.Fields[:len(row.Fields)-1]
	}
	if len(row.Fields) > 0 {
		row.Bold = row.Bold[:min(len(row.Bold), len(row.Fields))]
		t.Rows = append(t.Rows, row)
	}
	return nil
}

// spend counts fields against the file's limit.
func (t *Table) spend(line, fields int) error {
	t.fields += fields
	if err := limits.Check(t.fields, limits.Fields, "fields so far"); err != nil {
		return t.Errorf(Row{Line: line}, -1, "%w", err)
	}
	return nil
}

// set writes a field, and widens the row if need be.
func (r *Row) set(column int, field string, bold bool) {
	for len(r.Fields) <= column {
		r.Fields = append(r.Fields, "")
	}
	r.Fields[column] = field
	for bold && len(r.Bold) <= column {
		r.Bold = append(r.Bold, false)
	}
	if column < len(r.Bold) {
		r.Bold[column] = bold
	}
}

// Column returns the column that has the first of some plain names that is there, or −1.
func (r Row) Column(names ...string) int {
	plain := lists.Each(r.Fields, vocab.Plain)
	for _, name := range names {
		if i := slices.Index(plain, name); i >= 0 {
			return i
		}
	}
	return -1
}

// Place names a cell in messages; column counts from 0, and may be −1 for the whole line.
func (t *Table) Place(row Row, column int) string {
	place := fmt.Sprintf("%s, line %d", t.Name, row.Line)
	if column >= 0 && column < len(t.origins) {
		column = t.origins[column]
	}
	if column >= 0 {
		place += fmt.Sprintf(", column %d", column+1)
	}
	return place
}

// Errorf reports a mistake at a cell.
func (t *Table) Errorf(row Row, column int, format string, args ...any) error {
	return usage.Errorf("%s: %w", t.Place(row, column), fmt.Errorf(format, args...))
}
