package reports_test

import (
	"fmt"
	"log"
	"math"
	"os"
	"slices"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/markdown"
)

// A document is built once, and then rendered in any format.
func Example() {
	table := &reports.Table{
		Label:   "Table 1",
		Caption: "Mean errors.",
		Keys:    1,
		Columns: slices.Concat(
			reports.Cols(reports.Words, "", "Function"),
			reports.Cols(reports.Numbers, "Error", "DE", "ODE"),
		),
	}
	means := reports.Values(reports.Scientific(1), 1500, 0.02)
	table.Add(reports.Body, slices.Concat(reports.Texts("sphere"), means)...)

	answer := reports.Paragraph{Lead: "ODE wins.", Text: "Its error is smaller."}
	doc := &reports.Document{
		Title:    "My study",
		Subtitle: "30 runs",
		Sections: []reports.Section{{Title: "Results", Blocks: []reports.Block{answer, table}}},
	}
	if err := markdown.Render(os.Stdout, doc); err != nil {
		log.Fatal(err)
	}
	// Output:
	// # My study
	//
	// 30 runs
	//
	// ## Results
	//
	// **ODE wins.** Its error is smaller.
	//
	// **Table 1.** Mean errors.
	//
	// | Function | Error DE | Error ODE |
	// | --- | --: | --: |
	// | sphere | 1.5E+03 | 2.0E−02 |
}

func ExampleFormat_Text() {
	fmt.Println(reports.Fixed(2).Text(-1.5))
	fmt.Println(reports.Scientific(1).Text(1234))
	fmt.Println(reports.Format{Signed: true}.Text(3))
	fmt.Println(reports.Fixed(2).Text(math.NaN()))
	// Output:
	// −1.50
	// 1.2E+03
	// +3
	// –
}

func ExampleFind() {
	columns := reports.Beside{
		Left:  []reports.Block{&reports.Table{Label: "Table 1"}},
		Right: []reports.Block{&reports.Figure{Label: "Fig. 1"}, &reports.Table{Label: "Table 2"}},
	}
	doc := &reports.Document{Sections: []reports.Section{{Blocks: []reports.Block{columns}}}}
	for _, table := range reports.Find[*reports.Table](doc) {
		fmt.Println(table.Label, "has the anchor", reports.Slug(table.Label))
	}
	// Output:
	// Table 1 has the anchor table-1
	// Table 2 has the anchor table-2
}
