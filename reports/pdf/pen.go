package pdf

import (
	"image/color"
	"strconv"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

var (
	black = color.NRGBA{A: 255}
	grey  = color.NRGBA{95, 95, 95, 255}
)

type style struct {
	face   typeface.Face
	size   float64
	colour color.NRGBA
}

// A pen measures and draws on one document. y grows downwards.
type pen struct {
	pdf    *fpdf.Fpdf
	loaded map[typeface.Face]bool
}

func newPen() *pen {
	pdf := fpdf.New("P", "pt", "A4", "")
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCreator("Antipode", true)
	pdf.SetLang("en")
	// A fixed date and order, so that equal results give equal bytes.
	pdf.SetCreationDate(time.Unix(0, 0).UTC())
	pdf.SetModificationDate(time.Unix(0, 0).UTC())
	pdf.SetCatalogSort(true)
	return &pen{pdf: pdf, loaded: map[typeface.Face]bool{}}
}

func (p *pen) addPage(width, height float64) {
	p.pdf.AddPageFormat("P", fpdf.SizeType{Wd: width, Ht: height})
}

func (p *pen) use(s style) {
	if !p.loaded[s.face] {
		p.pdf.AddUTF8FontFromBytes(string(s.face), "", s.face.TTF())
		p.loaded[s.face] = true
	}
	p.pdf.SetFont(string(s.face), "", s.size)
}

func (p *pen) width(s style, text string) float64 {
	p.use(s)
	return p.pdf.GetStringWidth(s.face.Printable(text))
}

// text draws from x on the baseline y.
func (p *pen) text(x, y float64, s style, text string) {
	if text == "" {
		return
	}
	p.use(s)
	p.pdf.SetTextColor(rgb(s.colour))
	p.pdf.Text(x, y, s.face.Printable(text))
}

// textRight draws up to x.
func (p *pen) textRight(x, y float64, s style, text string) {
	p.text(x-p.width(s, text), y, s, text)
}

func (p *pen) rule(x, y, length, thickness float64, colour color.NRGBA) {
	p.pdf.SetDrawColor(rgb(colour))
	p.pdf.SetLineWidth(thickness)
	p.pdf.Line(x, y, x+length, y)
}

// shade fills a rectangle with an RRGGBB colour.
func (p *pen) shade(x, y, width, height float64, tint string) {
	value, err := strconv.ParseUint(tint, 16, 24)
	if err != nil {
		return
	}
	p.pdf.SetFillColor(int(value>>16), int(value>>8&0xff), int(value&0xff))
	p.pdf.Rect(x, y, width, height, "F")
}

func (p *pen) bookmark(b bookmark, y float64) {
	// fpdf encodes a title as Unicode only under a Unicode font.
	p.use(style{typeface.Sans, 8, black})
	p.pdf.Bookmark(typeface.Sans.Printable(b.title), b.level, y)
}

func rgb(c color.NRGBA) (r, g, b int) { return int(c.R), int(c.G), int(c.B) }
