// Package reports is the model of a report: sections of paragraphs, tables and figures.
//
// Build a [Document] from [Section] values, whose blocks are a [Paragraph], [List], [Command],
// [Beside], [Table] or [Figure]. Then hand it to the Render function of a sub-package: pdf, xlsx,
// html, latex or markdown. Package charts draws figures.
//
// A table's cells come from [Text], [Number] and [Verdict]. A number keeps its value beside its
// text, so that a spreadsheet can compute with it and a web page can sort by it.
//
// All text is plain: there is no markup, so a renderer can escape everything and users' names stay
// text.
package reports

import (
	"iter"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A Document is one report.
type Document struct {
	Title    string
	Subtitle string
	Footer   string   // short, repeated on every page
	Notices  []string // what a reader must know before anything else, such as a reduced scale
	Sections []Section
	Datasets []Dataset
	// Apart holds tables and figures that are only files of their own. Render leaves them out.
	Apart Section
}

// A Section is a titled list of blocks.
type Section struct {
	Title     string
	NewPage   bool // unless the page before would be left nearly empty
	Landscape bool
	Blocks    []Block
}

// A Block is a Paragraph, List, Command, Beside, *Table or *Figure.
type Block interface{ block() }

// A Paragraph is running text, after an optional lead in bold.
type Paragraph struct {
	Lead, Text string
	Small      bool
}

// A List is a bulleted list.
type List []Paragraph

// A Command is something to type.
type Command string

// Beside sets two columns side by side where the format can, and otherwise one after the other.
type Beside struct {
	Left, Right []Block
	LeftShare   float64 // of the width
}

// A Figure is a drawing with a caption.
type Figure struct {
	Label         string // such as "Fig. 3"; unique in the document
	Caption       string
	Width, Height vg.Length
	Draw          func(draw.Canvas)
	// Image is where Markdown finds the drawing. By default that is figures/SLUG.png.
	Image string
}

func (Paragraph) block() {}
func (List) block()      {}
func (Command) block()   {}
func (Beside) block()    {}
func (*Table) block()    {}
func (*Figure) block()   {}

// A Dataset is a table too long to print. Only spreadsheets carry it.
type Dataset struct {
	Name    string
	Columns []string
	Rows    iter.Seq[[]any] // of strings, integers, finite float64s and nils
}

// Flat yields the section's blocks in reading order, with the columns of a Beside one after the
// other.
func (s Section) Flat() iter.Seq[Block] {
	return func(yield func(Block) bool) { flatten(s.Blocks, yield) }
}

func flatten(blocks []Block, yield func(Block) bool) bool {
	for _, block := range blocks {
		if beside, ok := block.(Beside); ok {
			if !flatten(beside.Left, yield) || !flatten(beside.Right, yield) {
				return false
			}
		} else if !yield(block) {
			return false
		}
	}
	return true
}

// Find returns the document's blocks of one kind, such as *Figure, in reading order.
func Find[T Block](d *Document) (found []T) {
	for _, section := range d.Sections {
		found = append(found, FindIn[T](section)...)
	}
	return found
}

// FindIn is Find for one section.
func FindIn[T Block](s Section) (found []T) {
	for block := range s.Flat() {
		if wanted, ok := block.(T); ok {
			found = append(found, wanted)
		}
	}
	return found
}

// Slug makes a label safe as a file name or an anchor: "Fig. 3" becomes "fig-3".
func Slug(label string) string {
	words := strings.FieldsFunc(strings.ToLower(label), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	})
	return strings.Join(words, "-")
}
