package contest

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/stats"
)

// Quartiles describe the best errors of a cell's runs after so many evaluations.
type Quartiles struct {
	Evaluations          int
	Lower, Median, Upper float64
}

// LargestBudget returns that of some cells. Where a file gives none, the runs' own length serves.
func LargestBudget(cells []recorded.Cell) (budget int) {
	for _, c := range cells {
		budget = max(budget, c.Budget)
		for _, r := range c.Records {
			budget = max(budget, r.Evaluations)
		}
	}
	return budget
}

// Course returns a cell's quartiles at each hundredth of a budget, or at the checkpoints of a file
// that has only those. Errors count as they do in the tables, so the last median is the tables'.
func Course(c recorded.Cell, budget int) (course []Quartiles) {
	soFar := c
	soFar.Records = make([]harness.Record, 0, len(c.Records))
	for _, evaluations := range stops(c, budget) {
		soFar.Records = soFar.Records[:0]
		errorOf := recorded.ErrorAt(evaluations)
		for _, r := range c.Records {
			value := errorOf(r)
			if !math.IsNaN(value) {
				result := optim.Result{Error: value, Success: r.Success && value <= r.Error}
				soFar.Records = append(soFar.Records, harness.Record{Result: result})
			}
		}
		if len(soFar.Records) > 0 {
			course = append(course, quartilesOf(soFar.Errors(), evaluations))
		}
	}
	return course
}

func quartilesOf(errors []float64, evaluations int) Quartiles {
	slices.Sort(errors) // once, and not for each quantile
	quantile := func(share float64) float64 { return measure.OrNaN(stats.Quantile(errors, share)) }
	return Quartiles{
		Evaluations: evaluations,
		Lower:       quantile(0.25),
		Median:      quantile(0.5),
		Upper:       quantile(0.75),
	}
}

const hundredths = 100

// stops returns the evaluations at which a course is read.
func stops(c recorded.Cell, budget int) []int {
	if at := checkpoints(c); at != nil {
		return at
	}
	var at []int
	for step := 1; step <= hundredths; step++ {
		at = append(at, max(1, budget*step/hundredths))
	}
	return slices.Compact(at)
}

// checkpoints returns the evaluations at which all runs from a file were recorded alike, up to the
// end of their budget, or else nil.
func checkpoints(c recorded.Cell) []int {
	if c.IsOurs() || len(c.Records) < 2 {
		return nil
	}
	first := c.Records[0].Series[optim.Convergence]
	if len(first) < 2 || len(first) > hundredths || first[len(first)-1].Evaluations < c.Budget {
		return nil
	}
	sameTime := func(a, b optim.Observation) bool { return a.Evaluations == b.Evaluations }
	for _, r := range c.Records {
		if !slices.EqualFunc(r.Series[optim.Convergence], first, sameTime) {
			return nil
		}
	}
	at := lists.Each(first, func(o optim.Observation) int { return o.Evaluations })
	return slices.Compact(at)
}

// MeanSeconds returns the mean time of those runs that were timed, and their number.
func MeanSeconds(cells ...recorded.Cell) (seconds float64, runs int) {
	for _, c := range cells {
		for _, r := range c.Records {
			if r.Seconds > 0 {
				seconds += r.Seconds
				runs++
			}
		}
	}
	return seconds / float64(runs), runs
}
