package reports

import (
	"math"
	"strconv"
	"strings"
)

// A Table has a cell for each column in every row.
type Table struct {
	Label   string // such as "Table 2"; short, and unique in the document
	Caption string
	Columns []Column
	Keys    int // leading columns that name a row; they stay in view, and repeat if a wide table is split
	Rows    []Row
	Notes   []string
}

// A Column has a head of one or more levels, outermost first. Neighbours that begin alike share those levels.
type Column struct {
	Head []string
	Kind ColumnKind
}

// ColumnKind says how a column is set.
type ColumnKind int

// The kinds of column.
const (
	Numbers ColumnKind = iota // set right
	Judged                    // numbers, each followed by its Mark
	Words                     // set left, on one line
	Prose                     // set left, and wrapped
)

// Col returns a column.
func Col(kind ColumnKind, head ...string) Column { return Column{Head: head, Kind: kind} }

// A Row is a line of a table.
type Row struct {
	Cells []Cell
	Kind  RowKind
}

// RowKind says how a row relates to those above it.
type RowKind int

// The kinds of row.
const (
	Body         RowKind = iota
	Opening              // a body row that opens a group
	Continuation         // belongs to the row above, and is sorted and paged with it
	Summary              // a total or a mean, which is never sorted
)

// Add appends a row.
func (t *Table) Add(kind RowKind, cells ...Cell) { t.Rows = append(t.Rows, Row{cells, kind}) }

// A Cell is text or a number. Make one with Text, Number or Verdict.
type Cell struct {
	Text   string
	Value  float64 // if Format is set
	Format *Format
	Bold   bool
	Mark   *Mark
	Link   string // a relative address, for the formats that have links
	Bar    *Bar   // drawn above the text in HTML and Markdown; the text must say the same
}

// A Bar shows how a whole divides among marks.
type Bar []Segment

// A Segment is one part of a Bar.
type Segment struct {
	Mark  Mark
	Count int
}

// Dash stands for a value that does not exist.
const Dash = "–"

// Text returns a cell of text.
func Text(text string) Cell { return Cell{Text: text} }

// Number returns a cell that holds a number, or a Dash if the value is not finite.
func Number(value float64, format Format) Cell {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return Text(Dash)
	}
	return Cell{Text: format.Text(value), Value: value, Format: &format}
}

// Count returns a cell that holds a whole number.
func Count(n int) Cell { return Number(float64(n), Format{}) }

// Verdict returns a cell that spells a mark out.
func Verdict(mark *Mark) Cell { return Cell{Text: mark.Word, Mark: mark, Bold: mark.Tone == Bad} }

// A Format says how a number is shown. The zero value shows whole numbers.
type Format struct {
	Decimals   int
	Scientific bool
	Signed     bool // shows + too
}

// Text shows a value, or a Dash if it is not finite.
func (f Format) Text(value float64) string {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return Dash
	}
	verb := byte('f')
	if f.Scientific || math.Abs(value) >= 1e12 { // too many digits to read
		verb = 'E'
	}
	text := strconv.FormatFloat(math.Abs(value), verb, f.Decimals, 64)
	switch roundsToZero := strings.Trim(text, "0.E+") == ""; {
	case roundsToZero:
	case value < 0:
		text = "-" + text
	case f.Signed:
		text = "+" + text
	}
	return strings.ReplaceAll(text, "-", "−")
}

// A Mark is a verdict on a cell. Its symbol and word carry it; colour only helps.
type Mark struct {
	Symbol, Word string
	Tone         Tone
}

// Tone says how loudly a mark is shown.
type Tone int

// The tones.
const (
	Good Tone = iota
	Fair
	Unsure
	Bad
	Muted
)

// Fixed returns the format with so many decimals.
func Fixed(decimals int) Format { return Format{Decimals: decimals} }

// Scientific returns the format with an exponent, and so many decimals before it.
func Scientific(decimals int) Format { return Format{Decimals: decimals, Scientific: true} }

// Cols returns a column for each leaf, all of one kind and under one head.
func Cols(kind ColumnKind, head string, leaves ...string) (columns []Column) {
	for _, leaf := range leaves {
		if head == "" {
			columns = append(columns, Col(kind, leaf))
		} else {
			columns = append(columns, Col(kind, head, leaf))
		}
	}
	return columns
}

// Texts returns a cell for each text.
func Texts(texts ...string) (cells []Cell) {
	for _, text := range texts {
		cells = append(cells, Text(text))
	}
	return cells
}

// Values returns a cell for each number.
func Values(format Format, values ...float64) (cells []Cell) {
	for _, value := range values {
		cells = append(cells, Number(value, format))
	}
	return cells
}
