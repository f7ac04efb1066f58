package measure

import (
	"math"
	"slices"
)

// EqualButForRounding reports whether two values differ only in their last few bits.
func EqualButForRounding(a, b float64) bool {
	const lastBits = 0x1p-47 // 32 units in the last place, at the least
	return a == b || math.Abs(a-b) <= lastBits*min(math.Abs(a), math.Abs(b))
}

// tieRounding gives one value to those that are EqualButForRounding, so that they rank alike.
func tieRounding(values []float64) []float64 {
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
