package harness

import (
	"cmp"
	"container/heap"
	"slices"
)

// A Shard is one of Count parts of a plan, counted from 1. The zero value is the whole plan.
type Shard struct{ Index, Count int }

// Split returns the Index of the shard that each run of each cell belongs to. It depends on the plan alone.
//
// The dearest runs go first, each to the shard with the least so far (Graham 1969). A run is expected to cost its
// budget times its dimension. Runs of one cell thus spread over the shards, which evens out what that guess misses.
func (p Plan) Split(count int) [][]int {
	cost := func(cell int) float64 {
		return float64(p.Cells[cell].Protocol.Budget) * float64(p.Cells[cell].Problem.Dim())
	}
	order, owners, shards := make([]int, len(p.Cells)), make([][]int, len(p.Cells)), make(loads, max(1, count))
	for i := range order {
		order[i] = i
	}
	for i := range shards {
		shards[i].index = i + 1
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(cost(b), cost(a)) })
	for _, cell := range order {
		for range p.Cells[cell].Runs {
			owners[cell] = append(owners[cell], shards[0].index)
			shards[0].cost += float64(cost(cell))
			heap.Fix(shards, 0)
		}
	}
	return owners
}

// loads is a heap of a fixed size, with the lightest shard first.
type loads []struct {
	index int
	cost  float64
}

func (l loads) Len() int      { return len(l) }
func (l loads) Swap(i, j int) { l[i], l[j] = l[j], l[i] }
func (l loads) Push(any)      { panic("the number of shards is fixed") }
func (l loads) Pop() any      { panic("the number of shards is fixed") }

func (l loads) Less(i, j int) bool {
	return cmp.Or(cmp.Compare(l[i].cost, l[j].cost), l[i].index-l[j].index) < 0
}
