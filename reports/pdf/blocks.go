package pdf

import (
	"slices"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

const (
	bodySize    = 9.5
	smallSize   = 7.8
	blockGap    = 5
	exhibitGap  = 10
	columnGap   = 14
	bulletWidth = 10
)

// The styles of text outside tables and figures.
var (
	titleStyle    = style{typeface.SansBold, 16, black}
	subtitleStyle = style{typeface.Serif, bodySize, grey}
	noticeStyle   = style{typeface.SansBold, 8, black}
	headingStyle  = style{typeface.SansBold, 11, black}
	commandStyle  = style{typeface.Mono, 8, black}
	labelStyle    = style{typeface.SansBold, 7.8, black}
	captionStyle  = style{typeface.Serif, 8.5, black}
	noteStyle     = style{typeface.Serif, 7.6, black}
	footerStyle   = style{typeface.Sans, 7, grey}
)

func (p *pen) titleBlock(doc *reports.Document, room frame) []strip {
	title := p.lines(room.width, 0, run{titleStyle, doc.Title})
	subtitle := p.lines(room.width, 0, run{subtitleStyle, doc.Subtitle})
	rule := strip{height: 7, draw: func(x, y float64) { p.rule(x, y+5, room.width, 0.9, black) }}
	strips := slices.Concat(title, []strip{gap(2)}, subtitle, []strip{rule})
	for _, notice := range doc.Notices {
		text := p.lines(room.width-10, 0, run{noticeStyle, notice})
		strips = append(strips, gap(2), p.shaded(text, room.width, layout.Tint(reports.Unsure)))
	}
	return strips
}

func (p *pen) shaded(content []strip, width float64, tint string) strip {
	height := heightOf(content) + 6
	return strip{height: height, draw: func(x, y float64) {
		p.shade(x, y, width, height, tint)
		p.stack(content, x+5, y+3)
	}}
}

func (p *pen) section(section reports.Section, room frame) []strip {
	title := p.lines(room.width, 0, run{headingStyle, section.Title})
	heading := glued(append(title, gap(3))...)
	heading[0].bookmark = &bookmark{section.Title, 0}
	return slices.Concat([]strip{gap(4)}, heading, p.blocks(section.Blocks, room))
}

func (p *pen) blocks(blocks []reports.Block, room frame) (strips []strip) {
	for i, block := range blocks {
		switch b := block.(type) {
		case reports.Paragraph:
			strips = append(strips, p.paragraph(b, room.width, 0)...)
			strips = append(strips, gap(blockGap))
		case reports.List:
			strips = append(strips, p.list(b, room.width)...)
			strips = append(strips, gap(blockGap-2))
		case reports.Command:
			text := p.lines(room.width-10, 0, run{commandStyle, string(b)})
			glued(strips[max(0, len(strips)-2):]...) // to the line that introduces it
			strips = append(strips, p.shaded(text, room.width, layout.CommandTint), gap(blockGap))
		case reports.Beside:
			strips = append(strips, p.beside(b, room)...)
		case *reports.Table:
			if b.Name != "" && i > 0 && isParagraph(blocks[i-1]) {
				glued(strips[max(0, len(strips)-2):]...) // which introduces it
			}
			strips = append(strips, p.table(b, room)...)
		case *reports.Figure:
			strips = append(strips, p.figure(b, room), gap(exhibitGap))
		}
	}
	return strips
}

func isParagraph(block reports.Block) bool {
	_, is := block.(reports.Paragraph)
	return is
}

func (p *pen) paragraph(paragraph reports.Paragraph, width, indent float64) []strip {
	size := bodySize
	if paragraph.Small {
		size = smallSize
	}
	lead := run{style{typeface.SerifBold, size, black}, paragraph.Lead}
	text := run{style{typeface.Serif, size, black}, paragraph.Text}
	return p.lines(width, indent, lead, text)
}

func (p *pen) list(list reports.List, width float64) (strips []strip) {
	for _, item := range list {
		text := p.paragraph(item, width, bulletWidth)
		if len(text) == 0 {
			continue
		}
		first := text[0]
		text[0].draw = func(x, y float64) {
			p.text(x+1, y+first.height*0.76, style{typeface.Serif, bodySize, black}, "•")
			first.draw(x, y)
		}
		strips = append(strips, text...)
		strips = append(strips, gap(2))
	}
	return strips
}

func (p *pen) beside(b reports.Beside, room frame) []strip {
	leftWidth := (room.width - columnGap) * b.LeftShare
	left := p.blocks(b.Left, frame{leftWidth, room.height})
	right := p.blocks(b.Right, frame{room.width - columnGap - leftWidth, room.height})
	height := max(heightOf(left), heightOf(right))
	if height > room.height { // columns cannot break across pages
		return p.blocks(slices.Concat(b.Left, b.Right), room)
	}
	return []strip{{height: height - blockGap, draw: func(x, y float64) {
		p.stack(left, x, y)
		p.stack(right, x+leftWidth+columnGap, y)
	}}}
}

func (p *pen) caption(label, text string, width float64) []strip {
	return p.lines(width, 0, run{labelStyle, label + "."}, run{captionStyle, text})
}

// figure shrinks a figure that is larger than its frame.
func (p *pen) figure(figure *reports.Figure, room frame) strip {
	caption := p.caption(figure.Label, figure.Caption, room.width)
	width := figure.Width.Points()
	height := figure.Height.Points()
	const forHeading = 15 // a full-page figure may open a section
	scale := min(1, room.width/width, (room.height-heightOf(caption)-3-forHeading)/height)
	return strip{
		height:   height*scale + 3 + heightOf(caption),
		bookmark: &bookmark{figure.Label, 1},
		draw: func(x, y float64) {
			p.drawFigure(figure, x+(room.width-width*scale)/2, y, scale)
			p.stack(caption, x, y+height*scale+3)
		},
	}
}
