// Package pdf renders a report as an A4 PDF, with embedded fonts and vector figures.
//
// [Render] writes a whole document, and [RenderFigure] one figure for use in a paper. Equal
// documents give equal bytes. A long table repeats its head on each page; a wide one is set
// smaller, and then split. The fonts cover Latin, Greek and Cyrillic, and any other character shows
// as its code point. Datasets are left out.
package pdf

// Blocks are first cut into strips, which are never split; the strips are then dealt onto pages,
// and drawn. All lengths are in points.

import (
	"fmt"
	"io"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

const (
	shortSide    = 595.28
	longSide     = 841.89
	sideMargin   = 44
	topMargin    = 40
	bottomMargin = 46
)

// A strip is a piece of a block across the whole width of its frame.
type strip struct {
	height float64
	// draw starts from the top left corner. It is nil for a gap, which a page break swallows.
	draw     func(x, y float64)
	withNext bool    // no page break after it
	newPage  bool    // a page break before it, unless that leaves the page nearly empty
	repeat   []strip // comes first if the strip opens a page, as a table's head does
	bookmark *bookmark
}

type bookmark struct {
	title string
	level int
}

func gap(height float64) strip { return strip{height: height} }

func heightOf(strips []strip) (height float64) {
	for _, s := range strips {
		height += s.height
	}
	return height
}

// A frame is the room that a page offers.
type frame struct{ width, height float64 }

func frameOf(landscape bool) frame {
	if landscape {
		return frameWithin(longSide, shortSide)
	}
	return frameWithin(shortSide, longSide)
}

func frameWithin(width, height float64) frame {
	return frame{width - 2*sideMargin, height - topMargin - bottomMargin}
}

// Render writes the document.
func Render(w io.Writer, doc *reports.Document) error {
	if err := layout.Check(doc); err != nil {
		return err
	}
	p := newPen()
	p.pdf.SetTitle(doc.Title, true)
	p.pdf.SetSubject(doc.Subtitle, true)

	pages := p.pages(doc)
	for i, pg := range pages {
		room := frameOf(pg.landscape)
		p.addPage(room.width+2*sideMargin, room.height+topMargin+bottomMargin)
		p.stack(pg.strips(), sideMargin, topMargin)

		y := topMargin + room.height + 22
		number := fmt.Sprintf("Page %d of %d", i+1, len(pages))
		p.text(sideMargin, y, footerStyle, doc.Footer)
		p.textRight(sideMargin+room.width, y, footerStyle, number)
	}
	return p.pdf.Output(w)
}

// pages lays a document out. Sections flow on from one another until the orientation changes.
func (p *pen) pages(doc *reports.Document) (pages []page) {
	flow := p.titleBlock(doc, frameOf(false))
	landscape := false
	for _, section := range doc.Sections {
		if section.Landscape != landscape {
			pages = append(pages, paginate(flow, landscape)...)
			flow = nil
			landscape = section.Landscape
		}
		strips := p.section(section, frameOf(landscape))
		strips[0].newPage = section.NewPage
		flow = append(flow, strips...)
	}
	return append(pages, paginate(flow, landscape)...)
}

// RenderFigure writes one figure on a page of its own size.
func RenderFigure(w io.Writer, figure *reports.Figure) error {
	p := newPen()
	p.pdf.SetTitle(figure.Label, true)
	p.addPage(figure.Width.Points(), figure.Height.Points())
	p.drawFigure(figure, 0, 0, 1)
	return p.pdf.Output(w)
}

// stack draws strips one below the other.
func (p *pen) stack(strips []strip, x, y float64) {
	for _, s := range strips {
		if s.bookmark != nil {
			p.bookmark(*s.bookmark, y)
		}
		if s.draw != nil {
			s.draw(x, y)
		}
		y += s.height
	}
}
