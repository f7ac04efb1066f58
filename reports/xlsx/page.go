package xlsx

import (
	"bytes"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

// A page is a sheet of running text in one wide column.
type page struct {
	*book
	sheet string
	row   int // the last one used
}

func (b *book) newPage(label, description string) *page {
	sheet := b.newSheet(label, description)
	b.check(b.file.SetColWidth(sheet, "A", "A", textWidth))
	b.plainView(sheet)
	return &page{book: b, sheet: sheet}
}

// text writes the sheet with the whole report, and on the way a sheet for each table.
func (b *book) text(doc *reports.Document) {
	p := b.newPage(textSheet, "The whole report, with links to its tables.")
	p.write(doc.Title, look{bold: true, size: 15})
	for _, section := range doc.Sections {
		p.row++
		p.write(section.Title, look{bold: true, size: 13})
		for block := range section.Flat() {
			p.block(block)
		}
	}
}

func (p *page) write(text string, l look) {
	p.row++
	l.wrap = true
	p.set(p.sheet, 1, p.row, text, l)
	p.fitRow(p.sheet, p.row, linesOf(text, textWidth)*max(1, l.size/10))
}

// linkRow makes the first cell of the last row a link to a sheet.
func (p *page) linkRow(sheet string) {
	p.check(p.file.SetCellHyperLink(p.sheet, p.address(1, p.row), "'"+sheet+"'!A1", "Location"))
}

// link keeps the caption in a row of its own, since LibreOffice does not wrap a link.
func (p *page) link(label, caption, sheet string) {
	p.write(label, look{link: true})
	p.linkRow(sheet)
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
		p.write(string(b), look{tint: layout.CommandTint})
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
	p := b.newPage(figureSheet, "Every figure, with its caption.")
	const zoom = 1.3
	for _, figure := range figures {
		p.write(figure.Label+". "+figure.Caption, look{})
		var picture bytes.Buffer
		b.check(charts.RenderPNG(&picture, figure))
		// A picture floats above the cells, so rows are left empty for it.
		first := p.row + 1
		for range int(figure.Height.Points()*zoom/lineHeight) + 2 {
			p.row++
			b.fitRow(p.sheet, p.row, 1)
		}
		scale := zoom * 96 / charts.DPI // a sheet has 96 pixels to the inch
		b.check(b.file.AddPictureFromBytes(p.sheet, b.address(1, first), &excelize.Picture{
			Extension: ".png",
			File:      picture.Bytes(),
			Format: &excelize.GraphicOptions{
				AltText:     figure.Label,
				ScaleX:      scale,
				ScaleY:      scale,
				Positioning: "oneCell",
			},
		}))
	}
}
