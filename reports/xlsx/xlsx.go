// Package xlsx renders a report as a workbook. It opens on the report's first paragraphs and a list
// of its sheets: one with the whole text, one for each table, one for the figures, and one for each
// dataset.
//
// Numbers are stored as numbers, at full precision, and text is never read as a formula. Each
// verdict has a column of its own, so that a filter can pick it.
package xlsx

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

const (
	frontSheet  = "Report"
	textSheet   = "Text"
	figureSheet = "Figures"
	textWidth   = 100 // characters
	lineHeight  = 15  // points
)

// A book is a workbook under construction. It keeps the first error, so that each step need not
// return one.
type book struct {
	file     *excelize.File
	styles   map[look]int
	listed   []listing
	streamed int // sheets
	err      error
}

func (b *book) check(err error) { b.err = cmp.Or(b.err, err) }

// Render writes the document.
func Render(w io.Writer, doc *reports.Document) (err error) {
	if err := layout.Check(doc); err != nil {
		return err
	}
	b := &book{file: excelize.NewFile(), styles: map[look]int{}}
	defer func() { err = errors.Join(err, b.file.Close()) }()
	b.check(b.file.SetSheetName("Sheet1", frontSheet))
	b.check(b.file.SetDocProps(&excelize.DocProperties{Title: doc.Title, Creator: "Antipode"}))

	b.text(doc)
	b.figures(reports.Find[*reports.Figure](doc))
	for _, dataset := range doc.Datasets {
		b.dataset(dataset)
	}
	b.front(doc)
	if b.err != nil {
		return b.err
	}
	// excelize lists the picture types in the order of a map; sorted, equal results give equal
	// bytes.
	types := b.file.ContentTypes.Defaults
	sort.Slice(types, func(i, j int) bool { return types[i].Extension < types[j].Extension })
	return b.write(w)
}

// newSheet adds a sheet under the nearest name that Excel allows and the book lacks. The
// front sheet lists it with its description.
func (b *book) newSheet(label, description string) string {
	const longestStem = 26 // Excel allows 31 characters, and a number may follow
	separates := func(r rune) bool { return strings.ContainsRune(` :\/?*[]'`, r) }
	runes := []rune(strings.Join(strings.FieldsFunc(label, separates), " "))
	stem := cmp.Or(string(runes[:min(len(runes), longestStem)]), "Sheet")
	name := stem
	for n := 2; b.hasSheet(name); n++ {
		name = fmt.Sprintf("%s %d", stem, n)
	}
	_, err := b.file.NewSheet(name)
	b.check(err)
	b.listed = append(b.listed, listing{name, description})
	return name
}

// hasSheet ignores letter case, as Excel does.
func (b *book) hasSheet(name string) bool {
	return slices.ContainsFunc(b.file.GetSheetList(), func(sheet string) bool {
		return strings.EqualFold(sheet, name)
	})
}

// address names a cell by its column and row, both from 1.
func (b *book) address(column, row int) string {
	name, err := excelize.CoordinatesToCellName(column, row)
	b.check(err)
	return name
}

// set stores a value. A string is stored as one, so it is never read as a formula.
func (b *book) set(sheet string, column, row int, value any, l look) {
	cell := b.address(column, row)
	b.check(b.file.SetCellValue(sheet, cell, value))
	b.check(b.file.SetCellStyle(sheet, cell, cell, b.style(l)))
}

// fitRow makes a row high enough for wrapped text, which spreadsheets do not do on opening a file.
func (b *book) fitRow(sheet string, row int, lines float64) {
	b.check(b.file.SetRowHeight(sheet, row, min(lines*lineHeight, excelize.MaxRowHeight)))
}

// linesOf estimates the lines that text takes in a column of so many characters.
func linesOf(text string, width float64) float64 {
	return max(1, math.Ceil(float64(utf8.RuneCountInString(text))*1.05/width))
}

// plainView hides the grid, and prints the sheet one page wide.
func (b *book) plainView(sheet string) {
	b.check(b.file.SetSheetView(sheet, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	b.check(b.file.SetSheetProps(sheet, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.check(b.file.SetPageLayout(sheet, &excelize.PageLayoutOptions{
		Orientation: new("landscape"),
		FitToHeight: new(0), // as many pages as it takes
	}))
}
