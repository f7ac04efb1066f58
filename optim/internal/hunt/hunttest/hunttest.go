// Package hunttest replays the run on which the authors' programs of GWO and WOA were traced.
package hunttest

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/hunt"
)

// Dim is the dimension of the traced problem, (x₁ − 1)² + (x₂ − 2)² + (x₃ − 3)² on [−5, 5]³.
const Dim = 3

const (
	agents     = 6
	iterations = 10
)

// A Trace is what a program gave with its random numbers replaced by those of Lehmer's generator,
// S = 48271·S mod (2³¹ − 1), from S = 12345.
type Trace struct {
	BestAfter map[int]float64 // some iterations, counted from 0, to ten digits
	Best      float64
	At        []float64
	State     int64 // S after the last move, which pins the number of draws
}

type replay struct {
	pack  hunt.Pack
	state int64
}

func (r *replay) Minimize(gate *optim.Gate, box optim.Box, _ *optim.Rand) error {
	const modulus = 1<<31 - 1
	hunt.Run(r.pack, agents, gate, box, func() float64 {
		r.state = 48271 * r.state % modulus
		return float64(r.state) / modulus
	})
	return nil
}

// Check runs a pack with the same numbers, and compares.
func (want Trace) Check(t *testing.T, pack hunt.Pack) {
	t.Helper()
	var values []float64
	task := optim.Task{
		Box: optim.Box{Lower: []float64{-5, -5, -5}, Upper: []float64{5, 5, 5}},
		Objective: func(x []float64) (sum float64) {
			for j, v := range x {
				gap := v - float64(j+1)
				sum += gap * gap
			}
			values = append(values, sum)
			return sum
		},
	}
	run := &replay{pack: pack, state: 12345}
	got, err := optim.Run(t.Context(), run, task, optim.Protocol{Budget: agents * iterations}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for iteration, best := range want.BestAfter {
		if ours := slices.Min(values[:agents*(iteration+1)]); math.Abs(ours-best) > 1e-9*best {
			t.Errorf("after iteration %d the best is %v, want %v", iteration, ours, best)
		}
	}
	near := func(a, b float64) bool { return math.Abs(a-b) < 1e-12 }
	if !near(got.Error, want.Best) || !slices.EqualFunc(got.Best, want.At, near) {
		t.Errorf("it ends with %v at %v, want %v at %v", got.Error, got.Best, want.Best, want.At)
	}
	if run.state != want.State {
		t.Errorf("the generator ends at %d, want %d", run.state, want.State)
	}
}
