package pdf

import (
	"strings"
	"unicode/utf8"
)

// A run is text in one style.
type run struct {
	style style
	text  string
}

// A line is a row of runs that fits its frame.
type line []run

// with extends a line by a run, which joins the last one if it has the same style.
func (l line) with(r run) line {
	last := len(l) - 1
	if last < 0 || l[last].style != r.style {
		return append(l, r)
	}
	l[last].text += r.text
	return l
}

// wrap breaks runs into lines, at spaces where it can and inside a word where it must.
func (p *pen) wrap(width float64, runs ...run) (lines []line) {
	var current line
	used := 0.0
	for _, r := range runs {
		for word := range strings.SplitSeq(strings.ReplaceAll(r.text, "\n", " "), " ") {
			for word != "" {
				if used > 0 && used+p.width(r.style, " "+word) > width {
					lines = append(lines, current)
					current = nil
					used = 0
				}
				piece := p.longestPrefix(r.style, word, width)
				word = word[len(piece):]
				if used > 0 {
					piece = " " + piece
				}
				current = current.with(run{r.style, piece})
				used += p.width(r.style, piece)
			}
		}
	}
	if current != nil {
		lines = append(lines, current)
	}
	return lines
}

// longestPrefix returns as much of a word as fits, and at least one character.
func (p *pen) longestPrefix(s style, word string, width float64) string {
	if p.width(s, word) <= width+1e-6 {
		return word
	}
	_, fits := utf8.DecodeRuneInString(word)
	for end := range word {
		if p.width(s, word[:end]) > width {
			break
		}
		fits = max(fits, end)
	}
	return word[:fits]
}

func (p *pen) lineWidth(l line) (width float64) {
	for _, r := range l {
		width += p.width(r.style, r.text)
	}
	return width
}

func (p *pen) drawLine(x, baseline float64, l line) {
	for _, r := range l {
		p.text(x, baseline, r.style, r.text)
		x += p.width(r.style, r.text)
	}
}

// lines sets runs as one strip a line, and leaves no single line alone at the foot or head of a
// page.
func (p *pen) lines(width, indent float64, runs ...run) (strips []strip) {
	size := runs[len(runs)-1].style.size
	wrapped := p.wrap(width-indent, runs...)
	for i, l := range wrapped {
		strips = append(strips, strip{
			height:   size * 1.22,
			draw:     func(x, y float64) { p.drawLine(x+indent, y+size*0.92, l) },
			withNext: i < len(wrapped)-1 && (i == 0 || i == len(wrapped)-2),
		})
	}
	return strips
}

// glued keeps strips together, and with the one that follows.
func glued(strips ...strip) []strip {
	for i := range strips {
		strips[i].withNext = true
	}
	return strips
}
