package xlsx

import (
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

// A listing is a sheet, as the front sheet names it.
type listing struct{ sheet, description string }

// The widths of the front sheet's two columns, in characters.
const (
	leadWidth = 30
	bodyWidth = 95
)

// front writes the sheet that the workbook opens on. Call it last, when all sheets are known.
func (b *book) front(doc *reports.Document) {
	b.check(b.file.SetColWidth(frontSheet, "A", "A", leadWidth))
	b.check(b.file.SetColWidth(frontSheet, "B", "B", bodyWidth))
	b.plainView(frontSheet)

	p := &page{book: b, sheet: frontSheet}
	p.across(doc.Title, look{bold: true, size: 15})
	p.across(doc.Subtitle, look{grey: true})
	for _, notice := range doc.Notices {
		p.across(notice, look{bold: true, tint: layout.Tint(reports.Unsure)})
	}
	p.row++
	for _, paragraph := range openingParagraphs(doc) {
		p.pair(paragraph.Lead, look{bold: true}, paragraph.Text)
	}
	p.row++
	p.across("Sheets", look{bold: true, size: 13})
	for _, l := range b.listed {
		p.pair(l.sheet, look{link: true}, l.description)
		p.linkRow(l.sheet)
	}
}

// openingParagraphs returns those that stand before the first table or figure.
func openingParagraphs(doc *reports.Document) (paragraphs []reports.Paragraph) {
	if len(doc.Sections) == 0 {
		return nil
	}
	for block := range doc.Sections[0].Flat() {
		paragraph, isText := block.(reports.Paragraph)
		if !isText {
			break
		}
		paragraphs = append(paragraphs, paragraph)
	}
	return paragraphs
}

// across writes a row that spans both columns.
func (p *page) across(text string, l look) {
	p.row++
	l.wrap = true
	p.set(p.sheet, 1, p.row, text, l)
	p.check(p.file.MergeCell(p.sheet, p.address(1, p.row), p.address(2, p.row)))
	p.fitRow(p.sheet, p.row, linesOf(text, leadWidth+bodyWidth)*max(1, l.size/10))
}

// pair writes a row with a lead in the first column, and its text in the second.
func (p *page) pair(lead string, l look, text string) {
	p.row++
	l.wrap = true
	p.set(p.sheet, 1, p.row, lead, l)
	p.set(p.sheet, 2, p.row, text, look{wrap: true})
	p.fitRow(p.sheet, p.row, max(linesOf(lead, leadWidth), linesOf(text, bodyWidth)))
}

// sentenceEnd does not match after "Fig." or "et al.", where no capital follows.
var sentenceEnd = regexp.MustCompile(`\. \p{Lu}`)

// opening returns a caption up to the end of its first sentence that says something.
func opening(caption string) string {
	const leastLength = 25
	for _, end := range sentenceEnd.FindAllStringIndex(caption, -1) {
		if end[0] >= leastLength {
			return caption[:end[0]+1]
		}
	}
	return strings.TrimSpace(caption)
}
