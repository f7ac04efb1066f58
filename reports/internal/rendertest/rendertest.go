// Package rendertest holds the document on which every renderer is tested.
package rendertest

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// Awkward holds names that mean something in one format or another, or that a font lacks.
var Awkward = []string{
	"=1+1", "<script>alert(1)</script>", `\input{x}`, "a|b", "[x](y)*_#$%&~^",
	"Jäger_差分", "Demšar ± σ",
}

// longTable is longer than a page. Its first rows have the awkward names, and differ.
func longTable() *reports.Table {
	table := &reports.Table{
		Label:   "Table 1",
		Caption: "Long.",
		Keys:    1,
		Notes:   []string{"A note."},
		Columns: []reports.Column{
			reports.Col(reports.Words, "Name"),
			reports.Col(reports.Numbers, "Group", "paper"),
			reports.Col(reports.Judged, "Group", "ours"),
		},
	}
	for i := range 150 {
		name := fmt.Sprint("row", i)
		ours := reports.Number(float64(i*37%150)+0.125, reports.Fixed(2))
		ours.Mark = &reports.Mark{Symbol: "•", Word: "reproduced"}
		if i < len(Awkward) {
			name = Awkward[i]
			ours.Mark = &reports.Mark{Symbol: "≠", Word: "differs", Tone: reports.Bad}
		}
		paper := reports.Number(math.NaN(), reports.Format{})
		table.Add(reports.Body, reports.Text(name), paper, ours)
	}
	return table
}

// wideTable is wider than a page.
func wideTable() *reports.Table {
	table := &reports.Table{
		Label:   "Wide: a/b",
		Caption: strings.Repeat("unbroken", 12),
		Keys:    1,
		Columns: reports.Cols(reports.Words, "", "Key"),
	}
	cells := reports.Texts("key")
	for i := range 60 {
		column := reports.Col(reports.Numbers, fmt.Sprint("algorithm", i/2), "mean")
		table.Columns = append(table.Columns, column)
		cells = append(cells, reports.Number(float64(i+1)*1e-200, reports.Scientific(2)))
	}
	table.Add(reports.Body, cells...)
	return table
}

// figure has charts of awkward data.
func figure() *reports.Figure {
	samples := [][]float64{nil, {0, 0}, {1e-200, 1e200}, {math.NaN(), math.Inf(1)}, {3, 3}, {-1, 2}}
	var panels []charts.Panel
	for i, values := range samples {
		series := charts.Series{Name: Awkward[i], Style: i}
		curve := charts.Curve{Series: series, X: values, Y: values, Low: values, High: values}
		panels = append(panels, charts.Panel{
			Title:  Awkward[i],
			Y:      charts.Axis{Label: "error", Log: i%2 == 1},
			Curves: []charts.Curve{curve},
			Boxes:  []charts.Box{{Series: series, Width: 1, Values: values, Notched: true}},
		})
	}
	return &reports.Figure{
		Label:  "Fig. 1",
		Width:  charts.PageWidth,
		Height: 250,
		Draw:   charts.Grid(3, panels...),
	}
}

func document() *reports.Document {
	list := reports.List{{Lead: "Lead.", Text: Awkward[2]}}
	command := reports.Command("a `b` | c")
	runs := slices.Values([][]any{{Awkward[0], 0.1}, {nil, 2}})
	return &reports.Document{
		Title:    Awkward[1],
		Subtitle: strings.Join(Awkward, " "),
		Footer:   "footer",
		Notices:  []string{"Reduced scale."},
		Sections: []reports.Section{
			{Title: "Größen", Blocks: []reports.Block{list, command, longTable()}},
			{Title: "Second", Landscape: true, Blocks: []reports.Block{wideTable(), figure()}},
		},
		Datasets: []reports.Dataset{{Name: "runs", Columns: []string{"a", "b"}, Rows: runs}},
	}
}

// A Renderer is the Render function of a format.
type Renderer func(io.Writer, *reports.Document) error

// Render writes the document to a file in a new folder. It renders twice, and wants equal bytes.
func Render(t *testing.T, name string, renderer Renderer) (dir string, content []byte) {
	t.Helper()
	var first, second bytes.Buffer
	for _, buffer := range []*bytes.Buffer{&first, &second} {
		if err := renderer(buffer, document()); err != nil {
			t.Fatal(err)
		}
	}
	if !bytes.Equal(first.Bytes(), second.Bytes()) {
		t.Error("one document gave two different files")
	}
	dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, name), first.Bytes(), 0o666); err != nil {
		t.Fatal(err)
	}
	return dir, first.Bytes()
}

// Contains fails the test for each wanted piece that text lacks.
func Contains(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing", want)
		}
	}
}
