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

func (p *pen) titleBlock(doc *reports.Document, room frame) []strip {
	strips := slices.Concat(
		p.lines(room.width, 0, run{style{typeface.SansBold, 16, black}, doc.Title}),
		[]strip{gap(2)},
		p.lines(room.width, 0, run{style{typeface.Serif, bodySize, grey}, doc.Subtitle}),
		[]strip{{height: 7, draw: func(x, y float64) { p.rule(x, y+5, room.width, 0.9, black) }}},
	)
	for _, notice := range doc.Notices {
		text := p.lines(room.width-10, 0, run{style{typeface.SansBold, 8, black}, notice})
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
	heading := glued(append(p.lines(room.width, 0, run{style{typeface.SansBold, 11, black}, section.Title}), gap(3))...)
	heading[0].bookmark = &bookmark{section.Title, 0}
	return slices.Concat([]strip{gap(4)}, heading, p.blocks(section.Blocks, room))
}

func (p *pen) blocks(blocks []reports.Block, room frame) (strips []strip) {
	for _, block := range blocks {
		switch b := block.(type) {
		case reports.Paragraph:
			strips = append(append(strips, p.paragraph(b, room.width, 0)...), gap(blockGap))
		case reports.List:
			strips = append(append(strips, p.list(b, room.width)...), gap(blockGap-2))
		case reports.Command:
			text := p.lines(room.width-10, 0, run{style{typeface.Mono, 8, black}, string(b)})
			glued(strips[max(0, len(strips)-2):]...) // to the line that introduces it
			strips = append(strips, p.shaded(text, room.width, "F2F2F2"), gap(blockGap))
		case reports.Beside:
			strips = append(strips, p.beside(b, room)...)
		case *reports.Table:
			strips = append(strips, p.table(b, room)...)
		case *reports.Figure:
			strips = append(strips, p.figure(b, room), gap(exhibitGap))
		}
	}
	return strips
}

func (p *pen) paragraph(paragraph reports.Paragraph, width, indent float64) []strip {
	size := bodySize
	if paragraph.Small {
		size = smallSize
	}
	return p.lines(width, indent,
		run{style{typeface.SerifBold, size, black}, paragraph.Lead}, run{style{typeface.Serif, size, black}, paragraph.Text})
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
		strips = append(append(strips, text...), gap(2))
	}
	return strips
}

func (p *pen) beside(b reports.Beside, room frame) []strip {
	leftWidth := (room.width - columnGap) * b.LeftShare
	left := p.blocks(b.Left, frame{leftWidth, room.height})
	right := p.blocks(b.Right, frame{room.width - columnGap - leftWidth, room.height})
	height := max(heightOf(left), heightOf(right))
	if height > room.height {
		return p.blocks(slices.Concat(b.Left, b.Right), room)
	}
	return []strip{{height: height - blockGap, draw: func(x, y float64) {
		p.stack(left, x, y)
		p.stack(right, x+leftWidth+columnGap, y)
	}}}
}

func (p *pen) caption(label, text string, width float64) []strip {
	return p.lines(width, 0, run{style{typeface.SansBold, 7.8, black}, label + "."}, run{style{typeface.Serif, 8.5, black}, text})
}

// figure shrinks a figure that is larger than its frame.
func (p *pen) figure(figure *reports.Figure, room frame) strip {
	caption := p.caption(figure.Label, figure.Caption, room.width)
	width, height := figure.Width.Points(), figure.Height.Points()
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
