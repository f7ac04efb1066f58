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

func TestASpreadAndASignHaveColumnsOfTheirOwn(t *testing.T) {
	column := reports.Column{Head: []string{"DE", "mean"}, Kind: reports.Tested, Spread: "sd"}
	table := &reports.Table{Label: "T", Columns: []reports.Column{column}}
	cell := reports.Number(1.5, reports.Fixed(1))
	cell.Spread = new(reports.Number(0.25, reports.Fixed(2)))
	cell.Mark = &reports.Mark{Symbol: "+", Word: "better"}
	table.Add(reports.Body, cell)
	doc := &reports.Document{Sections: []reports.Section{{Blocks: []reports.Block{table}}}}
	var file bytes.Buffer
	if err := xlsx.Render(&file, doc); err != nil {
		t.Fatal(err)
	}
	rows := testkit.Must(testkit.Must(excelize.OpenReader(&file)).GetRows("T"))
	want := []string{"mean", "sd", "mark", "1.5", "0.25", "+ better"}
	if got := slices.Concat(rows[1:3]...); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSeveralDatasetsGiveEqualBytes(t *testing.T) {
	doc := &reports.Document{}
	for name := range strings.FieldsSeq("a b c d e f") {
		rows := slices.Values([][]any{{name}})
		dataset := reports.Dataset{Name: name, Columns: []string{"x"}, Rows: rows}
		doc.Datasets = append(doc.Datasets, dataset)
	}
	files := map[string]bool{}
	for range 8 {
		var file strings.Builder
		if err := xlsx.Render(&file, doc); err != nil {
			t.Fatal(err)
		}
		files[file.String()] = true
		book := testkit.Must(excelize.OpenReader(strings.NewReader(file.String())))
		testkit.Must(book.GetRows("f"))
	}
	if len(files) != 1 {
		t.Errorf("one document gave %d different files", len(files))
	}
}
