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
	bowl := suites.OnCube(suites.Problem{
		Suite: "mine", ID: "bowl",
		NewObjective: suites.Formula(func(x []float64) float64 { return (x[0]-1)*(x[0]-1) + 10*(x[1]-1)*(x[1]-1) }),
	}, 2, 5, 1)

	records, err := harness.Execute(context.Background(), harness.Plan{Seed: 1, Cells: []harness.Cell{{
		Algorithm: harness.Algorithm{Label: "climber", Spec: "climber", Optimizer: climber{}},
		Problem:   bowl, Protocol: optim.Protocol{Budget: 10_000, Target: 0.01}, Runs: 3,
	}}}, harness.Options{})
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
