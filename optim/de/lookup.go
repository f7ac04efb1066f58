package de

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/antipode-bench/antipode/optim"
)

// A lookupTable holds evaluated points in the order of their values. Points without a finite value
// are of no use for interpolation, and are left out.
type lookupTable struct {
	dim           int
	points        []float64 // in the order of arrival
	sorted, fresh []entry
}

type entry struct {
	value float64
	start int // in points
}

func (t *lookupTable) add(members ...optim.Member) {
	for _, member := range members {
		if !math.IsInf(member.Value, 0) {
			t.fresh = append(t.fresh, entry{member.Value, len(t.points)})
			t.points = append(t.points, member.X...)
		}
	}
}

// sort merges the fresh entries in from the back. Of equal values, the older comes first.
func (t *lookupTable) sort() {
	slices.SortFunc(t.fresh, func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.value, b.value), a.start-b.start)
	})
	old := len(t.sorted)
	t.sorted = append(t.sorted, t.fresh...)
	for i, e := range slices.Backward(t.fresh) {
		place := firstAbove(t.sorted[:old], e.value)
		copy(t.sorted[place+i+1:], t.sorted[place:old])
		t.sorted[place+i] = e
		old = place
	}
	t.fresh = t.fresh[:0]
}

func firstAbove(entries []entry, value float64) int {
	return sort.Search(len(entries), func(i int) bool { return entries[i].value > value })
}

func (t *lookupTable) point(position int) []float64 {
	return t.points[t.sorted[position].start:][:t.dim]
}

// lookUp sets candidate to a point that should have the target value, and reports whether that
// value is only provisional. An entry with exactly the value serves, if exact allows. Otherwise the
// target is reflected into the table's range, and the point is the midpoint of its two neighbours
// (the paper's equation 16).
func (t *lookupTable) lookUp(
	candidate *optim.Member, target float64, exact bool,
) (provisional bool) {
	if len(t.sorted) < 2 || math.IsInf(target, 0) {
		candidate.Value = math.Inf(1) // loses every tie, so it never survives
		return false
	}
	if exact {
		match := firstAbove(t.sorted, target) - 1
		if match >= 0 && t.sorted[match].value == target {
			copy(candidate.X, t.point(match))
			candidate.Value = target
			return false
		}
	}
	last := len(t.sorted) - 1
	candidate.Value = reflectInto(target, t.sorted[0].value, t.sorted[last].value)
	below := firstAbove(t.sorted, candidate.Value) - 1
	below = min(max(below, 0), last-1) // so that there is a neighbour on each side
	a := t.point(below)
	b := t.point(below + 1)
	for j := range candidate.X {
		candidate.X[j] = (a[j] + b[j]) / 2
	}
	return true
}

// reflectInto mirrors v in the ends of [low, high] until it lies within.
func reflectInto(v, low, high float64) float64 {
	if v >= low && v <= high {
		return v
	}
	if low == high {
		return low
	}
	width := high - low
	beyond := math.Mod(math.Abs(v-low), 2*width)
	return low + min(beyond, 2*width-beyond)
}
