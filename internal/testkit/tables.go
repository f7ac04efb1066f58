package testkit

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/reports"
)

// TableLines returns a document's table as text: its head, then a line a row. Cells stand between
// bars, bold ones between stars, and a verdict's symbol follows its cell.
func TableLines(tb testing.TB, doc *reports.Document, label string) []string {
	tb.Helper()
	tables := reports.Find[*reports.Table](doc)
	i := slices.IndexFunc(tables, func(t *reports.Table) bool { return t.Label == label })
	if i < 0 {
		tb.Fatalf("the report has no %q", label)
	}
	var heads []string
	for _, column := range tables[i].Columns {
		heads = append(heads, strings.Join(column.Head, " "))
	}
	lines := []string{strings.Join(heads, "|")}
	for _, row := range tables[i].Rows {
		var cells []string
		for _, cell := range row.Cells {
			text := cell.Text
			if cell.Bold {
				text = "*" + text + "*"
			}
			if cell.Spread != nil {
				text += " (" + cell.Spread.Text + ")"
			}
			if cell.Mark != nil {
				text += cell.Mark.Symbol
			}
			cells = append(cells, text)
		}
		lines = append(lines, strings.Join(cells, "|"))
	}
	return lines
}

// DatasetLines returns one of some datasets as text, with numbers at four digits.
func DatasetLines(tb testing.TB, datasets []reports.Dataset, name string) []string {
	tb.Helper()
	i := slices.IndexFunc(datasets, func(d reports.Dataset) bool { return d.Name == name })
	if i < 0 {
		tb.Fatalf("there is no %s.csv", name)
	}
	lines := []string{strings.Join(datasets[i].Columns, ",")}
	for row := range datasets[i].Rows {
		fields := make([]string, len(row))
		for j, value := range row {
			switch value := value.(type) {
			case nil:
			case float64:
				fields[j] = fmt.Sprintf("%.4g", value)
			default:
				fields[j] = fmt.Sprint(value)
			}
		}
		lines = append(lines, strings.Join(fields, ","))
	}
	return lines
}

// WantLines fails unless some line begins with each of the wanted texts.
func WantLines(tb testing.TB, lines []string, wanted ...string) {
	tb.Helper()
	for _, want := range wanted {
		begins := func(line string) bool { return strings.HasPrefix(line, want) }
		if !slices.ContainsFunc(lines, begins) {
			shown := lines[:min(len(lines), 30)]
			tb.Errorf("no line begins\n%s\namong\n%s", want, strings.Join(shown, "\n"))
		}
	}
}

// Sentences returns a document's running text: its notices, paragraphs, captions and notes.
func Sentences(doc *reports.Document) []string {
	texts := slices.Clone(doc.Notices)
	items := slices.Concat(reports.Find[reports.List](doc)...)
	paragraphs := slices.Concat(reports.Find[reports.Paragraph](doc), items)
	for _, p := range paragraphs {
		texts = append(texts, strings.TrimSpace(p.Lead+" "+p.Text))
	}
	for _, table := range reports.Find[*reports.Table](doc) {
		texts = append(append(texts, table.Caption), table.Notes...)
	}
	for _, figure := range reports.Find[*reports.Figure](doc) {
		texts = append(texts, figure.Caption)
	}
	return texts
}
