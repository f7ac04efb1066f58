package latex

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

// RenderTable writes one table as a float with a caption and a label, for an article to \input.
// It needs only the packages booktabs and graphicx, and fits one column or two.
//
// The label is "tab:" and the table's Name, or else the Slug of its Label. A table that is too wide
// or too long for a page becomes several floats, each with the whole caption; their labels end in
// ":2", ":3" and so on.
func RenderTable(w io.Writer, table *reports.Table) error {
	if err := layout.CheckTable(table); err != nil {
		return err
	}
	parts := floatsOf(table)
	label := "tab:" + reports.Slug(cmp.Or(table.Name, table.Label))
	var b strings.Builder
	fmt.Fprintf(&b, fileOpening, len(parts), 4*len(parts))
	for i, part := range parts {
		part.label = label
		if i > 0 {
			part.label += fmt.Sprint(":", i+1)
		}
		if len(parts) > 1 {
			part.Caption += fmt.Sprintf(" Part %d of %d.", i+1, len(parts))
		}
		part.write(&b)
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// LaTeX stops if some fifty floats wait for a page, as they do in an appendix without text.
const fileOpening = `%% Needs \usepackage{booktabs,graphicx}.
%% The next line lets many floats follow one another.
\ifdefined\extrafloats\extrafloats{%d}\fi\global\advance\maxdeadcycles by %d\relax
`

// The type has one size in every class, so that the sizes of fit.go hold. The \resizebox acts only
// on a table that is wider than the text.
const floatOpening = `\begin{%s}[!tp]
\caption{%s}
\label{%s}
\centering
\linespread{1}\fontsize{8}{%g}\selectfont
\setlength{\tabcolsep}{%dpt}\renewcommand{\arraystretch}{1}
\smallskip
\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%%
\begin{tabular}{@{}%s@{}}
`

func (f float) write(b *strings.Builder) {
	environment := "table"
	if f.wide {
		environment = "table*"
	}
	spec := ""
	for _, column := range f.Columns {
		if layout.SetLeft(column) {
			spec += "l"
		} else {
			spec += "r"
		}
	}
	fmt.Fprintf(b, floatOpening, environment, breakable(f.Caption), f.label, leading, padding, spec)
	leaf := func(i int, text string) string { return f.cell(i, reports.Text(text)) }
	b.WriteString(headOf(f.Table, leaf, f.group))
	for r, row := range f.Rows {
		if layout.RuleAbove(f.Rows, r) {
			b.WriteString("\\midrule\n")
		}
		var cells []string
		for i, c := range row.Cells {
			cells = append(cells, f.cell(i, c))
		}
		b.WriteString(strings.Join(cells, " & ") + " \\\\\n")
	}
	b.WriteString("\\bottomrule\n\\end{tabular}}\n")
	for _, note := range f.Notes {
		fmt.Fprintf(b, "\\par\\smallskip{\\raggedright %s\\par}\n", breakable(note))
	}
	fmt.Fprintf(b, "\\end{%s}\n", environment)
}

// group sets the head of some columns, on several lines if it is long.
func (f float) group(span layout.Span) string {
	box := f.groupBox(span)
	if widthOf(span.Text) <= box {
		return escape(span.Text)
	}
	return fmt.Sprintf(`\parbox[b]{%.0fpt}{\centering\strut %s}`, box, breakable(span.Text))
}

func (f float) cell(i int, c reports.Cell) string {
	column := f.Columns[i]
	plain := layout.CellText(column, c)
	box := boxOf(column)
	wraps := widthOf(plain) > box
	text := escape(plain)
	if wraps {
		text = breakable(plain)
	}
	if c.Bold {
		text = `\textbf{` + text + `}`
	}
	if wraps {
		text = fmt.Sprintf(`\parbox[t]{%.0fpt}{\raggedright %s\strut}`, box, text)
	}
	text += escape(layout.SpreadText(c))
	if c.Mark != nil && layout.HasMarks(column) {
		text += `\,` + sign(c.Mark.Symbol)
	}
	return text
}

// sign sets a mark at the width of a +, so that the digits before it stay aligned.
func sign(symbol string) string {
	switch symbol {
	case "+", "=":
		return "$" + symbol + "$"
	case "−":
		return escape(symbol)
	}
	return `\makebox[0.78em]{` + escape(symbol) + `}`
}
