package optim

import (
	"slices"
	"testing"
)

func TestATraceIsExactAtCheckpoints(t *testing.T) {
	trace := trace{checkpoints: []int{3, 4, 7}}
	// These all lie in one hundredth of the budget, and between two levels.
	for i, evaluations := range []int{1, 2, 3, 5, 6, 8, 9} {
		trace.add(Observation{evaluations, 1.5 - float64(i)/100}, 10_000)
	}
	var kept []int
	for _, point := range trace.points {
		kept = append(kept, point.Evaluations)
	}
	if want := []int{1, 3, 6, 9}; !slices.Equal(kept, want) {
		t.Errorf("the trace keeps %v, want %v", kept, want)
	}
}
