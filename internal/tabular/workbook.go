package tabular

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/limits"
	"github.com/antipode-bench/antipode/internal/usage"
)

func parseWorkbook(name string, content []byte, o Options) (tables []*Table, err error) {
	if unpackedSize(content) > limits.Unpacked {
		return nil, limits.TooLarge(name+", unpacked,", limits.Unpacked)
	}
	book, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{UnzipSizeLimit: limits.Unpacked})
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
	fields := 0
	for _, sheet := range sheets {
		t := &Table{Name: name + ", sheet " + sheet, Sheet: sheet, decimal: o.Decimal, fields: fields}
		if err := t.readSheet(book); err != nil {
			return nil, err
		}
		tables, fields = append(tables, t), t.fields
	}
	return tables, nil
}

// unpackedSize adds up what an archive declares. Package zip refuses an entry that turns out larger.
func unpackedSize(content []byte) (size float64) {
	if archive, _ := zip.NewReader(bytes.NewReader(content), int64(len(content))); archive != nil { // excelize explains a bad one
		for _, entry := range archive.File {
			size += float64(entry.UncompressedSize64)
		}
	}
	return size
}

// readSheet goes row by row, since one far cell stands for thousands of empty ones.
func (t *Table) readSheet(book *excelize.File) (err error) {
	rows, err := book.Rows(t.Sheet)
	if err != nil {
		return usage.Errorf("%s: %w", t.Name, err)
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	for line := 1; rows.Next(); line++ {
		fields, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err == nil && line > excelize.TotalRows {
			err = excelize.ErrMaxRows
		}
		if err != nil {
			return t.Errorf(Row{Line: line}, -1, "%w", err)
		}
		if err := t.add(line, fields); err != nil {
			return err
		}
	}
	if err := rows.Error(); err != nil {
		return usage.Errorf("%s: %w", t.Name, err)
	}
	return nil
}
