package tabular

import (
	"bytes"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// A container is a kind of file that holds grids. Its content tells it, since extensions mislead.
// It is either binary or text, and has the two fields of its sort.
type container struct {
	signature string // the bytes with which it opens
	unpack    func(name string, content []byte, o Options) ([]*Table, error)

	fits func(text string, o Options) bool
	fill func(t *Table, text string) error
}

// containers are tried in order, the binary ones first. Text that fits none has separators.
var containers = []container{
	workbook,
	oldWorkbook,
	numpyArray,
	matlabFile,
	matlabHDF5File,
	markdownTable, // which may hold LaTeX
	latexTable,
	cellALine,
	pdfText,
}

// Parse returns the grids of a file that have any rows: one for each sheet of a workbook, and
// otherwise one.
func Parse(name string, content []byte, o Options) ([]*Table, error) {
	tables, err := parseAny(name, content, o)
	if err != nil {
		return nil, err
	}
	tables = slices.DeleteFunc(tables, func(t *Table) bool { return len(t.Rows) == 0 })
	if len(tables) == 0 {
		return nil, usage.Errorf("%s has no rows", name)
	}
	return tables, nil
}

func parseAny(name string, content []byte, o Options) ([]*Table, error) {
	for _, c := range containers {
		if c.unpack != nil && bytes.HasPrefix(content, []byte(c.signature)) {
			return c.unpack(name, content, o)
		}
	}
	text, assumed, err := Decode(name, content, o.Encoding)
	if err != nil {
		return nil, err
	}
	if err := CheckLines(name, text); err != nil {
		return nil, err
	}
	t := &Table{Name: name, decimal: o.Decimal, separator: separators[o.Separator]}
	if assumed != "" {
		t.Assumed = append(t.Assumed, assumed)
	}
	text = withoutFence(text)
	fill := fillSeparated
	for _, c := range containers {
		if c.fits != nil && c.fits(text, o) {
			fill = c.fill
			break
		}
	}
	if err := fill(t, text); err != nil {
		return nil, err
	}
	t.dropEmptyColumns()
	return []*Table{t}, nil
}

// opening returns as much of a text as it takes to tell its form.
func opening(text string) string { return text[:min(len(text), 1<<16)] }
