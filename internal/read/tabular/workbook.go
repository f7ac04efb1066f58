package tabular

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

var (
	workbook    = container{signature: "PK\x03\x04", unpack: unpackWorkbook}
	oldWorkbook = container{
		signature: "\xd0\xcf\x11\xe0",
		unpack: func(name string, _ []byte, _ Options) ([]*Table, error) {
			return nil, usage.Errorf(
				"%s is an old or encrypted Excel file; save it as XLSX or CSV", name)
		},
	}
)

// IsWorkbook tells a workbook from any other content, other zip archives included.
func IsWorkbook(content []byte) bool {
	if !bytes.HasPrefix(content, []byte(workbook.signature)) {
		return false
	}
	archive, _ := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	return archive != nil && slices.ContainsFunc(archive.File, func(entry *zip.File) bool {
		return strings.EqualFold(entry.Name, "[Content_Types].xml") ||
			strings.HasPrefix(entry.Name, "xl/worksheets/")
	})
}

func unpackWorkbook(name string, content []byte, o Options) (tables []*Table, err error) {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if archive == nil {
		return nil, usage.Errorf("%s is not a workbook: %w", name, err)
	}
	if unpackedSize(archive) > limits.Unpacked {
		return nil, limits.TooLarge(name+", unpacked,", limits.Unpacked)
	}
	options := excelize.Options{UnzipSizeLimit: limits.Unpacked}
	book, err := excelize.OpenReader(bytes.NewReader(content), options)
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
	reader := &bookReader{File: book, archive: archive, styles: map[int]cellStyle{}}
	fields := 0 // the limit holds for all sheets together
	for _, sheet := range sheets {
		t := &Table{
			Name:    name + ", sheet " + sheet,
			Sheet:   sheet,
			decimal: o.Decimal,
			fields:  fields,
			stored:  map[string]bool{},
		}
		if err := reader.fill(t); err != nil {
			return nil, err
		}
		if o.CellFormats {
			if err := t.eachRow(book, excelize.Options{}, t.addShown); err != nil {
				return nil, err
			}
		}
		tables = append(tables, t)
		fields = t.fields
	}
	return tables, nil
}

// fill reads the sheet of a table.
func (b *bookReader) fill(t *Table) error {
	var rows []Row
	before := t.fields
	raw := excelize.Options{RawCellValue: true}
	err := t.eachRow(b.File, raw, func(line int, fields []string) error {
		if len(fields) > 0 {
			rows = append(rows, Row{Line: line, Fields: fields})
		}
		return t.spend(line, len(fields))
	})
	if err != nil || len(rows) == 0 {
		return err
	}
	t.fields = before // they are counted again as they are added
	merged, err := b.eachCell(t.Sheet, func(cell sheetCell) {
		if i, found := rowAt(rows, cell.line); found && cell.column < len(rows[i].Fields) {
			b.annotate(t, &rows[i], cell)
		}
	})
	if err != nil {
		return usage.Errorf("%s: %w", t.Name, err)
	}
	return t.addSpanned(rows, mergedSpans(rows, merged))
}

// rowAt returns the index of the row on a line, or else of the next one.
func rowAt(rows []Row, line int) (index int, found bool) {
	return slices.BinarySearchFunc(rows, line, func(r Row, line int) int {
		return cmp.Compare(r.Line, line)
	})
}

func mergedSpans(rows []Row, ranges []string) (spans []span) {
	for _, merged := range ranges {
		from, to, _ := strings.Cut(merged, ":")
		left, firstLine, fromErr := excelize.CellNameToCoordinates(from)
		right, lastLine, toErr := excelize.CellNameToCoordinates(to)
		top, found := rowAt(rows, firstLine)
		if fromErr != nil || toErr != nil || !found || right < left {
			continue
		}
		after, _ := rowAt(rows, lastLine+1)
		spans = append(spans,
			span{top: top, bottom: after - 1, left: left - 1, right: right - 1, row: top})
	}
	return spans
}

// unpackedSize adds up what an archive declares. Package zip refuses an entry that turns out
// larger.
func unpackedSize(archive *zip.Reader) (size float64) {
	for _, entry := range archive.File {
		size += float64(entry.UncompressedSize64)
	}
	return size
}

func (t *Table) addShown(line int, fields []string) error {
	if t.shown == nil {
		t.shown = map[int][]string{}
	}
	if len(fields) > 0 {
		t.shown[line] = fields
	}
	return nil
}

// Padded returns a number with the trailing zeros that its cell's format gives it, such as 0.50 or
// 0.00E+00, since they tell its precision. A format that hides digits is ignored.
func (t *Table) Padded(number string, row Row, column int) string {
	shown := Row{Fields: t.shown[row.Line]}.At(column)
	stored, storedErr := strconv.ParseFloat(number, 64)
	value, shownErr := strconv.ParseFloat(shown, 64)
	if storedErr != nil || shownErr != nil || value != stored || len(shown) <= len(number) {
		return number
	}
	return shown
}

// eachRow goes row by row, since one far cell stands for thousands of empty ones.
func (t *Table) eachRow(
	book *excelize.File,
	o excelize.Options,
	visit func(line int, fields []string) error,
) (err error) {
	rows, err := book.Rows(t.Sheet)
	if err != nil {
		return usage.Errorf("%s: %w", t.Name, err)
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	for line := 1; rows.Next(); line++ {
		fields, err := rows.Columns(o)
		if err == nil && line > excelize.TotalRows {
			err = excelize.ErrMaxRows
		}
		if err != nil {
			return t.Errorf(Row{Line: line}, -1, "%w", err)
		}
		if err := visit(line, fields); err != nil {
			return err
		}
	}
	if err := rows.Error(); err != nil {
		return usage.Errorf("%s: %w", t.Name, err)
	}
	return nil
}
