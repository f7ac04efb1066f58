package tabular

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

func parseWorkbook(name string, content []byte, o Options) (tables []*Table, err error) {
	if unpackedSize(content) > limits.Unpacked {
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
	fields := 0 // the limit holds for all sheets together
	for _, sheet := range sheets {
		t := &Table{
			Name:    name + ", sheet " + sheet,
			Sheet:   sheet,
			decimal: o.Decimal,
			fields:  fields,
		}
		if err := t.eachRow(book, excelize.Options{RawCellValue: true}, t.add); err != nil {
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

// unpackedSize adds up what an archive declares. Package zip refuses an entry that turns out
// larger.
func unpackedSize(content []byte) (size float64) {
	archive, _ := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if archive == nil {
		return 0 // excelize explains what is wrong with it
	}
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
