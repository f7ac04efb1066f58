package xlsx_test

import (
	"bytes"
	"fmt"
	"log"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/xlsx"
)

func ExampleRender() {
	table := &reports.Table{
		Label:   "Table 1",
		Caption: "Mean errors.",
		Columns: []reports.Column{
			reports.Col(reports.Words, "Function"),
			reports.Col(reports.Numbers, "DE"),
		},
	}
	table.Add(reports.Body, reports.Text("sphere"), reports.Number(0.126, reports.Fixed(2)))
	doc := &reports.Document{
		Title:    "My study",
		Subtitle: "30 runs",
		Sections: []reports.Section{{Title: "Results", Blocks: []reports.Block{table}}},
	}

	var file bytes.Buffer
	if err := xlsx.Render(&file, doc); err != nil {
		log.Fatal(err)
	}

	book, err := excelize.OpenReader(&file)
	if err != nil {
		log.Fatal(err)
	}
	shown, _ := book.GetCellValue("Table 1", "B2")
	stored, _ := book.GetCellValue("Table 1", "B2", excelize.Options{RawCellValue: true})
	fmt.Printf("%q\n", book.GetSheetList())
	fmt.Println("B2 shows", shown, "and holds", stored)
	// Output:
	// ["Report" "Text" "Table 1"]
	// B2 shows 0.13 and holds 0.126
}
