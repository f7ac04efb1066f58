package judge

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
)

// A Share is how many of some values meet a condition.
type Share struct{ Count, Of float64 }

// ShareOf counts the values that meet a condition, among those that are not NaN.
func ShareOf(values []float64, condition func(float64) bool) Share {
	defined := measure.Defined(values)
	return Share{Count: float64(len(lists.Where(defined, condition))), Of: float64(len(defined))}
}

// Positive is a condition for ShareOf.
func Positive(v float64) bool { return v > 0 }

// Most is the evidence for "more than half".
func (s Share) Most() Evidence { return s.evidence(2*s.Count > s.Of) }

// FourInFive is the evidence for "generally".
func (s Share) FourInFive() Evidence { return s.evidence(5*s.Count >= 4*s.Of) }

// NineInTen is the evidence for "almost all".
func (s Share) NineInTen() Evidence { return s.evidence(10*s.Count >= 9*s.Of) }

func (s Share) evidence(holds bool) Evidence {
	if s.Of == 0 { // nothing was counted, so there is no evidence either way
		s.Count = math.NaN()
	}
	return Evidence{Holds: holds, Figures: Say("%s of %s", reports.Fixed(0), s.Count, s.Of)}
}
