package harness_test

import (
	"context"
	"fmt"
	"log"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

// climber is an optimiser of one's own: it redraws one coordinate at a time, and keeps what helps.
type climber struct{}

func (climber) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	x := make([]float64, box.Dim())
	box.Sample(x, random)
	for best := gate.Evaluate(x); !gate.Done(); {
		j := random.IntN(len(x))
		old := x[j]
		x[j] = random.Between(box.Lower[j], box.Upper[j])
		if value := gate.Evaluate(x); value < best {
			best = value
		} else {
			x[j] = old
		}
	}
	return nil
}

// An optimiser and a problem of one's own, through the harness.
func Example() {
	bowl := func(x []float64) float64 { return (x[0]-1)*(x[0]-1) + 10*(x[1]-1)*(x[1]-1) }
	problem := suites.Problem{Suite: "mine", ID: "bowl", NewObjective: suites.Formula(bowl)}
	plan := harness.Plan{Seed: 1, Cells: []harness.Cell{{
		Algorithm: harness.Algorithm{Label: "climber", Spec: "climber", Optimizer: climber{}},
		Problem:   suites.OnCube(problem, 2, 5, 1), // on [−5, 5]², with the optimum at (1, 1)
		Protocol:  optim.Protocol{Budget: 10_000, Target: 0.01},
		Runs:      3,
	}}}

	records, err := harness.Execute(context.Background(), plan, harness.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, record := range records[0] {
		fmt.Println("run", record.Run, "success:", record.Success)
	}
	// Output:
	// run 1 success: true
	// run 2 success: true
	// run 3 success: true
}

// One dear run fills the first of two shards, so the three cheap runs go to the second.
func ExamplePlan_Split() {
	problem := suites.OnCube(suites.Problem{}, 10, 5, 0)
	plan := harness.Plan{Cells: []harness.Cell{
		{Problem: problem, Protocol: optim.Protocol{Budget: 1000}, Runs: 3},
		{Problem: problem, Protocol: optim.Protocol{Budget: 3000}, Runs: 1},
	}}
	fmt.Println(plan.Split(2))
	// Output: [[2 2 2] [1]]
}
