package gwo_test

import (
	"context"
	"fmt"
	"log"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/gwo"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// GWO solves the sphere as long as its optimum is at the origin.
func Example() {
	for _, shift := range []float64{0, 0.3} {
		sphere := suites.Shift(yao13.Problems(30)[0], shift)
		task := optim.Task{
			Objective: sphere.NewObjective(suites.NoNoise),
			Box:       optim.Box{Lower: sphere.Lower, Upper: sphere.Upper},
		}
		protocol := optim.Protocol{Budget: 15_000, Target: 1e-8}
		random := optim.NewRand(1)
		result, err := optim.Run(context.Background(), gwo.Original(), task, protocol, random)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("shift %v, error below 1e-8: %v\n", shift, result.Success)
	}
	// Output:
	// shift 0, error below 1e-8: true
	// shift 0.3, error below 1e-8: false
}
