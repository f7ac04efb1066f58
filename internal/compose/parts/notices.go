package parts

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// Notices returns what a reader must know first: that runs are missing, or were made on stand-in
// data.
func Notices(r recorded.Results) (notices []string) {
	planned, runs, _ := r.Totals()
	if runs < planned {
		notices = append(notices, fmt.Sprintf("Unfinished: %s of %s are stored, so the scale is "+
			"reduced. “Missing runs” lists the rest.",
			words.Number(runs), words.Count(planned, "run")))
	}
	return append(notices, lists.Each(r.MissingData(), StandInNotice)...)
}

// StandInNotice says what the stand-in for a data set is good for.
func StandInNotice(set *dataset.Set) string {
	return fmt.Sprintf("Stand-in data: %s was run on a generated instance, which serves for "+
		"rankings but not for comparing numbers with other work. At an official dimension, “%s” "+
		"brings the official data.", set.Title, set.Mend())
}

// BelowMinimumWarnings names each algorithm that has runs below the known minimum.
func BelowMinimumWarnings(r recorded.Results) (warnings []string) {
	for _, cells := range lists.GroupBy(r.Cells, recorded.AlgorithmOf) {
		var problems []string
		var errors []float64
		for _, c := range cells {
			if c.UnknownMinimum {
				continue
			}
			for _, record := range lists.Where(c.Records, recorded.BelowMinimum) {
				problems = append(problems, c.Problem)
				errors = append(errors, record.Error)
			}
		}
		if errors == nil {
			continue
		}
		warnings = append(warnings, fmt.Sprintf(
			"%s ended below the known minimum in %s on %s, by up to %.3g. Does it leave the box? "+
				"Such a run is no success, and its error is no fair comparison.",
			cells[0].Algorithm, words.Count(len(errors), "run"),
			words.List(lists.Unique(problems)), -slices.Min(errors)))
	}
	return warnings
}
