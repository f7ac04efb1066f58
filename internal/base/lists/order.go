package lists

import (
	"cmp"
	"slices"
)

// Order returns the indices of the values from the lowest value to the highest. Of equal values the
// earlier comes first, and NaN comes before any number.
func Order[T cmp.Ordered](values []T) []int {
	order := make([]int, len(values))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(values[a], values[b]), a-b)
	})
	return order
}
