package tabular

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// An extent is a stretch of a line, in characters, without its right end.
type extent struct{ left, right int }

// overlap is negative for extents that lie apart.
func (e extent) overlap(other extent) int {
	return min(e.right, other.right) - max(e.left, other.left)
}

func (e extent) with(other extent) extent {
	return extent{min(e.left, other.left), max(e.right, other.right)}
}

// A piece is a word or a cell, with its place in the line.
type piece struct {
	extent
	text string
}

// A pdfLine is a line of text whose spaces keep the layout of a page.
type pdfLine struct {
	number       int
	words, cells []piece
	values       int // how many of the cells are numbers
}

var (
	// valueCell is a number with any sd and marks, or a count such as 3/1/0.
	valueCell = regexp.MustCompile(`^[-−–+<(]?\.?\d[^\pL]*([eEx][^\pL]*)*$`)
	fraction  = regexp.MustCompile(`^[-−–+]?\d*([.,]\d|\d[eE][-−–+]?\d)`)
	caption   = regexp.MustCompile(`(?i)^(table|tab\.|fig\.|figure) ?[A-Z]?[\dIVXL]+\b`)
)

func isValue(p piece) bool { return valueCell.MatchString(p.text) }

// isNoNumber reports whether a word stands in place of a number, as NaN does.
func isNoNumber(word string) bool {
	return vocab.Plain(word) == "inf" || vocab.Plain(word) != "" && Missing(word)
}

// pdfLines returns the lines that are not blank.
func pdfLines(text string) (lines []pdfLine) {
	number := 0
	for source := range strings.Lines(text) {
		number++
		if words := wordsOf(strings.TrimLeft(source, "\f")); len(words) > 0 {
			lines = append(lines, pdfLine{number: number, words: words})
		}
	}
	return mendExponents(lines)
}

func lineOf(number int, words []piece) pdfLine {
	cells := cellsOf(words)
	return pdfLine{number, words, cells, len(lists.Where(cells, isValue))}
}

func wordsOf(line string) (words []piece) {
	letters := []rune(line + " ")
	start := 0
	for i, letter := range letters {
		if !unicode.IsSpace(letter) {
			continue
		}
		if i > start {
			words = append(words, piece{extent{start, i}, string(letters[start:i])})
		}
		start = i + 1
	}
	return words
}

func cellsOf(words []piece) (cells []piece) {
	first := 0
	for i := 1; i <= len(words); i++ {
		if i < len(words) && sharesCell(words[first:i], words[i]) {
			continue
		}
		texts := lists.Each(words[first:i], func(p piece) string { return p.text })
		cells = append(cells, piece{words[first].with(words[i-1].extent), strings.Join(texts, " ")})
		first = i
	}
	return cells
}

// sharesCell reports whether a word continues a cell. Two spaces part cells, and in a tight table
// one space does so before a number.
func sharesCell(cell []piece, word piece) bool {
	last := cell[len(cell)-1]
	endsIn := func(signs ...string) bool {
		return slices.ContainsFunc(signs, func(s string) bool {
			return strings.HasSuffix(last.text, s)
		})
	}
	switch {
	case endsIn("±") || strings.HasPrefix(word.text, "±"):
		return true
	case word.left-last.right > 1:
		return false
	case isValue(cell[0]) && isNoNumber(word.text), isNoNumber(last.text):
		return false
	case !isValue(word) || word.text[0] == '(' || endsIn("×", "·", "(", "[", ",", "<", "+/-"):
		return true
	case !isValue(cell[0]):
		isNumbered := strings.ContainsAny(last.text, "0123456789") // as F1 is
		return !fraction.MatchString(word.text) && !isNumbered || last.text == "="
	}
	// After a number, only an exponent that stands apart, as in 1.2E − 03, goes on.
	sofar := last.text
	if len(cell) > 1 {
		sofar = cell[len(cell)-2].text + sofar
	}
	return openExponent.MatchString(sofar)
}

var openExponent = regexp.MustCompile(`\d([eE][-−–+]?|x)$`)

// isProse reports whether a line is a caption, a sentence or the running head of a page.
func (l pdfLine) isProse() bool {
	isSentence := func(p piece) bool {
		words := strings.Fields(p.text)
		return len(words) >= 6 && !isValue(p) && len(lists.Unique(words)) >= 6
	}
	return caption.MatchString(l.cells[0].text) ||
		2*l.values <= len(l.cells) && slices.ContainsFunc(l.cells, isSentence)
}

func (l pdfLine) isData() bool { return l.values > 0 && len(l.cells) > 1 && !l.isProse() }

func (l pdfLine) hasGaps() bool {
	for i := 1; i < len(l.words); i++ {
		if l.words[i].left-l.words[i-1].right > 1 {
			return true
		}
	}
	return false
}
