package measure

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
)

// roundingBelowMinimum is how far rounding alone may carry an error below zero.
const roundingBelowMinimum = 1e-6

// BelowMinimum reports whether a run ended clearly below the known minimum. It has then left the
// box, or the minimum is wrong.
func BelowMinimum(r harness.Record) bool { return r.Error < -roundingBelowMinimum }

// countedError is a run's error as statistics take it: 0 if the run reached its target or the floor,
// so that such runs tie.
func (c Cell) countedError(r harness.Record) float64 {
	// Results from elsewhere may be function values, which are free to be negative.
	areErrors := c.Digest != "" || c.Floor > 0
	switch {
	case BelowMinimum(r):
		return r.Error
	case r.Success, areErrors && r.Error < c.Floor:
		return 0
	}
	return r.Error
}

// AsStudy returns the results as a study counts them: each problem has its floor, and a run that
// ended below the known minimum is no success.
func (r Results) AsStudy(floorOf func(problem string) float64) Results {
	r.Cells = lists.Each(r.Cells, func(c Cell) Cell {
		c.Floor = floorOf(c.Problem)
		if slices.ContainsFunc(c.Records, BelowMinimum) {
			c.Records = lists.Each(c.Records, withoutFalseSuccess)
		}
		return c
	})
	return r
}

func withoutFalseSuccess(r harness.Record) harness.Record {
	r.Success = r.Success && !BelowMinimum(r)
	return r
}

// BelowMinimumWarnings names each algorithm that has runs below the known minimum.
func (r Results) BelowMinimumWarnings() (warnings []string) {
	for _, cells := range lists.GroupBy(r.Cells, AlgorithmOf) {
		var problems []string
		var errors []float64
		for _, c := range cells {
			for _, record := range lists.Where(c.Records, BelowMinimum) {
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
			cells[0].Algorithm, words.Count(len(errors), "run"), words.List(lists.Unique(problems)),
			-slices.Min(errors)))
	}
	return warnings
}

// EqualButForRounding reports whether two values differ only in their last few bits.
func EqualButForRounding(a, b float64) bool {
	const lastBits = 0x1p-47 // 32 units in the last place, at the least
	return a == b || math.Abs(a-b) <= lastBits*min(math.Abs(a), math.Abs(b))
}

// TieRounding gives one value to those that are EqualButForRounding, so that they rank alike.
func TieRounding(values []float64) []float64 {
	tied := slices.Clone(values)
	for i, value := range tied {
		first := slices.IndexFunc(tied[:i], func(earlier float64) bool {
			return EqualButForRounding(earlier, value)
		})
		if first >= 0 {
			tied[i] = tied[first]
		}
	}
	return tied
}
