package html_test

import (
	"fmt"
	"log"
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/html"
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

	var page strings.Builder
	if err := html.Render(&page, doc); err != nil {
		log.Fatal(err)
	}
	// A number keeps its full value, by which its column is sorted.
	for _, cell := range regexp.MustCompile(`<td.*?</td>`).FindAllString(page.String(), -1) {
		fmt.Println(cell)
	}
	// Output:
	// <td class="words">sphere</td>
	// <td data-value="0.126">0.13</td>
}
