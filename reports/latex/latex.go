// Package latex renders a report's tables as one LaTeX document, with booktabs and longtable. It compiles with
// pdflatex as it stands, and each table can be lifted out of it.
package latex

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/gonum/floats"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

const preamble = `\documentclass[a4paper]{article}
\usepackage[landscape,margin=15mm,includefoot]{geometry}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\usepackage{array,booktabs,longtable}
\setlength{\parindent}{0pt}
\setlength{\LTleft}{0pt}
\setlength{\emergencystretch}{3em}
% A verdict after a number, in a box of one width so that the digits stay aligned.
\newcommand{\verdict}[1]{\makebox[1em][r]{#1}}
\begin{document}
`

// lineWidth is the preamble's text width in points.
const lineWidth = 755

// Render writes the document's title, notices and tables.
func Render(w io.Writer, doc *reports.Document) error {
	if err := layout.Check(doc); err != nil {
		return err
	}
	var b strings.Builder
	b.WriteString(preamble)
	fmt.Fprintf(&b, "{\\Large\\bfseries %s\\par}\\medskip\n{\\raggedright %s\\par}\\medskip\n", escape(doc.Title), escape(doc.Subtitle))
	for _, notice := range doc.Notices {
		fmt.Fprintf(&b, "\\textbf{%s}\\par\\medskip\n", escape(notice))
	}
	for _, table := range reports.Find[*reports.Table](doc) {
		for _, part := range layout.Split(table, smallest.widths(table), lineWidth) {
			writeTable(&b, part)
		}
	}
	b.WriteString("\n\\end{document}\n")
	_, err := io.WriteString(w, b.String())
	return err
}

// A size is a type size, with a generous width for a character and the space on each side of a column.
type size struct {
	command            string
	character, padding float64
}

var (
	usual    = size{`\footnotesize`, 4.7, 4}
	smallest = size{`\fontsize{6}{7.5}\selectfont`, 3.9, 1.2}
)

const (
	leastProse  = 22 // characters
	widestWords = 60 // characters, beyond which even Words wrap
)

// characters returns the length of a column's longest entry.
func characters(table *reports.Table, i int) (most int) {
	column := table.Columns[i]
	if len(column.Head) > 0 {
		most = printedLength(column.Head[len(column.Head)-1])
	}
	for _, row := range table.Rows {
		most = max(most, printedLength(layout.Lead(column, row.Cells[i])+row.Cells[i].Text))
	}
	if column.Kind == reports.Judged {
		most += 2
	}
	return most
}

func printedLength(text string) int {
	return utf8.RuneCountInString(text) + strings.Count(escape(text), "(U+")*len("U+0000)")
}

func wraps(table *reports.Table, i int) bool {
	n := characters(table, i)
	return n > widestWords || table.Columns[i].Kind == reports.Prose && n > leastProse
}

// widths estimates the least width of each column.
func (s size) widths(table *reports.Table) []float64 {
	widths := make([]float64, len(table.Columns))
	for i := range widths {
		n := characters(table, i)
		if wraps(table, i) {
			n = leastProse
		}
		widths[i] = float64(n)*s.character + 2*s.padding
	}
	head := layout.Head(table.Columns)
	for _, spans := range head[:len(head)-1] {
		for _, span := range spans {
			covered := widths[span.First : span.First+span.Count]
			covered[0] += max(0, float64(printedLength(span.Text))*s.character+2*s.padding-floats.Sum(covered))
		}
	}
	return widths
}

// columnSpec shares the spare width among the columns that wrap, by the length of their text.
func (s size) columnSpec(table *reports.Table) (spec string) {
	widths, wanted := s.widths(table), make([]float64, len(table.Columns))
	for i := range wanted {
		if wraps(table, i) {
			wanted[i] = float64(characters(table, i)-leastProse) * s.character
		}
	}
	granted := min(1, max(0, lineWidth-floats.Sum(widths))/max(1, floats.Sum(wanted)))
	for i, column := range table.Columns {
		switch {
		case wanted[i] > 0:
			spec += fmt.Sprintf(`>{\raggedright\arraybackslash}p{%.0fpt}`, widths[i]-2*s.padding+granted*wanted[i])
		case layout.SetLeft(column):
			spec += "l"
		default:
			spec += "r"
		}
	}
	return spec
}

func writeTable(b *strings.Builder, table *reports.Table) {
	s := usual
	if floats.Sum(s.widths(table)) > lineWidth {
		s = smallest
	}
	fmt.Fprintf(b, "\n\\begingroup%s\\setlength{\\tabcolsep}{%gpt}\n\\begin{longtable}{@{}%s@{}}\n", s.command, s.padding, s.columnSpec(table))
	// The caption overhangs the table, so that it neither widens it nor is parted from it by a page break.
	across := func(text string) string {
		return fmt.Sprintf("\\multicolumn{%d}{@{}l}{\\rlap{\\parbox[b]{\\textwidth}{\\small %s\\strut}}}\\\\*\n", len(table.Columns), text)
	}
	label := `\textbf{` + escape(table.Label) + ".} "
	b.WriteString(across(label+escape(table.Caption)) + head(table) + "\\endfirsthead\n")
	b.WriteString(across(label+"Continued.") + head(table) + "\\endhead\n\\bottomrule\n\\endfoot\n")
	for r, row := range table.Rows {
		if layout.RuleAbove(table.Rows, r) {
			b.WriteString("\\midrule\n")
		}
		var cells []string
		for i, c := range row.Cells {
			cells = append(cells, cell(table.Columns[i], c))
		}
		b.WriteString(strings.Join(cells, " & ") + " \\\\\n")
	}
	b.WriteString("\\end{longtable}\n")
	for _, note := range table.Notes {
		fmt.Fprintf(b, "{\\footnotesize %s\\par}\n", escape(note))
	}
	b.WriteString("\\endgroup\n")
}

func head(table *reports.Table) string {
	text, rows := "\\toprule\n", layout.Head(table.Columns)
	for level, spans := range rows {
		var cells []string
		rules := ""
		for _, span := range spans {
			if level == len(rows)-1 {
				cells = append(cells, cell(table.Columns[span.First], reports.Text(span.Text)))
				continue
			}
			cells = append(cells, fmt.Sprintf(`\multicolumn{%d}{c}{%s}`, span.Count, escape(span.Text)))
			if span.Text != "" {
				rules += fmt.Sprintf(`\cmidrule(lr){%d-%d}`, span.First+1, span.First+span.Count)
			}
		}
		text += strings.Join(cells, " & ") + ` \\` + rules + "\n"
	}
	return text + "\\midrule\n"
}

func cell(column reports.Column, c reports.Cell) string {
	text := escape(layout.Lead(column, c) + c.Text)
	if c.Bold {
		text = `\textbf{` + text + `}`
	}
	switch {
	case column.Kind != reports.Judged:
		return text
	case c.Mark == nil:
		return text + `\verdict{}`
	default:
		return text + `\verdict{` + escape(c.Mark.Symbol) + `}`
	}
}
