package reports_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/reports/html"
	"github.com/antipode-bench/antipode/reports/latex"
	"github.com/antipode-bench/antipode/reports/markdown"
	"github.com/antipode-bench/antipode/reports/pdf"
	"github.com/antipode-bench/antipode/reports/xlsx"
)

var (
	awkward = []string{"=1+1", "<script>alert(1)</script>", `\input{x}`, "a|b", "[x](y)*_#$%&~^", "Jäger_差分", "Demšar ± σ"}
	good    = &reports.Mark{Symbol: "•", Word: "reproduced"}
	bad     = &reports.Mark{Symbol: "≠", Word: "differs", Tone: reports.Bad}
)

// document has a table longer than a page, one wider than a page, awkward names, and charts of
// awkward data.
func document() *reports.Document {
	long := &reports.Table{Label: "Table 1", Caption: "Long.", Keys: 1, Notes: []string{"A note."}, Columns: []reports.Column{
		reports.Col(reports.Words, "Name"), reports.Col(reports.Numbers, "Group", "paper"), reports.Col(reports.Judged, "Group", "ours"),
	}}
	for i := range 150 {
		name, ours := fmt.Sprint("row", i), reports.Number(float64(i*37%150)+0.125, reports.Format{Decimals: 2})
		if ours.Mark = good; i < len(awkward) {
			name, ours.Mark = awkward[i], bad
		}
		long.Add(reports.Body, reports.Text(name), reports.Number(math.NaN(), reports.Format{}), ours)
	}
	wide := &reports.Table{Label: "Wide: a/b", Caption: strings.Repeat("unbroken", 12), Keys: 1, Columns: []reports.Column{reports.Col(reports.Words, "Key")}}
	cells := []reports.Cell{reports.Text("key")}
	for i := range 60 {
		wide.Columns = append(wide.Columns, reports.Col(reports.Numbers, fmt.Sprint("algorithm", i/2), "mean"))
		cells = append(cells, reports.Number(float64(i+1)*1e-200, reports.Format{Decimals: 2, Scientific: true}))
	}
	wide.Add(reports.Body, cells...)

	var panels []charts.Panel
	for i, values := range [][]float64{nil, {0, 0}, {1e-200, 1e200}, {math.NaN(), math.Inf(1)}, {3, 3}, {-1, 2}} {
		series := charts.Series{Name: awkward[i], Style: i}
		panels = append(panels, charts.Panel{
			Title: awkward[i], Y: charts.Axis{Label: "error", Log: i%2 == 1},
			Curves: []charts.Curve{{Series: series, X: values, Y: values, Low: values, High: values}},
			Boxes:  []charts.Box{{Series: series, Width: 1, Values: values, Notched: true}},
		})
	}
	return &reports.Document{
		Title: awkward[1], Subtitle: strings.Join(awkward, " "), Footer: "footer", Notices: []string{"Reduced scale."},
		Sections: []reports.Section{
			{Title: "Größen", Blocks: []reports.Block{reports.List{{Lead: "Lead.", Text: awkward[2]}}, reports.Command("a `b` | c"), long}},
			{Title: "Second", Landscape: true, Blocks: []reports.Block{
				wide, &reports.Figure{Label: "Fig. 1", Width: charts.PageWidth, Height: 250, Draw: charts.Grid(3, panels...)},
			}},
		},
		Datasets: []reports.Dataset{{Name: "runs", Columns: []string{"a", "b"}, Rows: slices.Values([][]any{{awkward[0], 0.1}, {nil, 2}})}},
	}
}

func render(t *testing.T, name string, renderer func(io.Writer, *reports.Document) error) (dir string, content []byte) {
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

func contains(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing", want)
		}
	}
}

func TestFormats(t *testing.T) {
	for want, got := range map[string]string{
		"−1.50": reports.Format{Decimals: 2}.Text(-1.5), "0.0": reports.Format{Decimals: 1, Signed: true}.Text(-0.01),
		"+2": reports.Format{Signed: true}.Text(2), "1.00E−200": reports.Format{Decimals: 2, Scientific: true}.Text(1e-200),
		"1.0E+200": reports.Format{Decimals: 1}.Text(1e200), reports.Dash: reports.Format{}.Text(math.NaN()),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestPDF(t *testing.T) {
	dir, content := render(t, "r.pdf", pdf.Render)
	text := testkit.Tool(t, dir, "pdftotext", "-layout", "r.pdf", "-")
	contains(t, text, append(awkward[:5:5], "Jäger_(U+5DEE)(U+5206)", "Demšar ± σ", "row149", "Table 1. Continued.", "Page 1 of", "6.00E−199")...)
	if heads := strings.Count(text, "paper"); heads < 2 {
		t.Errorf("the long table's head appears %d times", heads)
	}
	if !bytes.Contains(content, []byte("/Outlines")) || bytes.Contains(content, []byte("/Subtype /Image")) {
		t.Error("want bookmarks, and no raster image")
	}
	for _, font := range strings.Split(strings.TrimSpace(testkit.Tool(t, dir, "pdffonts", "r.pdf")), "\n")[2:] {
		if !regexp.MustCompile(`Identity-H +yes`).MatchString(font) {
			t.Errorf("not embedded: %s", font)
		}
	}
	pageWidth := 0.0
	boxes := testkit.Tool(t, dir, "pdftotext", "-bbox", "r.pdf", "-")
	for _, m := range regexp.MustCompile(`(page width|xMax)="([\d.]+)"[^\n]*`).FindAllStringSubmatch(boxes, -1) {
		if x := testkit.Must(strconv.ParseFloat(m[2], 64)); m[1] != "xMax" {
			pageWidth = x
		} else if x > pageWidth-43 {
			t.Errorf("in the margin: %s", m[0])
		}
	}
}

func TestXLSX(t *testing.T) {
	_, content := render(t, "r.xlsx", xlsx.Render)
	book := testkit.Must(excelize.OpenReader(bytes.NewReader(content)))
	if got, want := book.GetSheetList(), []string{"Report", "Text", "Table 1", "Wide a b", "Figures", "runs"}; !slices.Equal(got, want) {
		t.Fatalf("sheets %q, want %q", got, want)
	}
	if got, want := testkit.Must(book.GetRows("Table 1"))[2], []string{"=1+1", reports.Dash, "0.13", "differs"}; !slices.Equal(got, want) {
		t.Errorf("the first row shows %q, want %q", got, want)
	}
	raw := testkit.Must(book.GetCellValue("Table 1", "C3", excelize.Options{RawCellValue: true}))
	if kind := testkit.Must(book.GetCellType("Table 1", "C3")); raw != "0.125" || kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber {
		t.Errorf("C3 holds %q of type %v, want the number 0.125", raw, kind)
	}
	for sheet, cell := range map[string]string{"Table 1": "A3", "runs": "A2"} {
		if testkit.Must(book.GetCellFormula(sheet, cell)) != "" || testkit.Must(book.GetCellValue(sheet, cell)) != "=1+1" {
			t.Errorf("%s: the name did not stay text", sheet)
		}
		if panes := testkit.Must(book.GetPanes(sheet)); !panes.Freeze || panes.YSplit == 0 {
			t.Errorf("%s: the head is not frozen", sheet)
		}
	}
	for _, sheet := range []string{"Report", "Table 1"} {
		if fit := testkit.Must(book.GetSheetProps(sheet)).FitToPage; fit == nil || !*fit {
			t.Errorf("%s is not printed one page wide", sheet)
		}
	}
	if filters, pictures := book.GetDefinedName(), testkit.Must(book.GetPictureCells("Figures")); len(filters) != 3 || len(pictures) != 1 {
		t.Errorf("%d filters and %d pictures, want 3 and 1", len(filters), len(pictures))
	}
}

func TestMarkdown(t *testing.T) {
	_, content := render(t, "r.md", markdown.Render)
	contains(t, string(content), `| a\|b | – | 111.12`+"\u00a0≠ |", "# &lt;script&gt;", `\[x\](y)\*\_`, "| Name | Group paper | Group ours |", "(figures/fig-1.png)")
}

func TestLaTeXCompiles(t *testing.T) {
	dir, content := render(t, "r.tex", latex.Render)
	contains(t, string(content), `\toprule`, `\cmidrule(lr){2-3}`)
	if log := testkit.Tool(t, dir, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "r.tex"); strings.Contains(log, "Overfull \\hbox") {
		t.Errorf("something is too wide:\n%s", log)
	}
	contains(t, testkit.Tool(t, dir, "pdftotext", "r.pdf", "-"), `\input{x}`, "(U+5DEE)", "a|b", "row149")
}

// userScript sorts the first table by its last column, filters it, and reports through the page's
// title.
const userScript = `<script>
const first = document.querySelector("table"), head = first.querySelector("thead tr:last-child th:last-child button"), seen = [];
for (let click = 0; click < 3; click++) { head.click(); seen.push(first.tBodies[0].rows[0].cells[2].dataset.value); }
const menu = document.querySelector("select");
for (const verdict of ["differs", ""]) {
  menu.value = verdict; menu.dispatchEvent(new Event("change"));
  seen.push([...first.tBodies].filter((group) => group.offsetHeight > 0).length);
}
document.title = seen.join(" ");
</script>`

func TestHTML(t *testing.T) {
	dir, content := render(t, "r.html", html.Render)
	if page := string(content); strings.Count(page, "<script") != 1 || regexp.MustCompile(`(src|href)="(http|//)|NaN`).MatchString(page) {
		t.Error("want one script, no outside file and no NaN")
	}
	if err := os.WriteFile(filepath.Join(dir, "used.html"), append(content, userScript...), 0o666); err != nil {
		t.Fatal(err)
	}
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + t.TempDir(), "--dump-dom",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium does not start as root without it
	}
	contains(t, testkit.Tool(t, dir, "chromium", append(args, "file://"+filepath.Join(dir, "used.html"))...), "<title>0.125 149.125 0.125 7 150</title>")
}

func TestAMalformedDocumentIsAnErrorInEveryFormat(t *testing.T) {
	short := &reports.Table{Label: "Short", Columns: reports.Cols(reports.Words, "", "a", "b")}
	short.Add(reports.Body, reports.Text("alone"))
	for want, block := range map[string]reports.Block{
		"1 cells for 2 columns": short, "0 columns": &reports.Table{}, "needs a width": &reports.Figure{},
	} {
		doc := &reports.Document{Sections: []reports.Section{{Blocks: []reports.Block{block}}}}
		for i, render := range []func(io.Writer, *reports.Document) error{pdf.Render, xlsx.Render, html.Render, latex.Render, markdown.Render} {
			if err := render(io.Discard, doc); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("renderer %d: error %v, want %q", i, err, want)
			}
		}
	}
}

func TestTheWorkbookOpensOnTheAnswerAndItsSheets(t *testing.T) {
	table := &reports.Table{Label: "Table 1", Caption: "The errors of Xu et al. 2019, as in Fig. 3. Bold is best.", Columns: reports.Cols(reports.Words, "", "a")}
	doc := &reports.Document{Title: "Title", Sections: []reports.Section{{Blocks: []reports.Block{
		reports.Paragraph{Lead: "Yes.", Text: "Because."}, table, reports.Paragraph{Text: "Later."},
	}}}}
	var file bytes.Buffer
	if err := xlsx.Render(&file, doc); err != nil {
		t.Fatal(err)
	}
	book := testkit.Must(excelize.OpenReader(&file))
	var rows []string
	for _, row := range testkit.Must(book.GetRows(book.GetSheetName(book.GetActiveSheetIndex()))) {
		rows = append(rows, strings.Join(row, "|"))
	}
	want := []string{
		"Title", "", "", "Yes.|Because.", "", "Sheets", "Text|The whole report, with links to its tables.",
		"Table 1|The errors of Xu et al. 2019, as in Fig. 3.",
	}
	if _, link, _ := book.GetCellHyperLink("Report", "A8"); !slices.Equal(rows, want) || link != "'Table 1'!A1" {
		t.Errorf("the first sheet has %q, and links to %q", rows, link)
	}
}

func TestBars(t *testing.T) {
	table := &reports.Table{Label: "Bars", Columns: reports.Cols(reports.Prose, "", "a")}
	table.Add(reports.Body, reports.Cell{Text: "7 and 3", Bar: &reports.Bar{
		{Mark: reports.Mark{Tone: reports.Good}, Count: 70}, {Mark: reports.Mark{Tone: reports.Bad}, Count: 30},
	}})
	doc := &reports.Document{Sections: []reports.Section{{Blocks: []reports.Block{table}}}}
	var md, page strings.Builder
	if err := errors.Join(markdown.Render(&md, doc), html.Render(&page, doc)); err != nil {
		t.Fatal(err)
	}
	contains(t, md.String(), "| 🟩🟩🟩🟩🟩🟩🟩🟥🟥🟥<br>7 and 3 |")
	contains(t, page.String(), `class="fill0" style="flex-grow: 70"`, `class="fill3" style="flex-grow: 30"`)
}
