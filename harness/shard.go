package harness

import (
	"cmp"
	"container/heap"
	"fmt"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

// A Shard is one of Count parts of a plan, counted from 1. The zero value is the whole plan.
type Shard struct{ Index, Count int }

// share returns those of the jobs that belong to the shard.
func (s Shard) share(plan Plan, jobs []job) ([]job, error) {
	if s == (Shard{}) {
		return jobs, nil
	}
	if s.Index < 1 || s.Index > s.Count {
		return nil, fmt.Errorf("there is no shard %d of %d", s.Index, s.Count)
	}
	owners := plan.Split(s.Count)
	return lists.Where(jobs, func(j job) bool { return owners[j.cell][j.run-1] == s.Index }), nil
}

// Split returns the Index of the shard that each run of each cell belongs to. It depends on the
// plan alone.
//
// The dearest runs go first, each to the shard with the least so far (Graham 1969). A run is
// expected to cost its budget times its dimension. Runs of one cell thus spread over the shards,
// which evens out what that guess misses.
func (p Plan) Split(count int) [][]int {
	cost := func(cell int) float64 {
		return float64(p.Cells[cell].Protocol.Budget) * float64(p.Cells[cell].Problem.Dim())
	}
	negated := make([]float64, len(p.Cells)) // so that the dearest cell comes first
	for cell := range negated {
		negated[cell] = -cost(cell)
	}
	shards := make(loads, max(1, count))
	for i := range shards {
		shards[i].index = i + 1
	}
	owners := make([][]int, len(p.Cells))
	for _, cell := range lists.Order(negated) {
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
