package vec

import "math"

// Towards sets dst, which must be padded, to x + greed·(best − x) + f·(a − b) where a draw is below
// cr, and to x elsewhere. If it returns false, dst lies within the bounds.
func Towards(
	dst, x, best, a, b, draws, lower, upper []float64, greed, f, cr float64,
) (outside bool) {
	n := len(dst)
	return inUse.towards(dst[:Padded(n)][:n],
		x[:n], best[:n], a[:n], b[:n], draws[:n], lower[:n], upper[:n], greed, f, cr)
}

// Widen widens a range, whose bounds must be padded, until it holds x.
func Widen(lower, upper, x []float64) {
	n := len(lower)
	inUse.widen(lower[:Padded(n)][:n], upper[:Padded(n)][:n], x[:n])
}

// OppositeOf returns l + h − x. It clamps, because rounding can carry that just outside [l, h].
func OppositeOf(x, l, h float64) float64 {
	o := l + h - x
	switch { // branches that are hardly ever taken are faster than min and max
	case o < l:
		return l
	case o > h:
		return h
	default:
		return o
	}
}

// Opposite sets dst, which needs no padding, to OppositeOf each coordinate.
func Opposite(dst, x, lower, upper []float64) {
	n := len(x)
	inUse.opposite(dst[:n], x, lower[:n], upper[:n])
}

// Between these sizes counting, though it takes n² steps, is faster than sorting.
const (
	fewestRanked = 16
	mostRanked   = 640
)

// Order returns the indices of n values from the lowest to the highest; of equals, the earlier
// comes first. It returns nil where a sort is the better way: on this path, at this size, or with a
// NaN.
func Order(n int, value func(i int) float64) []int {
	const block = 32 // that the kernels take at a time
	if inUse == &goKernels || n < fewestRanked || n > mostRanked {
		return nil
	}
	var values [mostRanked]float64
	for i := range n {
		values[i] = value(i)
		if math.IsNaN(values[i]) {
			return nil
		}
	}
	var below, placed [mostRanked]int
	countBelow(below[:(n+block-1)&^(block-1)], values[:n])
	order := make([]int, n)
	for i, rank := range below[:n] {
		order[rank+placed[rank]] = i
		placed[rank]++
	}
	return order
}
