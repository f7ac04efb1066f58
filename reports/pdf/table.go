package pdf

import (
	"image/color"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

var hairline = color.NRGBA{190, 190, 190, 255}

// table sets a table in the manner of booktabs: three horizontal rules and no vertical ones.
func (p *pen) table(table *reports.Table, room frame) (strips []strip) {
	for i, g := range p.fit(table, room.width) {
		caption := append(p.caption(g.Label, g.Caption, room.width), gap(3))
		if i == 0 {
			caption[0].bookmark = &bookmark{table.Label, 1}
		}
		continued := append(p.caption(g.Label, "Continued.", room.width), gap(3), g.head())
		strips = append(strips, glued(append(caption, g.head())...)...)
		for r := range g.Rows {
			row := g.row(r)
			row.repeat = continued
			strips = append(strips, row)
		}
		strips = append(strips, strip{height: 4, draw: func(x, y float64) {
			p.rule(x, y+1.5, g.width, 0.8, black)
		}})
		for _, note := range g.Notes {
			strips[len(strips)-1].withNext = true
			strips = append(strips, p.lines(room.width, 0, run{noteStyle, note})...)
		}
		strips = append(strips, gap(exhibitGap))
	}
	return strips
}

func (g *grid) head() strip {
	rows := layout.Head(g.Columns)
	leaves := make([][]line, len(g.Columns))
	depth := 1 // in lines of text
	for i, span := range rows[len(rows)-1] {
		leaves[i] = g.pen.wrap(g.widths[i], run{g.headStyle(), span.Text})
		depth = max(depth, len(leaves[i]))
	}
	groups := map[layout.Span][]line{}
	groupDepth := 1
	for _, span := range slices.Concat(rows[:len(rows)-1]...) {
		groups[span] = g.spanLines(span)
		groupDepth = max(groupDepth, len(groups[span]))
	}
	level := g.size*1.55 + float64(groupDepth-1)*g.leading()
	height := 3 + float64(len(rows)-1)*level + float64(depth)*g.leading() + 4
	return strip{height: height, draw: func(x, y float64) {
		g.pen.rule(x, y, g.width, 0.8, black)
		g.pen.rule(x, y+height-1.5, g.width, 0.4, black)
		for depthOfRow, spans := range rows[:len(rows)-1] {
			for _, span := range spans {
				g.drawSpan(span, groups[span], x, y+2+float64(depthOfRow+1)*level)
			}
		}
		for i, lines := range leaves {
			for n, l := range lines {
				baseline := y + height - 4.5 - float64(len(lines)-1-n)*g.leading()
				g.drawAligned(x, baseline, i, l)
			}
		}
	}}
}

func (g *grid) spanWidth(span layout.Span) float64 {
	last := span.First + span.Count - 1
	return g.lefts[last] + g.widths[last] - g.lefts[span.First]
}

func (g *grid) spanLines(span layout.Span) []line {
	room := g.spanWidth(span) + 0.01
	fits := func(text string) bool { return g.pen.width(g.headStyle(), text) <= room }
	const longest = 300 // characters, so that a head leaves room for rows
	texts := words.Wrap(words.Shortened(span.Text, longest), fits)
	return lists.Each(texts, func(text string) line { return line{{g.headStyle(), text}} })
}

func (g *grid) drawSpan(span layout.Span, lines []line, x, bottom float64) {
	if span.Text == "" {
		return
	}
	left := x + g.lefts[span.First]
	width := g.spanWidth(span)
	for n, l := range lines {
		indent := (width - g.pen.lineWidth(l)) / 2
		raised := float64(len(lines)-1-n) * g.leading()
		g.drawRuns(left+indent, bottom-g.size*0.45-raised, l)
	}
	g.pen.rule(left, bottom-0.5, width, 0.3, black)
}

func (g *grid) drawAligned(x, baseline float64, column int, l line) {
	if layout.SetLeft(g.Columns[column]) {
		g.drawRuns(x+g.lefts[column], baseline, l)
	} else {
		right := x + g.lefts[column] + g.widths[column] - g.markWidth(column)
		g.drawRuns(right-g.pen.lineWidth(l), baseline, l)
	}
}

// drawRuns draws one line of a cell.
func (g *grid) drawRuns(x, baseline float64, l line) {
	last := len(l) - 1
	g.pen.drawLine(x, baseline, l[:last])
	g.pen.text(x+g.pen.lineWidth(l[:last]), baseline, l[last].style, l[last].text)
}

// keepsWithNext reports whether no page may end after row r. The first row stays with the second
// and the last with the closing rule, and neither a continuation nor a summary opens a page.
func (g *grid) keepsWithNext(r int) bool {
	const short = 32 // rows, which take less than half a page
	if r == 0 || r == len(g.Rows)-1 || g.Name != "" && len(g.Rows) <= short {
		return true
	}
	next := g.Rows[r+1].Kind
	return next == reports.Continuation || next == reports.Summary
}

func (g *grid) row(r int) strip {
	row := g.Rows[r]
	texts := make([][]line, len(row.Cells))
	depth := 1 // in lines of text
	for i := range row.Cells {
		texts[i] = g.pen.wrap(g.widths[i]+0.01, g.cellRuns(row, i)...)
		depth = max(depth, len(texts[i]))
	}
	ruled := layout.RuleAbove(g.Rows, r)
	above := 0.0
	if ruled {
		above = 3
	}
	height := float64(depth)*g.leading() + g.size*0.2
	if g.hasProse() {
		height += g.size * 0.15
	}
	return strip{height: above + height, withNext: g.keepsWithNext(r), draw: func(x, y float64) {
		if ruled {
			g.pen.rule(x, y+1.5, g.width, 0.3, hairline)
		}
		y += above
		baseline := y + g.size*1.02
		for i, cell := range row.Cells {
			if cell.Mark != nil {
				g.pen.shade(x+g.lefts[i]-1, y, g.widths[i]+2, height, layout.Tint(cell.Mark.Tone))
				g.drawMark(x, baseline, i, cell.Mark)
			}
			for n, l := range texts[i] {
				g.drawAligned(x, baseline+float64(n)*g.leading(), i, l)
			}
		}
	}}
}

func (g *grid) drawMark(x, baseline float64, column int, mark *reports.Mark) {
	if !layout.HasMarks(g.Columns[column]) {
		return
	}
	s := style{typeface.SansBold, g.size, black}
	isQuiet := mark.Tone == reports.Good || mark.Tone == reports.Muted
	if isQuiet && g.Columns[column].Kind == reports.Judged {
		s = style{typeface.Sans, g.size, grey}
	}
	g.pen.textRight(x+g.lefts[column]+g.widths[column], baseline, s, mark.Symbol)
}
