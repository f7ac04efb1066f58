package salehinejad2014

import (
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/reports"
)

// A report builds the paper's tables and figures from an outcome.
type report struct{ *paperreport.Report }

func sections(o *paperreport.Report) []reports.Section {
	r := report{o}
	terms := reports.Paragraph{
		Lead: "Background: terms.",
		Text: "ODE adds opposite points to DE (Type-I). ODE-II also takes the opposite of each " +
			"value, and interpolates a point that should have it from a table of all points " +
			"evaluated so far (Type-II). NFC is the mean number of evaluations, failed runs " +
			"included, and SR the share of runs that reach the target. AR1 and AR2 are the NFC " +
			"of DE and of ODE over that of ODE-II. SP is NFC/SR. Fig. 1 of the paper is a " +
			"sketch, and is not redrawn.",
	}
	return []reports.Section{
		{
			Title:   "Tables",
			NewPage: true,
			Blocks:  []reports.Block{terms, tableI(), r.tableII(), r.tableIII()},
		},
		{
			Title:   "Figures",
			NewPage: true,
			Blocks:  []reports.Block{r.figure2(), r.figure3(), r.figure4()},
		},
		r.additions(),
	}
}
