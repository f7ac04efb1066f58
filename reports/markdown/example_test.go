package markdown_test

import (
	"log"
	"os"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/markdown"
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
	// **Table 1.** Mean errors.
	//
	// | Function | DE |
	// | --- | --: |
	// | sphere | 0.13 |
}
