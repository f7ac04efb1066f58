package harness_test

import (
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

func TestSplitIsEvenInCost(t *testing.T) {
	var plan harness.Plan
	for _, c := range []struct{ dim, budget, runs int }{{2, 50, 60}, {10, 300, 1}, {10, 100, 3}} {
		plan.Cells = append(plan.Cells, harness.Cell{Problem: suites.OnCube(suites.Problem{}, c.dim, 1, 0), Protocol: optim.Protocol{Budget: c.budget}, Runs: c.runs})
	}
	costs := make([]int, 3)
	for i, owners := range plan.Split(3) {
		for _, shard := range owners {
			costs[shard-1] += plan.Cells[i].Problem.Dim() * plan.Cells[i].Protocol.Budget
		}
	}
	if !slices.Equal(costs, []int{4000, 4000, 4000}) {
		t.Errorf("the shards cost %v", costs)
	}
}
