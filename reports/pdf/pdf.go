// Package pdf renders a report as an A4 PDF, with embedded fonts and vector figures.
//
// Blocks are first cut into strips, which are never split; the strips are then dealt onto pages, and drawn.
// All lengths are in points.
package pdf

import (
	"fmt"
	"io"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

const (
	shortSide, longSide = 595.28, 841.89
	sideMargin          = 44
	topMargin           = 40
	bottomMargin        = 46
)

// A strip is a piece of a block across the whole width of its frame.
type strip struct {
	height   float64
	draw     func(x, y float64) // from its top left corner; nil for a gap, which a page break swallows
	withNext bool               // no page break after it
	newPage  bool               // a page break before it, unless that leaves the page nearly empty
	repeat   []strip            // comes first if the strip opens a page, as a table's head does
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
	width, height := shortSide, longSide
	if landscape {
		width, height = height, width
	}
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

	var pages []page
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
	pages = append(pages, paginate(flow, landscape)...)

	for i, pg := range pages {
		room := frameOf(pg.landscape)
		p.addPage(room.width+2*sideMargin, room.height+topMargin+bottomMargin)
		p.stack(pg.strips(), sideMargin, topMargin)

		footer, y := style{typeface.Sans, 7, grey}, topMargin+room.height+22
		p.text(sideMargin, y, footer, doc.Footer)
		p.textRight(sideMargin+room.width, y, footer, fmt.Sprintf("Page %d of %d", i+1, len(pages)))
	}
	return p.pdf.Output(w)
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
