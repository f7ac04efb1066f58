package tabular

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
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
	shown     map[int][]string // by line: a sheet's cells as their formats show them
}

// A Row knows the line that it came from.
type Row struct {
	Line   int
	Fields []string
	// Bold says which fields are set in bold. It is nil, or shorter than Fields, where none further is.
	Bold []bool
}

// IsBold reports whether a field is set in bold.
func (r Row) IsBold(column int) bool { return column >= 0 && column < len(r.Bold) && r.Bold[column] }

// At returns a field, or "" if the row has no such column.
func (r Row) At(column int) string {
	if column < 0 || column >= len(r.Fields) {
		return ""
	}
	return r.Fields[column]
}

// The bytes with which a workbook opens.
const (
	zipSignature      = "PK\x03\x04"
	oldExcelSignature = "\xd0\xcf\x11\xe0"
)

// Parse returns the table of a text file, or one for each sheet of a workbook that has any rows.
func Parse(name string, content []byte, o Options) (tables []*Table, err error) {
	switch {
	case bytes.HasPrefix(content, []byte(zipSignature)):
		tables, err = parseWorkbook(name, content, o)
	case bytes.HasPrefix(content, []byte(oldExcelSignature)):
		err = usage.Errorf("%s is an old or encrypted Excel file; save it as XLSX or CSV", name)
	default:
		tables = make([]*Table, 1)
		tables[0], err = parseText(name, content, o)
	}
	tables = slices.DeleteFunc(tables, func(t *Table) bool { return t == nil || len(t.Rows) == 0 })
	if err == nil && len(tables) == 0 {
		err = usage.Errorf("%s has no rows", name)
	}
	return tables, err
}

// defused matches a field with the apostrophe that keeps a spreadsheet from reading a formula.
var defused = regexp.MustCompile(`^'+[=+\-@\t\r]`)

// add appends a row, without its trailing empty fields, unless it is blank.
func (t *Table) add(line int, fields []string) error {
	t.fields += len(fields)
	if err := limits.Check(t.fields, limits.Fields, "fields so far"); err != nil {
		return t.Errorf(Row{Line: line}, -1, "%w", err)
	}
	for i, field := range fields {
		if err := limits.Check(len(field), limits.Field, "bytes in one field"); err != nil {
			return t.Errorf(Row{Line: line}, i, "%w", err)
		}
		field = strings.TrimFunc(field, unicode.IsSpace)
		if defused.MatchString(field) {
			field = field[1:]
		}
		fields[i] = field
	}
	for len(fields) > 0 && fields[len(fields)-1] == "" {
		fields = fields[:len(fields)-1]
	}
	if len(fields) > 0 {
		t.Rows = append(t.Rows, Row{Line: line, Fields: fields})
	}
	return nil
}

// Plain reduces a column's name to lower-case letters and digits, for comparing.
func Plain(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Column returns the column that has the first of some Plain names that is there, or −1.
func (r Row) Column(names ...string) int {
	plain := lists.Each(r.Fields, Plain)
	for _, name := range names {
		if i := slices.Index(plain, name); i >= 0 {
			return i
		}
	}
	return -1
}

// Header returns the first of the leading rows that is a header, and the rows below it. What stands
// above is a title. A header that is repeated further down, and comment lines, are left out.
func (t *Table) Header(isHeader func(Row) bool) (header Row, body []Row, found bool) {
	const deepest = 20
	at := slices.IndexFunc(t.Rows[:min(deepest, len(t.Rows))], isHeader)
	if at < 0 {
		return Row{}, nil, false
	}
	header = t.Rows[at]
	if at > 0 {
		t.Assumed = append(t.Assumed,
			fmt.Sprintf("the header is line %d, and what stands above it a title", header.Line))
	}
	body = slices.DeleteFunc(slices.Clone(t.Rows[at+1:]), func(r Row) bool {
		isComment := len(r.Fields) == 1 && strings.HasPrefix(r.Fields[0], "#")
		return isComment || slices.Equal(r.Fields, header.Fields)
	})
	return header, body, true
}

// CheckWidth refuses a row with more fields than the header, which a stray separator would shift in
// silence, and a header that names a column twice.
func (t *Table) CheckWidth(header Row, body []Row) error {
	seen := map[string]bool{}
	for i, name := range header.Fields {
		if name != "" && seen[strings.ToLower(name)] {
			return t.Errorf(header, i, "there are two columns %q", name)
		}
		seen[strings.ToLower(name)] = true
	}
	fields := len(header.Fields) * len(body)
	if err := limits.Check(fields, limits.Fields, "fields, the empty ones included"); err != nil {
		return fmt.Errorf("%s has %w", t.Name, err)
	}
	for _, row := range body {
		if len(row.Fields) > len(header.Fields) {
			const hint = "is a separator also used as a decimal mark, or in a name?"
			return t.Errorf(row, -1, "%d fields, and the header has %d; %s",
				len(row.Fields), len(header.Fields), hint)
		}
	}
	return nil
}

// Place names a cell in messages; column counts from 0, and may be −1 for the whole line.
func (t *Table) Place(row Row, column int) string {
	place := fmt.Sprintf("%s, line %d", t.Name, row.Line)
	if column >= 0 {
		place += fmt.Sprintf(", column %d", column+1)
	}
	return place
}

// Errorf reports a mistake at a cell.
func (t *Table) Errorf(row Row, column int, format string, args ...any) error {
	return usage.Errorf("%s: %w", t.Place(row, column), fmt.Errorf(format, args...))
}
