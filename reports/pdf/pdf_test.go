package pdf_test

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/reports/internal/rendertest"
	"github.com/antipode-bench/antipode/reports/pdf"
)

func TestPDF(t *testing.T) {
	dir, content := rendertest.Render(t, "r.pdf", pdf.Render)
	text := testkit.Tool(t, dir, "pdftotext", "-layout", "r.pdf", "-")
	rendertest.Contains(t, text, rendertest.Awkward[:5]...)
	rendertest.Contains(t, text, "Jäger_(U+5DEE)(U+5206)", "Demšar ± σ",
		"row149", "Table 1. Continued.", "Page 1 of", "6.00E−199")
	if heads := strings.Count(text, "paper"); heads < 2 {
		t.Errorf("the long table's head appears %d times", heads)
	}
	hasBookmarks := bytes.Contains(content, []byte("/Outlines"))
	if !hasBookmarks || bytes.Contains(content, []byte("/Subtype /Image")) {
		t.Error("want bookmarks, and no raster image")
	}
	fonts := strings.TrimSpace(testkit.Tool(t, dir, "pdffonts", "r.pdf"))
	for _, font := range strings.Split(fonts, "\n")[2:] {
		if !regexp.MustCompile(`Identity-H +yes`).MatchString(font) {
			t.Errorf("not embedded: %s", font)
		}
	}
	pageWidth := 0.0
	boxes := testkit.Tool(t, dir, "pdftotext", "-bbox", "r.pdf", "-")
	edges := regexp.MustCompile(`(page width|xMax)="([\d.]+)"[^\n]*`)
	for _, m := range edges.FindAllStringSubmatch(boxes, -1) {
		if x := testkit.Must(strconv.ParseFloat(m[2], 64)); m[1] != "xMax" {
			pageWidth = x
		} else if x > pageWidth-43 {
			t.Errorf("in the margin: %s", m[0])
		}
	}
}
