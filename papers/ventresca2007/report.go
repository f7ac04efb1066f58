package ventresca2007

import (
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/reports"
)

func sections(o *paperreport.Report) []reports.Section {
	blocks := []reports.Block{
		reports.Paragraph{
			Lead: "Background: terms.",
			Text: "SA is simulated annealing for 5000 iterations, with m moves " +
				"a neighbour in n dimensions. Early in a run OSA also tries the opposite " +
				"neighbour, and RSA a second random one. μ and σ are the mean and standard " +
				"deviation of the least error found.",
		},
	}
	for _, l := range tables {
		blocks = append(blocks, l.table(o))
	}
	return []reports.Section{
		{Title: "Tables", NewPage: true, Blocks: blocks},
		figures(o),
		additions(o),
	}
}
