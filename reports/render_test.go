package reports_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/html"
	"github.com/antipode-bench/antipode/reports/internal/rendertest"
	"github.com/antipode-bench/antipode/reports/latex"
	"github.com/antipode-bench/antipode/reports/markdown"
	"github.com/antipode-bench/antipode/reports/pdf"
	"github.com/antipode-bench/antipode/reports/xlsx"
)

func TestAMalformedDocumentIsAnErrorInEveryFormat(t *testing.T) {
	renderers := []rendertest.Renderer{
		pdf.Render, xlsx.Render, html.Render, latex.Render, markdown.Render,
	}
	short := &reports.Table{Label: "Short", Columns: reports.Cols(reports.Words, "", "a", "b")}
	short.Add(reports.Body, reports.Text("alone"))
	for want, block := range map[string]reports.Block{
		"1 cells for 2 columns": short,
		"0 columns":             &reports.Table{},
		"needs a width":         &reports.Figure{},
	} {
		doc := &reports.Document{Sections: []reports.Section{{Blocks: []reports.Block{block}}}}
		for i, render := range renderers {
			if err := render(io.Discard, doc); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("renderer %d: error %v, want %q", i, err, want)
			}
		}
	}
}

func TestBars(t *testing.T) {
	table := &reports.Table{Label: "Bars", Columns: reports.Cols(reports.Prose, "", "a")}
	table.Add(reports.Body, reports.Cell{Text: "7 and 3", Bar: &reports.Bar{
		{Mark: reports.Mark{Tone: reports.Good}, Count: 70},
		{Mark: reports.Mark{Tone: reports.Bad}, Count: 30},
	}})
	doc := &reports.Document{Sections: []reports.Section{{Blocks: []reports.Block{table}}}}
	var md, page strings.Builder
	if err := errors.Join(markdown.Render(&md, doc), html.Render(&page, doc)); err != nil {
		t.Fatal(err)
	}
	rendertest.Contains(t, md.String(), "| 🟩🟩🟩🟩🟩🟩🟩🟥🟥🟥<br>7 and 3 |")
	rendertest.Contains(t, page.String(),
		`class="fill0" style="flex-grow: 70"`, `class="fill3" style="flex-grow: 30"`)
}
