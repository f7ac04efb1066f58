package latex_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/latex"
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

	var source strings.Builder
	if err := latex.Render(&source, doc); err != nil {
		log.Fatal(err)
	}
	// The table's rows follow its repeated head and foot.
	_, rows, _ := strings.Cut(source.String(), "\\endfoot\n")
	fmt.Print(rows)
	// Output:
	// sphere & 0.13 \\
	// \end{longtable}
	// \endgroup
	//
	// \end{document}
}
