package studyreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim/external"
)

// Warnings lists what looks wrong in the runs.
func (r *StudyReport) Warnings() (warnings []string) {
	for _, cells := range lists.GroupBy(r.Cells, recorded.AlgorithmOf) {
		algorithm := cells[0].Algorithm
		if runsAreIdentical(cells) {
			warnings = append(warnings, fmt.Sprintf("All runs of %s on a problem are identical, "+
				"so its tests mean nothing. Does it use the seed that it is sent?", algorithm))
		}
		clamped := clampedPoints(cells)
		if clamped > 0 {
			warnings = append(warnings, fmt.Sprintf("%s sent %s outside the box, which were "+
				"moved onto it.", algorithm, words.Count(clamped, "point")))
		}
	}
	return append(warnings, parts.BelowMinimumWarnings(r.Results)...)
}

func clampedPoints(cells []recorded.Cell) (clamped int) {
	for _, c := range cells {
		for _, record := range c.Records {
			clamped += record.Tallies[external.Clamped]
		}
	}
	return clamped
}

// runsAreIdentical reports whether some cell has several runs, and no cell has two that differ.
func runsAreIdentical(cells []recorded.Cell) bool {
	for _, c := range cells {
		for _, record := range c.Records {
			if !sameCourse(record, c.Records[0]) {
				return false
			}
		}
	}
	return slices.ContainsFunc(cells, func(c recorded.Cell) bool { return len(c.Records) > 1 })
}

func sameCourse(a, b harness.Record) bool {
	return a.Evaluations == b.Evaluations && slices.Equal(a.Best, b.Best) &&
		fmt.Sprint(a.Series) == fmt.Sprint(b.Series)
}
