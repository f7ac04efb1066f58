package tabular

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/usage"
)

// A Table is the rows of a text file or a sheet that are not blank, with their fields trimmed.
type Table struct {
	Name    string // for messages
	Sheet   string
	Rows    []Row
	Assumed []string

	decimal   string // "point" or "comma", once known
	separator rune
}

// A Row knows the line that it came from.
type Row struct {
	Line   int
	Fields []string
}

// At returns a field, or "" if the row has no such column.
func (r Row) At(column int) string {
	if column < 0 || column >= len(r.Fields) {
		return ""
	}
	return r.Fields[column]
}

// Parse returns the table of a text file, or one for each sheet of a workbook that has any rows.
func Parse(name string, content []byte, o Options) (tables []*Table, err error) {
	switch {
	case bytes.HasPrefix(content, []byte("PK\x03\x04")):
		tables, err = parseWorkbook(name, content, o)
	case bytes.HasPrefix(content, []byte("\xd0\xcf\x11\xe0")):
		err = usage.Errorf("%s is an old or encrypted Excel file; save it as XLSX or CSV", name)
	default:
		tables = make([]*Table, 1)
		tables[0], err = parseText(name, content, o)
	}
	if tables = slices.DeleteFunc(tables, func(t *Table) bool { return t == nil || len(t.Rows) == 0 }); err == nil && len(tables) == 0 {
		err = usage.Errorf("%s has no rows", name)
	}
	return tables, err
}

var defused = regexp.MustCompile(`^'+[=+\-@\t\r]`)

func (t *Table) add(line int, fields []string) {
	for i, field := range fields {
		if fields[i] = strings.TrimFunc(field, unicode.IsSpace); defused.MatchString(fields[i]) {
			fields[i] = fields[i][1:]
		}
	}
	for len(fields) > 0 && fields[len(fields)-1] == "" {
		fields = fields[:len(fields)-1]
	}
	if len(fields) > 0 {
		t.Rows = append(t.Rows, Row{line, fields})
	}
}

func parseWorkbook(name string, content []byte, o Options) (tables []*Table, err error) {
	book, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{UnzipSizeLimit: 4 * largestFile})
	if err != nil {
		return nil, usage.Errorf("%s is not a workbook: %w", name, err)
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	sheets := book.GetSheetList()
	if o.Sheet != "" {
		sheet, err := usage.PickName("sheet", o.Sheet, sheets)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		sheets = []string{sheet}
	}
	for _, sheet := range sheets {
		rows, err := book.GetRows(sheet, excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, usage.Errorf("%s, sheet %s: %w", name, sheet, err)
		}
		t := &Table{Name: name + ", sheet " + sheet, Sheet: sheet, decimal: o.Decimal}
		for i, fields := range rows {
			t.add(i+1, fields)
		}
		tables = append(tables, t)
	}
	return tables, nil
}

// excelHint is the line with which Excel can be told the separator.
var excelHint = regexp.MustCompile(`(?i)^"?sep=(.)"?\n`)

func parseText(name string, content []byte, o Options) (*Table, error) {
	text, assumed, err := Decode(name, content, o.Encoding)
	if err != nil {
		return nil, err
	}
	t := &Table{Name: name, decimal: o.Decimal, separator: separators[o.Separator]}
	if assumed != "" {
		t.Assumed = append(t.Assumed, assumed)
	}
	if hint := excelHint.FindStringSubmatch(text); hint != nil {
		t.separator, text = cmp.Or(t.separator, rune(hint[1][0])), text[len(hint[0])-1:]
	}
	if t.separator == 0 {
		chosen := detectSeparator(text)
		t.separator, t.Assumed = separators[chosen], append(t.Assumed, "separator "+chosen+" (--separator)")
	}
	return t, t.split(text)
}

// detectSeparator takes the first separator that most of the leading lines have. Commas come late, since they may
// be decimal ones, and spaces last, since names have them. A comma or semicolon must also cut lines evenly.
func detectSeparator(text string) string {
	sample := text[:min(len(text), 1<<16)]
	best, bestShare := "space", 0.0
	for _, name := range []string{"tab", "semicolon", "pipe", "comma"} {
		trial := Table{separator: separators[name]}
		_ = trial.split(sample) // the sample may end inside a quotation
		rows, cut, wellCut := trial.Rows[:min(len(trial.Rows), 200)], 0.0, 0.0
		for i, row := range rows {
			if len(row.Fields) > 1 {
				cut++
				if len(row.Fields) == len(rows[max(0, i-1)].Fields) {
					wellCut++
				}
			}
		}
		// The header has the separator too, and no decimal commas: so the true one cuts the most lines.
		if share := (cut + wellCut/1000) / float64(max(1, len(rows))); share >= 0.5 && share > bestShare+0.002 {
			best, bestShare = name, share
		}
	}
	if best == "comma" && spacedDecimalCommas.MatchString(sample) {
		return "space"
	}
	return best
}

var spacedDecimalCommas = regexp.MustCompile(`^(\s*-?\d+(,\d+)?([eE][-+]?\d+)? +-?\d+,\d+([eE][-+]?\d+)?\s)`)

func (t *Table) split(text string) error {
	if t.separator == ' ' {
		for i, line := range strings.Split(text, "\n") {
			t.add(i+1, strings.Fields(line))
		}
		return nil
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = t.separator, -1, t.separator != '\t'
	for {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return usage.Errorf("%s: %w", t.Name, err)
		}
		line, _ := reader.FieldPos(0)
		t.add(line, fields)
	}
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
	for _, name := range names {
		if i := slices.IndexFunc(r.Fields, func(field string) bool { return Plain(field) == name }); i >= 0 {
			return i
		}
	}
	return -1
}

// Header returns the first of the leading rows that is a header, and the rows below it. What stands above is a
// title. A header that is repeated further down, and comment lines, are left out.
func (t *Table) Header(isHeader func(Row) bool) (header Row, body []Row, found bool) {
	const deepest = 20
	at := slices.IndexFunc(t.Rows[:min(deepest, len(t.Rows))], isHeader)
	if at < 0 {
		return Row{}, nil, false
	}
	if header = t.Rows[at]; at > 0 {
		t.Assumed = append(t.Assumed, fmt.Sprintf("the header is line %d, and what stands above it a title", header.Line))
	}
	return header, slices.DeleteFunc(slices.Clone(t.Rows[at+1:]), func(r Row) bool {
		return slices.Equal(r.Fields, header.Fields) || len(r.Fields) == 1 && strings.HasPrefix(r.Fields[0], "#")
	}), true
}

// CheckWidth refuses a row with more fields than the header, which a stray separator would shift in silence, and
// a header that names a column twice.
func (t *Table) CheckWidth(header Row, body []Row) error {
	for i, name := range header.Fields {
		if name != "" && slices.ContainsFunc(header.Fields[:i], func(other string) bool { return strings.EqualFold(name, other) }) {
			return t.Errorf(header, i, "there are two columns %q", name)
		}
	}
	for _, row := range body {
		if len(row.Fields) > len(header.Fields) {
			return t.Errorf(row, -1, "%d fields, and the header has %d; is a separator also used as a decimal mark, or in a name?", len(row.Fields), len(header.Fields))
		}
	}
	return nil
}
