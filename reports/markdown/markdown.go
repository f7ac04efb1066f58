// Package markdown renders a report as GitHub-flavoured Markdown.
//
// A table's head is set on one line. A figure is a link to figures/SLUG.png, or to its Image; the
// caller writes that file, with charts.RenderPNG. Datasets are left out.
package markdown

import (
	"cmp"
	"fmt"
	"io"
	"net/url"
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

// Render writes the document.
func Render(w io.Writer, doc *reports.Document) error {
	if err := layout.Check(doc); err != nil {
		return err
	}
	parts := []string{
		"# " + escape(doc.Title),
		paragraph(reports.Paragraph{Text: doc.Subtitle}),
	}
	for _, notice := range doc.Notices {
		parts = append(parts, "> **"+escape(notice)+"**")
	}
	for _, section := range doc.Sections {
		parts = append(parts, "## "+escape(section.Title))
		for b := range section.Flat() {
			parts = append(parts, block(b)...)
		}
	}
	_, err := io.WriteString(w, strings.Join(parts, "\n\n")+"\n")
	return err
}

func block(b reports.Block) (parts []string) {
	switch b := b.(type) {
	case reports.Paragraph:
		parts = []string{paragraph(b)}
	case reports.List:
		var items []string
		for _, item := range b {
			items = append(items, "- "+paragraph(item))
		}
		parts = []string{strings.Join(items, "\n")}
	case reports.Command:
		fence := "```" // and longer than any in the command
		for strings.Contains(string(b), fence) {
			fence += "`"
		}
		parts = []string{fence + "sh\n" + string(b) + "\n" + fence}
	case *reports.Figure:
		image := url.URL{Path: cmp.Or(b.Image, "figures/"+reports.Slug(b.Label)+".png")}
		parts = []string{
			fmt.Sprintf("![%s](%s)", escape(b.Label), image.String()),
			caption(b.Label, b.Caption),
		}
	case *reports.Table:
		parts = []string{caption(b.Label, b.Caption), grid(b)}
		for _, note := range b.Notes {
			parts = append(parts, paragraph(reports.Paragraph{Text: note}))
		}
	}
	return parts
}

func caption(label, text string) string {
	return paragraph(reports.Paragraph{Lead: label + ".", Text: text})
}

// opensBlock matches text that would open a list or underline a heading.
var opensBlock = regexp.MustCompile(`^(\d*)([-+=.)])`)

func paragraph(p reports.Paragraph) string {
	if p.Lead != "" {
		return "**" + escape(p.Lead) + "** " + escape(p.Text)
	}
	return opensBlock.ReplaceAllString(escape(p.Text), `$1\$2`)
}

// grid returns a table's head and rows, without caption or notes.
func grid(table *reports.Table) string {
	var head, rule []string
	for _, column := range table.Columns {
		head = append(head, escape(layout.FlatHead(column)))
		if layout.SetLeft(column) {
			rule = append(rule, "---")
		} else {
			rule = append(rule, "--:")
		}
	}
	line := func(cells []string) string { return "| " + strings.Join(cells, " | ") + " |" }
	lines := []string{line(head), line(rule)}
	for _, row := range table.Rows {
		var cells []string
		for i, c := range row.Cells {
			cells = append(cells, cell(table.Columns[i], c))
		}
		lines = append(lines, line(cells))
	}
	return strings.Join(lines, "\n")
}

func cell(column reports.Column, c reports.Cell) string {
	text := escape(layout.CellText(column, c))
	if c.Link != "" {
		address := url.URL{Path: c.Link}
		text = "[" + text + "](<" + address.String() + ">)"
	}
	if c.Bold && text != "" {
		text = "**" + text + "**"
	}
	if c.Spread != nil {
		text += "\u00a0" + escape(layout.SpreadText(c))
	}
	if c.Mark != nil && layout.HasMarks(column) {
		text += "\u00a0" + c.Mark.Symbol
	}
	if c.Bar != nil {
		text = bar(*c.Bar) + "<br>" + text
	}
	return text
}

var squares = map[reports.Tone]string{
	reports.Good: "🟩", reports.Fair: "🟦", reports.Unsure: "🟨", reports.Bad: "🟥", reports.Muted: "⬜",
}

// bar draws each tenth of the whole in the tone that lies at its middle.
func bar(segments reports.Bar) (drawn string) {
	const length = 10
	total := 0
	for _, s := range segments {
		total += max(0, s.Count)
	}
	var counted, filled int
	for _, s := range segments {
		counted += max(0, s.Count)
		// This is (filled + ½)/length < counted/total, in whole numbers.
		for ; (2*filled+1)*total < 2*length*counted; filled++ {
			drawn += squares[s.Mark.Tone]
		}
	}
	return drawn
}

var special = regexp.MustCompile("[\\\\`*_\\[\\]|#~$]")

var entities = strings.NewReplacer(
	"&", "&amp;", "<", "&lt;", ">", "&gt;",
	"\n", " ", "\r", " ", "\t", " ",
)

func escape(text string) string {
	return strings.TrimSpace(entities.Replace(special.ReplaceAllString(text, `\$0`)))
}
