package workspace

import (
	"fmt"
	"strconv"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// missingRuns words a warning for each of the first cells that lack runs.
func missingRuns(name string, results recorded.Results) (warnings []string) {
	const mostListed = 10
	lacking := lists.Where(results.Cells, func(c recorded.Cell) bool {
		return len(c.Records) < c.Runs
	})
	for _, c := range lacking[:min(len(lacking), mostListed)] {
		runs := absent(c)
		listed := lists.Each(runs[:min(len(runs), mostListed)], strconv.Itoa)
		if len(runs) > mostListed {
			listed = append(listed, words.Count(len(runs)-mostListed, "other"))
		}
		if c.Setting != "" {
			c.Problem += " at " + string(c.Setting)
		}
		warnings = append(warnings, fmt.Sprintf("%s: %s on %s (D = %d) is missing %s: %s",
			name, c.Algorithm, c.Problem, c.Dim, words.Count(len(runs), "run"), words.List(listed)))
	}
	if len(lacking) > mostListed {
		further := words.Count(len(lacking)-mostListed, "further cell")
		warnings = append(warnings,
			fmt.Sprintf("%s: runs are missing in %s; the report lists them", name, further))
	}
	return warnings
}

// absent lists the numbers of a cell's planned runs that have no record.
func absent(c recorded.Cell) (runs []int) {
	records := c.Records // in the order of their numbers
	for run := 1; run <= c.Runs; run++ {
		if len(records) > 0 && records[0].Run == run {
			records = records[1:]
		} else {
			runs = append(runs, run)
		}
	}
	return runs
}
