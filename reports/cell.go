package reports

import (
	"math"
	"strconv"
	"strings"
)

// A Cell is text or a number. Make one with Text, Number or Verdict.
type Cell struct {
	Text   string
	Value  float64 // if Format is set
	Format *Format
	Bold   bool
	Mark   *Mark
	Link   string // a relative address, for the formats that have links
	Bar    *Bar   // drawn above the text in HTML and Markdown; the text must say the same
	Spread *Cell  // follows in brackets, as an sd follows its mean, if the column names one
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

// Texts returns a cell for each text.
func Texts(texts ...string) (cells []Cell) {
	for _, text := range texts {
		cells = append(cells, Text(text))
	}
	return cells
}

// Number returns a cell that holds a number, or a Dash if the value is not finite.
func Number(value float64, format Format) Cell {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return Text(Dash)
	}
	return Cell{Text: format.Text(value), Value: value, Format: &format}
}

// Values returns a cell for each number.
func Values(format Format, values ...float64) (cells []Cell) {
	for _, value := range values {
		cells = append(cells, Number(value, format))
	}
	return cells
}

// Count returns a cell that holds a whole number.
func Count(n int) Cell { return Number(float64(n), Format{}) }

// Verdict returns a cell that spells a mark out.
func Verdict(mark *Mark) Cell {
	return Cell{Text: mark.Word, Mark: mark, Bold: mark.Tone == Bad}
}

// A Format says how a number is shown. The zero value shows whole numbers.
type Format struct {
	Decimals   int
	Scientific bool
	Signed     bool // shows + too
}

// Fixed returns the format with so many decimals.
func Fixed(decimals int) Format { return Format{Decimals: decimals} }

// Scientific returns the format with an exponent, and so many decimals before it.
func Scientific(decimals int) Format { return Format{Decimals: decimals, Scientific: true} }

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
	roundsToZero := strings.Trim(text, "0.E+") == ""
	switch {
	case roundsToZero: // and so has no sign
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
