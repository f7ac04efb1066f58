package de

import (
	"reflect"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// inTurn is a DE that never takes the fused way.
type inTurn struct{ DE }

func (d inTurn) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	s := d.newSearch(optim.RandomPopulation(d.NP, box, gate, random), gate, box, random)
	s.fused = nil
	s.run()
	return nil
}

func TestGroupsMakeTheSameRun(t *testing.T) {
	testkit.OnEveryPath(t)
	choices := optim.NewRand(1)
	flip := func() bool { return choices.IntN(2) == 0 }
	for seed := range uint64(400) {
		d := []DE{Classic(), ODE(0.3), QODE(0.3), ODEInd(0.3)}[choices.IntN(4)]
		d.NP = []int{4, 5, 9, 30, 100}[choices.IntN(5)]
		d.F, d.CR = choices.Between(0.1, 1.5), []float64{0, 1, choices.Float64()}[min(2, choices.IntN(6))]
		d.Synchronous, d.Strict, d.Unforced, d.WholePasses = flip(), flip(), flip(), flip()
		d.Repair = []optim.Repair{optim.Redraw, optim.Midpoint, optim.Unbounded}[choices.IntN(3)]
		p := suites.Shift(yao13.Problems(2 + choices.IntN(66))[choices.IntN(13)], choices.Float64()/4)
		protocol := optim.Protocol{
			Budget:      1 + choices.IntN(3000),
			Target:      float64(choices.IntN(2)) * 100,
			FinishSweep: flip(),
			Watch:       []string{optim.Convergence, optim.Diversity},
		}
		run := func(optimizer optim.Optimizer, hasBatch bool) optim.Result {
			noise := optim.NewRand(seed + 1000).Float64
			task := optim.Task{Objective: p.NewObjective(noise), Box: optim.Box{Lower: p.Lower, Upper: p.Upper}}
			if hasBatch {
				task.Batch = p.NewBatch(noise)
			}
			return testkit.Must(optim.Run(t.Context(), optimizer, task, protocol, optim.NewRand(seed)))
		}
		if want, got := run(inTurn{d}, false), run(d, true); !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d, %+v on %s: the error is %v, and %v in turn", seed, d, p.Name(), got.Error, want.Error)
		}
	}
}

// A caller may draw an objective's noise from the optimiser's own stream. Each evaluation must then
// come straight after its trial is built, as it does in the plain way.
func TestAnObjectiveMayShareTheRandomStream(t *testing.T) {
	p := yao13.Problems(5)[6]
	run := func(optimizer optim.Optimizer) optim.Result {
		random := optim.NewRand(1)
		task := optim.Task{Objective: p.NewObjective(random.Float64), Box: optim.Box{Lower: p.Lower, Upper: p.Upper}}
		return testkit.Must(optim.Run(t.Context(), optimizer, task, optim.Protocol{Budget: 2000}, random))
	}
	if got, want := run(Classic()), run(inTurn{Classic()}); got.Error != want.Error {
		t.Errorf("the error is %v, and %v in turn", got.Error, want.Error)
	}
}
