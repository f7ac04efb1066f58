package tabular

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// Excelize streams the values of a sheet. But it tells types, styles and merged ranges only after
// it has filled in the whole rectangle up to the farthest cell, so this file streams those.

// A sheetCell is what a sheet says of a cell besides its value.
type sheetCell struct {
	line, column int
	kind         string
	style        int
	hasFormula   bool
}

// A cellStyle is what matters of a style.
type cellStyle struct{ bold, date bool }

// A bookReader reads the sheets of one workbook.
type bookReader struct {
	*excelize.File
	archive *zip.Reader
	styles  map[int]cellStyle
}

// part opens a file of the archive, whose name may differ in case and in its slashes.
func (b *bookReader) part(name string) (io.ReadCloser, error) {
	for _, entry := range b.archive.File {
		if strings.EqualFold(strings.ReplaceAll(entry.Name, `\`, "/"), name) {
			return entry.Open()
		}
	}
	return nil, errors.New("the workbook lacks " + name)
}

// eachElement calls visit with the name and the attributes of each element of a part.
func (b *bookReader) eachElement(name string, visit func(xml.StartElement)) (err error) {
	part, err := b.part(name)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, part.Close()) }()
	decoder := xml.NewDecoder(part)
	// Only names and attributes in ASCII matter here.
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		if element, starts := token.(xml.StartElement); starts {
			visit(element)
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// related returns the part that the first fitting relationship of another part leads to.
func (b *bookReader) related(from, key, suffix string) (target string, err error) {
	dir, file := path.Split(from)
	err = b.eachElement(dir+"_rels/"+file+".rels", func(e xml.StartElement) {
		value := attribute(e, key)
		if target == "" && (value == suffix || strings.HasSuffix(value, "/"+suffix)) {
			target = strings.ReplaceAll(attribute(e, "Target"), `\`, "/")
		}
	})
	if absolute, is := strings.CutPrefix(target, "/"); is {
		return absolute, err
	}
	return path.Join(dir, target), err
}

func (b *bookReader) sheetPart(sheet string) (string, error) {
	main, err := b.related("", "Type", "officeDocument")
	if err != nil {
		return "", err
	}
	var id string
	err = b.eachElement(main, func(e xml.StartElement) {
		if e.Name.Local == "sheet" && attribute(e, "name") == sheet {
			id = attribute(e, "id")
		}
	})
	if err != nil {
		return "", err
	}
	return b.related(main, "Id", id)
}

// eachCell visits the cells of a sheet, and returns its merged ranges, such as "A2:A4".
func (b *bookReader) eachCell(sheet string, visit func(sheetCell)) (merged []string, err error) {
	part, err := b.sheetPart(sheet)
	if err != nil {
		return nil, err
	}
	var cell sheetCell
	pending := false
	flush := func() {
		if pending {
			visit(cell)
		}
		pending = false
	}
	err = b.eachElement(part, func(e xml.StartElement) {
		switch e.Name.Local {
		case "row":
			flush()
			cell = sheetCell{line: cell.line + 1, column: -1}
			if line, err := strconv.Atoi(attribute(e, "r")); err == nil {
				cell.line = line
			}
		case "c":
			flush()
			cell = sheetCell{line: cell.line, column: cell.column + 1, kind: attribute(e, "t")}
			if column, _, err := excelize.CellNameToCoordinates(attribute(e, "r")); err == nil {
				cell.column = column - 1
			}
			cell.style, _ = strconv.Atoi(attribute(e, "s")) // none is style 0
			pending = cell.column >= 0 && cell.column < excelize.MaxColumns
		case "f":
			cell.hasFormula = true
		case "mergeCell":
			merged = append(merged, attribute(e, "ref"))
		case "extLst": // which has formulas of its own
			flush()
		}
	})
	flush()
	return merged, err
}

var (
	// formatLiterals are the parts of a number format that stand for no part of the value.
	formatLiterals = regexp.MustCompile(`(?i)"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard`)
	// dateFormats are the ranges of the built-in formats of dates and times.
	dateFormats = [][2]int{{14, 22}, {27, 36}, {45, 47}, {50, 58}}
)

func (b *bookReader) style(index int) cellStyle {
	known, found := b.styles[index]
	if found {
		return known
	}
	if style, err := b.GetStyle(index); err == nil {
		known.bold = style.Font != nil && style.Font.Bold
		for _, formats := range dateFormats {
			known.date = known.date || style.NumFmt >= formats[0] && style.NumFmt <= formats[1]
		}
		if style.CustomNumFmt != nil {
			codes := formatLiterals.ReplaceAllString(*style.CustomNumFmt, "")
			known.date = strings.ContainsAny(strings.ToLower(codes), "ymdhs")
		}
	}
	b.styles[index] = known
	return known
}

// annotate marks a cell as bold, and rewrites it if its stored value only looks like a number.
func (b *bookReader) annotate(t *Table, row *Row, cell sheetCell) {
	field := row.At(cell.column)
	style := b.style(cell.style)
	isNumber := cell.kind == "" || cell.kind == "n"
	switch {
	case field == "" && cell.hasFormula && cell.kind != "str":
		name, _ := excelize.CoordinatesToCellName(cell.column+1, cell.line)
		field = uncalculated + name
	case field == "":
		return
	case cell.kind == "b":
		field = strings.ToUpper(strconv.FormatBool(field != "0"))
	case isNumber && style.date:
		field = b.date(field)
	case isNumber && strings.Contains(field, "."):
		t.stored[field] = true
	}
	row.set(cell.column, field, style.bold)
}

// uncalculated stands, with the cell's name, for a formula that has no stored value. It is no
// number, so it stops the reading only if the cell is needed.
const uncalculated = "=uncalculated formula in "

func (b *bookReader) date(serial string) string {
	days, _ := strconv.ParseFloat(serial, 64)
	properties, _ := b.GetWorkbookProps()
	date, err := excelize.ExcelDateToTime(days, properties.Date1904 != nil && *properties.Date1904)
	if err != nil {
		return "date " + serial
	}
	return strings.TrimSuffix(date.Format(time.DateTime), " 00:00:00")
}
