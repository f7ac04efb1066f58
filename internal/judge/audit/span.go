package audit

import "math"

// A span holds the values that a printed number may stand for.
type span struct{ low, high float64 }

const (
	// arithmetic is the share by which the paper's sums, and ours, may be off.
	arithmetic = 1e-12
	// negligible is the error that competitions count as 0.
	negligible = 1e-8
)

func around(value, doubt float64) span {
	doubt += arithmetic * math.Abs(value)
	return span{low: value - doubt, high: value + doubt}
}

// below reports whether every value of the span is less than every value of the other.
func (s span) below(other span) bool { return s.high < other.low }

func (s span) meets(other span) bool { return !s.below(other) && !other.below(s) }

// gap returns the least distance between two spans.
func (s span) gap(other span) float64 { return max(0, s.low-other.high, other.low-s.high) }

func (s span) nearest(value float64) float64 { return min(max(value, s.low), s.high) }

func (s span) negated() span { return span{low: -s.high, high: -s.low} }

func (s span) plus(other span) span {
	return span{low: s.low + other.low, high: s.high + other.high}
}

func (s span) over(divisor float64) span {
	return span{low: s.low / divisor, high: s.high / divisor}
}
