package studyreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim/external"
)

// suspicions each look at the cells of one algorithm, and return a warning or nothing.
var suspicions = []func(algorithm string, cells []recorded.Cell) string{
	identicalRuns, unrepeatableRuns, unusedBudget, wastedPoints, clampedPoints,
}

// Warnings lists what looks wrong in the runs.
func (r *StudyReport) Warnings() (warnings []string) {
	for _, cells := range lists.GroupBy(r.Cells, recorded.AlgorithmOf) {
		for _, suspect := range suspicions {
			if warning := suspect(cells[0].Algorithm, cells); warning != "" {
				warnings = append(warnings, warning)
			}
		}
	}
	return append(warnings, parts.BelowMinimumWarnings(r.Results)...)
}

// identicalRuns does not ask for every problem, since a noisy one parts any two runs. Nor will one
// of many do, since a search from the centre may start on the optimum.
func identicalRuns(algorithm string, cells []recorded.Cell) string {
	repeated := lists.Where(cells, func(c recorded.Cell) bool { return len(c.Records) > period(c) })
	identical := lists.Where(repeated, repeatsItself)
	if len(identical) == 0 || 2*len(identical) < len(repeated) {
		return ""
	}
	return fmt.Sprintf("All runs of %s on a problem are identical, so its tests mean nothing. "+
		"Does it use the seed that it is sent, or set a fixed one?", algorithm)
}

// period is the number of runs after which a cell comes back to the same instance.
func period(c recorded.Cell) int { return max(1, len(c.Instances)) }

func repeatsItself(c recorded.Cell) bool {
	latest := map[int]harness.Record{}
	for _, record := range c.Records {
		instance := record.Run % period(c)
		if other, seen := latest[instance]; seen && !sameCourse(record, other) {
			return false
		}
		latest[instance] = record
	}
	return true
}

func sameCourse(a, b harness.Record) bool {
	return a.Evaluations == b.Evaluations && slices.Equal(a.Best, b.Best) &&
		fmt.Sprint(a.Series) == fmt.Sprint(b.Series)
}

func unrepeatableRuns(algorithm string, cells []recorded.Cell) string {
	if tally(cells, usercode.Unseeded) == 0 {
		return ""
	}
	return fmt.Sprintf("%s ignores its seed: a run that was begun again with the same seed took "+
		"another course, so nobody can repeat these results. Does it seed from the clock, or keep "+
		"state between runs?", algorithm)
}

// unusedBudget lets a tenth pass, which whole generations may well leave.
func unusedBudget(algorithm string, cells []recorded.Cell) string {
	var runs, short, spent, allowed int
	for _, c := range cells {
		runs += len(c.Records)
		for _, record := range c.Records {
			if !record.Success && 10*record.Evaluations < 9*c.Budget {
				short++
				spent += record.Evaluations
				allowed += c.Budget
			}
		}
	}
	if short == 0 {
		return ""
	}
	return fmt.Sprintf("%s left much of its budget unused: in %s of %s it spent only %.3g%% of the "+
		"evaluations that it was allowed. Does it stop after a fixed number of iterations, or at a "+
		"tolerance?", algorithm, words.Number(short), words.Count(runs, "run"),
		100*float64(spent)/float64(allowed))
}

func wastedPoints(algorithm string, cells []recorded.Cell) string {
	wasted := tally(cells, external.Wasted)
	if wasted == 0 {
		return ""
	}
	return fmt.Sprintf("%s sent %s with a NaN or infinite coordinate. Each wasted an evaluation. "+
		"Has it diverged, or divided by zero?", algorithm, words.Count(wasted, "point"))
}

func clampedPoints(algorithm string, cells []recorded.Cell) string {
	clamped := tally(cells, external.Clamped)
	if clamped == 0 {
		return ""
	}
	return fmt.Sprintf("%s sent %s outside the box, which were moved onto it.",
		algorithm, words.Count(clamped, "point"))
}

func tally(cells []recorded.Cell, name string) (sum int) {
	for _, c := range cells {
		for _, record := range c.Records {
			sum += record.Tallies[name]
		}
	}
	return sum
}
