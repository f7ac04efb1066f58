package xlsx_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/rendertest"
	"github.com/antipode-bench/antipode/reports/xlsx"
)

func TestXLSX(t *testing.T) {
	_, content := rendertest.Render(t, "r.xlsx", xlsx.Render)
	book := testkit.Must(excelize.OpenReader(bytes.NewReader(content)))
	want := []string{"Report", "Text", "Table 1", "Wide a b", "Figures", "runs"}
	if got := book.GetSheetList(); !slices.Equal(got, want) {
		t.Fatalf("sheets %q, want %q", got, want)
	}
	want = []string{"=1+1", reports.Dash, "0.13", "differs"}
	if got := testkit.Must(book.GetRows("Table 1"))[2]; !slices.Equal(got, want) {
		t.Errorf("the first row shows %q, want %q", got, want)
	}
	raw := testkit.Must(book.GetCellValue("Table 1", "C3", excelize.Options{RawCellValue: true}))
	kind := testkit.Must(book.GetCellType("Table 1", "C3"))
	if raw != "0.125" || kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber {
		t.Errorf("C3 holds %q of type %v, want the number 0.125", raw, kind)
	}
	for sheet, cell := range map[string]string{"Table 1": "A3", "runs": "A2"} {
		formula := testkit.Must(book.GetCellFormula(sheet, cell))
		if formula != "" || testkit.Must(book.GetCellValue(sheet, cell)) != "=1+1" {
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
	filters := book.GetDefinedName()
	pictures := testkit.Must(book.GetPictureCells("Figures"))
	if len(filters) != 3 || len(pictures) != 1 {
		t.Errorf("%d filters and %d pictures, want 3 and 1", len(filters), len(pictures))
	}
}

func TestTheWorkbookOpensOnTheAnswerAndItsSheets(t *testing.T) {
	table := &reports.Table{
		Label:   "Table 1",
		Caption: "The errors of Xu et al. 2019, as in Fig. 3. Bold is best.",
		Columns: reports.Cols(reports.Words, "", "a"),
	}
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
		"Title", "", "", "Yes.|Because.", "", "Sheets",
		"Text|The whole report, with links to its tables.",
		"Table 1|The errors of Xu et al. 2019, as in Fig. 3.",
	}
	_, link, _ := book.GetCellHyperLink("Report", "A8")
	if !slices.Equal(rows, want) || link != "'Table 1'!A1" {
		t.Errorf("the first sheet has %q, and links to %q", rows, link)
	}
}
