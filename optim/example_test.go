package optim_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"github.com/antipode-bench/antipode/optim"
)

// grid tries the whole numbers of a box of one dimension, from the left.
type grid struct{}

func (grid) Minimize(gate *optim.Gate, box optim.Box, _ *optim.Rand) error {
	for x := box.Lower[0]; x <= box.Upper[0] && !gate.Done(); x++ {
		gate.Evaluate([]float64{x})
	}
	return nil
}

// An optimiser only proposes points. The gate counts them, keeps the best, and ends the run.
func Example() {
	task := optim.Task{
		Objective: func(x []float64) float64 { return math.Abs(x[0] - 3) },
		Box:       optim.Box{Lower: []float64{0}, Upper: []float64{10}},
	}
	protocol := optim.Protocol{Budget: 100, Target: 1e-8}
	result, err := optim.Run(context.Background(), grid{}, task, protocol, optim.NewRand(1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Best, "after", result.Evaluations, "evaluations")
	// Output: [3] after 4 evaluations
}

func ExampleRepair_Apply() {
	box := optim.Box{Lower: []float64{0, 0}, Upper: []float64{10, 10}}
	parent := []float64{4, 4}
	for _, repair := range []optim.Repair{optim.Clamp, optim.Reflect, optim.Midpoint} {
		x := []float64{12, 5}
		repair.Apply(x, parent, box, optim.NewRand(1))
		fmt.Println(x)
	}
	// Output:
	// [10 5]
	// [8 5]
	// [7 5]
}
