package sarkhel2017

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/reports"
)

func sections(o *paperreport.Report) []reports.Section {
	results := []reports.Block{
		reports.Paragraph{
			Text: "Every number here is ours. The tables take the shape that the prose gives the " +
				"paper's Table 3. Matched OHS is our control: it improvises as IOHS does, so the " +
				"two differ in their opposition alone. Background: the shift matters because on " +
				"a symmetric box the opposite of a coordinate is its negative, and most of these " +
				"functions ignore signs.",
		},
	}
	const firstNumber = 3 // after the parameters and the stand-in suite
	for i, e := range experiments {
		results = append(results, e.table(o, fmt.Sprint("Table R", firstNumber+i)))
	}
	return []reports.Section{
		{
			Title:   "What we assumed",
			NewPage: true,
			Blocks:  []reports.Block{parameters(o), standIns()},
		},
		{Title: "Our results on the stand-in", NewPage: true, Blocks: results},
	}
}
