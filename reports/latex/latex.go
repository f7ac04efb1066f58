// Package latex renders a report's tables as one LaTeX document, with booktabs and longtable.
//
// The document is ASCII, and compiles with pdflatex as it stands; each table can be lifted out of
// it. A table that is too wide is set smaller, and then split. Paragraphs, figures and datasets are
// left out.
//
// [RenderTable] writes one table as a float, for an article to \input.
package latex

import (
	"fmt"
	"io"
	"strings"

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
	fmt.Fprintf(&b, "{\\Large\\bfseries %s\\par}\\medskip\n", escape(doc.Title))
	fmt.Fprintf(&b, "{\\raggedright %s\\par}\\medskip\n", escape(doc.Subtitle))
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

func writeTable(b *strings.Builder, table *reports.Table) {
	s := usual
	if floats.Sum(s.widths(table)) > lineWidth {
		s = smallest
	}
	fmt.Fprintf(b, "\n\\begingroup%s\\setlength{\\tabcolsep}{%gpt}\n", s.command, s.padding)
	fmt.Fprintf(b, "\\begin{longtable}{@{}%s@{}}\n", s.columnSpec(table))
	// The caption overhangs the table, so that it neither widens it nor is parted from it by a page
	// break.
	across := func(text string) string {
		box := `\rlap{\parbox[b]{\textwidth}{\small ` + text + `\strut}}`
		return fmt.Sprintf("\\multicolumn{%d}{@{}l}{%s}\\\\*\n", len(table.Columns), box)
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
	leaf := func(i int, text string) string { return cell(table.Columns[i], reports.Text(text)) }
	return headOf(table, leaf, func(span layout.Span) string { return escape(span.Text) })
}

// headOf sets a table's head, given how to set that of a column and that of a group.
func headOf(
	table *reports.Table, leaf func(i int, text string) string, group func(layout.Span) string,
) string {
	text := "\\toprule\n"
	rows := layout.Head(table.Columns)
	for level, spans := range rows {
		var cells []string
		rules := ""
		for _, span := range spans {
			if level == len(rows)-1 {
				cells = append(cells, leaf(span.First, span.Text))
				continue
			}
			cells = append(cells, fmt.Sprintf(`\multicolumn{%d}{c}{%s}`, span.Count, group(span)))
			if span.Text != "" {
				rules += fmt.Sprintf(`\cmidrule(lr){%d-%d}`, span.First+1, span.First+span.Count)
			}
		}
		text += strings.Join(cells, " & ") + ` \\` + rules + "\n"
	}
	return text + "\\midrule\n"
}

func cell(column reports.Column, c reports.Cell) string {
	text := escape(layout.CellText(column, c))
	if c.Bold {
		text = `\textbf{` + text + `}`
	}
	text += escape(layout.SpreadText(c))
	if !layout.HasMarks(column) {
		return text
	}
	symbol := ""
	if c.Mark != nil {
		symbol = escape(c.Mark.Symbol)
	}
	text += `\verdict{` + symbol + `}`
	if column.Kind == reports.Tested {
		text += `\hspace*{0.8em}` // lest the sign be read as the next number's
	}
	return text
}
