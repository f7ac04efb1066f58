// Package xlsx renders a report as a workbook. It opens on the report's first paragraphs and a list
// of its sheets: one with the whole text, one for each table, one for the figures, and one for each
// dataset.
package xlsx

import (
	"bytes"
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
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

const (
	frontSheet  = "Report"
	textSheet   = "Text"
	figureSheet = "Figures"
	textWidth   = 100 // characters
	lineHeight  = 15  // points
)

// A book is a workbook under construction. It keeps the first error, so that each step need not return one.
type book struct {
	file   *excelize.File
	styles map[look]int
	listed []listing
	err    error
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

	text := &page{book: b, sheet: b.newSheet(textSheet, "The whole report, with links to its tables.")}
	text.prepare()
	text.write(doc.Title, look{bold: true, size: 15})
	for _, section := range doc.Sections {
		text.row++
		text.write(section.Title, look{bold: true, size: 13})
		for block := range section.Flat() {
			text.block(block)
		}
	}
	b.figures(reports.Find[*reports.Figure](doc))
	for _, dataset := range doc.Datasets {
		b.dataset(dataset)
	}
	b.front(doc)
	if b.err != nil {
		return b.err
	}
	// excelize lists the picture types in the order of a map; sorted, equal results give equal bytes.
	types := b.file.ContentTypes.Defaults
	sort.Slice(types, func(i, j int) bool { return types[i].Extension < types[j].Extension })
	return b.file.Write(w)
}

// newSheet adds a sheet under the nearest name that Excel allows and the book lacks. The
// front sheet lists it with its description.
func (b *book) newSheet(label, description string) string {
	runes := []rune(strings.Join(strings.FieldsFunc(label, func(r rune) bool { return strings.ContainsRune(` :\/?*[]'`, r) }), " "))
	stem := cmp.Or(string(runes[:min(len(runes), 26)]), "Sheet")
	name := stem
	for n := 2; slices.ContainsFunc(b.file.GetSheetList(), func(s string) bool { return strings.EqualFold(s, name) }); n++ {
		name = fmt.Sprintf("%s %d", stem, n)
	}
	_, err := b.file.NewSheet(name)
	b.check(err)
	b.listed = append(b.listed, listing{name, description})
	return name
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

func linesOf(text string, width float64) float64 {
	return max(1, math.Ceil(float64(utf8.RuneCountInString(text))*1.05/width))
}

// A page is a sheet of running text in one wide column.
type page struct {
	*book
	sheet string
	row   int // the last one used
}

func (p *page) prepare() {
	p.check(p.file.SetColWidth(p.sheet, "A", "A", textWidth))
	p.plainView(p.sheet)
}

// plainView hides the grid, and prints the sheet one page wide.
func (b *book) plainView(sheet string) {
	b.check(b.file.SetSheetView(sheet, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	b.check(b.file.SetSheetProps(sheet, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.check(b.file.SetPageLayout(sheet, &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToHeight: new(0)}))
}

func (p *page) write(text string, l look) {
	p.row++
	l.wrap = true
	p.set(p.sheet, 1, p.row, text, l)
	p.fitRow(p.sheet, p.row, linesOf(text, textWidth)*max(1, l.size/10))
}

// link keeps the caption in a row of its own, since LibreOffice does not wrap a link.
func (p *page) link(label, caption, sheet string) {
	p.write(label, look{link: true})
	p.check(p.file.SetCellHyperLink(p.sheet, p.address(1, p.row), "'"+sheet+"'!A1", "Location"))
	if caption != "" {
		p.write(caption, look{grey: true})
	}
}

func (p *page) block(block reports.Block) {
	switch b := block.(type) {
	case reports.Paragraph:
		p.write(strings.TrimSpace(b.Lead+" "+b.Text), look{})
	case reports.List:
		for _, item := range b {
			p.write("• "+strings.TrimSpace(item.Lead+" "+item.Text), look{})
		}
	case reports.Command:
		p.write(string(b), look{tint: "F2F2F2"})
	case *reports.Table:
		p.link(b.Label, b.Caption, p.table(b))
	case *reports.Figure:
		p.link(b.Label, b.Caption, figureSheet)
	}
}

func (b *book) figures(figures []*reports.Figure) {
	if len(figures) == 0 {
		return
	}
	p := &page{book: b, sheet: b.newSheet(figureSheet, "Every figure, with its caption.")}
	p.prepare()
	const zoom = 1.3
	for _, figure := range figures {
		p.write(figure.Label+". "+figure.Caption, look{})
		var picture bytes.Buffer
		b.check(charts.RenderPNG(&picture, figure))
		first := p.row + 1
		for range int(figure.Height.Points()*zoom/lineHeight) + 2 {
			p.row++
			b.fitRow(p.sheet, p.row, 1)
		}
		scale := zoom * 96 / charts.DPI
		b.check(b.file.AddPictureFromBytes(p.sheet, b.address(1, first), &excelize.Picture{
			Extension: ".png", File: picture.Bytes(),
			Format: &excelize.GraphicOptions{AltText: figure.Label, ScaleX: scale, ScaleY: scale, Positioning: "oneCell"},
		}))
	}
}
