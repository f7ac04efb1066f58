package tabular

import (
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// cellALine is a table copied from a PDF without its layout. Its order may be by rows, by columns
// or neither, so it is refused.
var cellALine = container{fits: hasOneCellALine, fill: func(t *Table, _ string) error {
	return usage.Errorf("%s has one cell a line, so its rows and columns are lost; "+
		"take the text from the PDF with pdftotext -layout", t.Name)
}}

// hasOneCellALine tells such text from one column of runs by the many names among its numbers.
func hasOneCellALine(text string, o Options) bool {
	sample := opening(text)
	// Counting is enough to spare matrices and CSV files the closer look.
	breaks := strings.Count(sample, "\n")
	if len(sample) > 60*breaks || strings.Count(sample, ",")+strings.Count(sample, ";") >= breaks {
		return false
	}
	lines := sampleLines(text, o)
	names := map[string]bool{}
	values := 0
	wide := 0
	for _, line := range lines {
		cell := line.cells[0].text
		switch {
		case line.isProse(), cell[0] == '#', isNoNumber(cell):
		case len(line.cells) > 1:
			wide++
		case line.values == 1:
			values++
		default:
			names[cell] = true
		}
	}
	return len(names) >= 4 && values >= 4 && 2*wide < len(lines)
}
