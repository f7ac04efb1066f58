package sarkhel2017

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// finding is what a reader should take away from our runs.
func finding(o *paperreport.Report) string {
	if !isFinished(o) {
		return ""
	}
	ahead := func(e experiment) judge.Share { return e.lower(o.Experiment.Measured, iohs, ohs) }
	return fmt.Sprintf("On our own functions, IOHS ends ahead of OHS on %v of %v after equally "+
		"many generations, on %v after equally many evaluations, and on %v once the "+
		"optimum is moved too.",
		ahead(generations).Count, ahead(generations).Of, ahead(evaluations).Count,
		ahead(shiftedEvaluations).Count)
}

// isFinished reports whether every cell has runs, so that all counts are over the same functions.
func isFinished(o *paperreport.Report) bool {
	isEmpty := func(c recorded.Cell) bool { return len(c.Records) == 0 }
	return !slices.ContainsFunc(o.Results.Cells, isEmpty)
}

func movement(o *paperreport.Report) parts.Movement {
	m := parts.Movement{
		Measure: "functions won less functions lost",
		Method: "Wins less losses by the mean error at equal evaluations, in our reconstruction, " +
			"with the optimum as it stands and moved by up to a quarter of the box.",
		Places: []string{"as they stand", "moved"},
	}
	if !isFinished(o) {
		return m
	}
	for _, rival := range []string{ohs, hs} {
		gains := lists.Each([]experiment{evaluations, shiftedEvaluations}, func(
			e experiment,
		) float64 {
			ours := o.Experiment.Measured
			return e.lower(ours, iohs, rival).Count - e.lower(ours, rival, iohs).Count
		})
		m.Trends = append(m.Trends, parts.Trend{
			Name:  titles[iohs] + " over " + titles[rival],
			Gains: gains,
		})
	}
	return m
}
