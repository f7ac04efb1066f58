package optim_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"testing"

	"github.com/antipode-bench/antipode/optim"
)

// inSweeps evaluates x = 0, 1, 2, … in sweeps of four.
type inSweeps struct{}

func (inSweeps) Minimize(gate *optim.Gate, _ optim.Box, _ *optim.Rand) error {
	for x := 0.0; !gate.Done(); {
		for range 4 {
			gate.Evaluate([]float64{x})
			x++
		}
	}
	return nil
}

var unit = optim.Box{Lower: []float64{0}, Upper: []float64{1}}

func TestGate(t *testing.T) {
	values := []float64{math.NaN(), 9, math.Inf(-1), 7, 8, 2.5, 2.25, 6, 5, 5, 5, 5}
	task := optim.Task{Objective: func(x []float64) float64 { return values[int(x[0])] }, Box: unit, Minimum: 2}
	for name, c := range map[string]struct {
		protocol optim.Protocol
		want     optim.Result
	}{
		"exact budget":    {optim.Protocol{Budget: 5}, optim.Result{Evaluations: 5, Error: 5, Best: []float64{3}}},
		"charged sweep":   {optim.Protocol{Budget: 5, FinishSweep: true}, optim.Result{Evaluations: 8, Error: 0.25, Best: []float64{6}}},
		"stop at the hit": {optim.Protocol{Budget: 12, Target: 1}, optim.Result{Evaluations: 6, Error: 0.5, Success: true, Best: []float64{5}}},
		"target is strict": {
			optim.Protocol{Budget: 12, Target: 0.25}, optim.Result{Evaluations: 12, Error: 0.25, Best: []float64{6}},
		},
		"nothing finite": {optim.Protocol{Budget: 1}, optim.Result{Evaluations: 1, Error: math.Inf(1)}},
		"trace": {optim.Protocol{Budget: 5, Watch: []string{optim.Convergence}}, optim.Result{
			Evaluations: 5, Error: 5, Best: []float64{3},
			Series: map[string][]optim.Observation{optim.Convergence: {{Evaluations: 2, Value: 7}, {Evaluations: 4, Value: 5}}},
		}},
	} {
		got, err := optim.Run(t.Context(), inSweeps{}, task, c.protocol, optim.NewRand(1))
		if err != nil || !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: got %+v, %v; want %+v", name, got, err, c.want)
		}
	}
}

func TestAnInterruptedRunHasNoResult(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	task := optim.Task{Objective: func([]float64) float64 { cancel(); return 1 }, Box: unit}
	if _, err := optim.Run(ctx, inSweeps{}, task, optim.Protocol{Budget: math.MaxInt}, optim.NewRand(1)); !errors.Is(err, context.Canceled) {
		t.Errorf("error %v, want context.Canceled", err)
	}
}

func TestDiversity(t *testing.T) {
	corners := optim.Population{{X: []float64{0, 0}}, {X: []float64{3, 4}}}
	if got := corners.Diversity(corners.Range()); got != 0.5 {
		t.Errorf("two opposite corners have the diversity %v, want half the diagonal", got)
	}
}

// ofLength evaluates points of one length.
type ofLength int

func (n ofLength) Minimize(gate *optim.Gate, _ optim.Box, _ *optim.Rand) error {
	for !gate.Done() {
		gate.Evaluate(make([]float64, n))
	}
	return nil
}

func TestAPointOfTheWrongLengthFailsTheRun(t *testing.T) {
	task := optim.Task{Box: unit, Objective: func(x []float64) float64 {
		t.Errorf("%v reached the objective", x)
		return 0
	}}
	for _, n := range []ofLength{0, 2} {
		_, err := optim.Run(t.Context(), n, task, optim.Protocol{Budget: 5, FinishSweep: true}, optim.NewRand(1))
		want := fmt.Sprintf("evaluation 1 was of a point of length %d, and the dimension is 1", n)
		if err == nil || err.Error() != want {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
