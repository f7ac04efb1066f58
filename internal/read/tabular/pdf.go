package tabular

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
)

// pdfText is a table as pdftotext -layout writes it, or any other that spaces align.
var pdfText = container{fits: isPDFText, fill: fillPDFText}

// sampleLines returns the leading lines of a text, unless it plainly has another form.
func sampleLines(text string, o Options) []pdfLine {
	sample := opening(text)
	if o.Separator != "" || !strings.ContainsFunc(sample, isWordLetter) {
		return nil
	}
	if len(sample) < len(text) {
		sample = sample[:strings.LastIndexByte(sample, '\n')+1]
	}
	lines := strings.Count(sample, "\n")
	if 2*strings.Count(sample, "\t") > lines {
		return nil
	}
	if 2*len(separatedLine.FindAllString(sample, -1)) > lines {
		return nil
	}
	return pdfLines(sample)
}

// separatedLine matches a line with a separator. A comma in brackets, or the only one between the
// digits of a number, may be none.
var separatedLine = regexp.MustCompile(`(?m)^[^[(\n]*([;|]|[^\d\n],|,[^\d\n]|,$|` +
	`,[^ \n±]*,|\.\d+,|\pL\d*,).*$`)

// isPDFText leaves alone a matrix, and a table in which every word is a field.
func isPDFText(text string, o Options) bool {
	sample := opening(text)
	if !strings.Contains(sample, "  ") && !strings.Contains(sample, " ± ") {
		return false
	}
	lines := sampleLines(text, o)
	first := slices.IndexFunc(lines, pdfLine.isData)
	if first < 0 {
		return false
	}
	data := lists.Where(lines, pdfLine.isData)
	isPacked := func(l pdfLine) bool { return len(l.cells) != len(l.words) }
	isAllValues := func(l pdfLine) bool {
		return len(lists.Where(l.words, isValue)) == len(l.words)
	}
	hasSD := func(l pdfLine) bool {
		opensSD := func(p piece) bool { return p.text == "±" || p.text[0] == '(' }
		return slices.ContainsFunc(l.words, opensSD)
	}
	if slices.ContainsFunc(data, hasSD) {
		return true
	}
	if len(lists.Where(lines[first:], isAllValues)) == len(lines)-first && first <= 1 {
		return false
	}
	isUneven := func(l pdfLine) bool {
		return len(l.words) != len(data[0].words) && l.words[0].text[0] != '#'
	}
	hasTwoHeads := first > 1 && lines[first-2].hasGaps() && !lines[first-2].isProse()
	allPacked := len(lists.Where(data, isPacked)) == len(data)
	header := lines[max(0, first-1)]
	isIrregular := hasTwoHeads || allPacked && len(header.cells) == len(data[0].cells) ||
		slices.ContainsFunc(lines[max(0, first-1):], isUneven)
	return isIrregular && (header.hasGaps() || slices.ContainsFunc(data, pdfLine.hasGaps))
}

func fillPDFText(t *Table, text string) error {
	if len(text) > limits.AlignedText {
		return limits.TooLarge(t.Name+", as the text of a PDF,", limits.AlignedText)
	}
	lines := pdfLines(text)
	used := map[int]bool{}
	for _, block := range pdfBlocks(lines) {
		for _, line := range slices.Concat(block.heads, block.body) {
			used[line.number] = true
		}
		if err := t.addBlock(block); err != nil {
			return err
		}
	}
	t.Assumed = append(t.Assumed,
		"columns aligned by spaces, as in the text of a PDF (--separator)")
	skipped := lists.Where(lines, func(l pdfLine) bool { return !used[l.number] })
	if len(skipped) > 0 {
		t.Assumed = append(t.Assumed, "captions, prose or page numbers on "+lineList(skipped))
	}
	if len(lines) > 0 && used[lines[len(lines)-1].number] {
		return t.checkEnd(text)
	}
	return nil
}

func lineList(lines []pdfLine) string {
	const most = 12
	numbers := lists.Each(lines[:min(most, len(lines))], func(l pdfLine) string {
		return strconv.Itoa(l.number)
	})
	list := strings.Join(numbers, ", ")
	switch {
	case len(lines) == 1:
		return "line " + list
	case len(lines) > most:
		return fmt.Sprintf("lines %s and %d more", list, len(lines)-most)
	}
	return "lines " + list
}

// A pdfBlock is a header and the rows below it. Each block has columns of its own, since a table
// that goes on over the page is set anew.
type pdfBlock struct{ heads, body []pdfLine }

func pdfBlocks(lines []pdfLine) (blocks []pdfBlock) {
	var between []pdfLine // since the last row of numbers
	for _, line := range lines {
		isPageNumber := len(line.cells) == 1 && line.values == 1 && line.cells[0].left > 12 &&
			strings.Trim(line.cells[0].text, "0123456789") == ""
		switch {
		case isPageNumber:
		case !line.isData():
			between = append(between, line)
		default:
			if len(blocks) > 0 {
				between = blocks[len(blocks)-1].extend(between)
			}
			if heads := headsAmong(between, line); len(heads) > 0 || len(blocks) == 0 {
				blocks = append(blocks, pdfBlock{heads: heads})
				between = nil
			}
			block := &blocks[len(blocks)-1]
			isLabel := func(l pdfLine) bool { return !l.isProse() && l.values == 0 }
			block.body = append(block.body, lists.Where(between, isLabel)...)
			block.body = append(block.body, line)
			between = nil
		}
	}
	if len(blocks) > 0 {
		blocks[len(blocks)-1].extend(between)
	}
	return blocks
}

// extend takes the leading lines that are rows without being data by themselves: one of marks or of
// missing values, or a lone sd. It returns the others.
func (b *pdfBlock) extend(lines []pdfLine) []pdfLine {
	isWord := func(p piece) bool {
		return strings.ContainsFunc(p.text, isWordLetter) && !isNoNumber(p.text)
	}
	for len(lines) > 0 {
		line := lines[0]
		isRow := len(line.cells) > 1 && !slices.ContainsFunc(line.cells[1:], isWord)
		isLoneSD := fraction.MatchString(strings.Trim(line.cells[0].text, "("))
		if line.isProse() || !isRow && !isLoneSD {
			break
		}
		b.body = append(b.body, line)
		lines = lines[1:]
	}
	return lines
}

// headsAmong returns the header with which some lines end, above a row of numbers.
func headsAmong(lines []pdfLine, row pdfLine) []pdfLine {
	const mostLines = 3
	first := len(lines)
	for i := len(lines) - 1; i >= max(0, len(lines)-mostLines); i-- {
		line := lines[i]
		isTight := i == len(lines)-1 && len(line.words) == len(row.cells)
		if caption.MatchString(line.cells[0].text) || line.isProse() && !isTight {
			break
		}
		if len(line.cells) > 1 || isTight && len(line.words) > 2 {
			first = i
		}
	}
	return lines[first:]
}
