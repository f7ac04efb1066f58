package recorded

import (
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
)

// RoundingBelowMinimum is how far rounding alone may carry an error below zero.
const RoundingBelowMinimum = 1e-6

// BelowMinimum reports whether a run ended clearly below the known minimum. It has then left the
// box, or the minimum is wrong.
func BelowMinimum(r harness.Record) bool { return r.Error < -RoundingBelowMinimum }

// countedError is a run's error as statistics take it: 0 if the run reached its target or the
// floor, so that such runs tie. The value of a user's objective stays, whatever the target.
func (c Cell) countedError(r harness.Record) float64 {
	// Results from elsewhere may be function values, which are free to be negative.
	areErrors := c.IsOurs() && !c.UnknownMinimum || c.Floor > 0
	switch {
	case c.Maximised(), BelowMinimum(r):
		return r.Error
	case r.Success && !c.Own, areErrors && r.Error < c.Floor:
		return 0
	}
	return r.Error
}

// AsStudy returns the results as a study counts them: each problem has its floor, and a run that
// ended below the known minimum is no success.
func (r Results) AsStudy(floorOf func(problem string) float64) Results {
	r.Cells = lists.Each(r.Cells, func(c Cell) Cell {
		c.Floor = floorOf(c.Problem)
		if !c.UnknownMinimum && slices.ContainsFunc(c.Records, BelowMinimum) {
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
