package harmony

import (
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

func TestOnlyABetterPointReplacesTheFirstWorst(t *testing.T) {
	for offered, want := range map[float64][]float64{5: {1, 9, 3}, 7: {1, 2, 3}} {
		m := memory{
			{X: []float64{1}, Value: 4},
			{X: []float64{2}, Value: 7},
			{X: []float64{3}, Value: 7},
		}
		m.offer(optim.Member{X: []float64{9}, Value: offered})
		got := []float64{m[0].X[0], m[1].X[0], m[2].X[0]}
		if !slices.Equal(got, want) {
			t.Errorf("after a point of value %v the memory is %v, want %v", offered, got, want)
		}
	}
}

// The memory costs 10 and a generation 1. A jump costs 10, and an inner search 5 + 20.
func TestCostOfFourGenerations(t *testing.T) {
	jumping := OHS()
	jumping.Opposition.JumpingRate = 1
	instead := OHS()
	instead.Opposition.JumpingRate = 1
	instead.Opposition.Instead = true
	inner := IOHS()
	inner.Inner.JumpingRate = Schedule{1, 1}
	task := optim.Task{
		Objective: func(x []float64) float64 { return x[0] },
		Box:       optim.Box{Lower: []float64{0}, Upper: []float64{1}},
	}
	for name, c := range map[string]struct {
		search Search
		want   int
	}{
		"HS":           {HS(), 10 + 4},
		"OHS":          {jumping, 20 + 4*11},
		"OHS, instead": {instead, 20 + 4*10},
		"IOHS":         {inner, 10 + 4*26},
	} {
		c.search.Generations = 4
		protocol := optim.Protocol{Budget: 1000}
		got := testkit.Must(optim.Run(t.Context(), c.search, task, protocol, optim.NewRand(1)))
		if got.Evaluations != c.want {
			t.Errorf("%s: %d evaluations, want %d", name, got.Evaluations, c.want)
		}
	}
}
