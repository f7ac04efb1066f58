package tabular

import (
	"errors"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/testkit"
)

func TestADecimalCommaIsForTextCells(t *testing.T) {
	for _, c := range []struct {
		file, decimal string
		want          [2]float64
	}{
		{"mixed.xlsx", "", [2]float64{1.234, 0.5}},
		{"three.xlsx", "comma", [2]float64{1.234, 5.125}},
	} {
		table := tableOf(contentOf(cases+"more/"+c.file), Options{Decimal: c.decimal})
		allFields := func(r Row) []string { return r.Fields }
		if err := table.SettleDecimal(table.Rows[1:], allFields); err != nil {
			t.Fatal(err)
		}
		for i, want := range c.want {
			if got, err := table.Number(table.Rows[1], 1+i); got != want {
				t.Errorf("%s: got %v and %v, want %v", c.file, got, err, want)
			}
		}
	}
}

func TestAFormulaWithoutAValue(t *testing.T) {
	table := tableOf(contentOf(cases+"more/formula.xlsx"), Options{})
	_, err := table.Number(table.Rows[2], 3)
	wantMistake(t, err, "the formula in D3 has no stored value")
}

func TestKindsOfCells(t *testing.T) {
	const sheet = "Sheet1"
	book := excelize.NewFile()
	bold := testkit.Must(book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}}))
	withUnit := testkit.Must(book.NewStyle(&excelize.Style{CustomNumFmt: new(`[Red]0.0E+00 "ms"`)}))
	dayMonth := testkit.Must(book.NewStyle(&excelize.Style{CustomNumFmt: new("d.mmm")}))
	day := time.Date(2024, 5, 1, 0, 0, 0, 0, time.UTC)
	err := errors.Join(
		book.SetCellValue(sheet, "A1", "Title"),
		book.MergeCell(sheet, "A1", "E1"),
		book.SetSheetRow(sheet, "A2", &[]any{"Fern\u00a0DE", nil, nil, "Moss"}),
		book.MergeCell(sheet, "A2", "B2"),
		book.MergeCell(sheet, "D2", "E2"),
		book.SetSheetRow(sheet, "A4", &[]any{true, day, 45413, 2.5, 3.5}),
		book.SetCellStyle(sheet, "C4", "C4", dayMonth),
		book.SetCellStyle(sheet, "D4", "D4", withUnit),
		book.SetCellStyle(sheet, "E4", "E4", bold),
	)
	if err != nil {
		t.Fatal(err)
	}
	wantGrid(t, testkit.Must(book.WriteToBuffer()).String(), Options{},
		"Title", "Fern DE|Fern DE||Moss|Moss", "TRUE|2024-05-01|2024-05-01|2.5|*3.5")
}

func TestIsWorkbook(t *testing.T) {
	for file, want := range map[string]bool{
		"more/mixed.xlsx": true, "results/21-zip/entry.zip": false, "more/cut.csv": false,
	} {
		if got := IsWorkbook([]byte(contentOf(cases + file))); got != want {
			t.Errorf("%s: got %v", file, got)
		}
	}
}
