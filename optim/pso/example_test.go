package pso_test

import (
	"context"
	"fmt"
	"log"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/pso"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// Papers differ in their coefficients, so say which you use.
func Example() {
	optimizer := pso.Constricted()
	optimizer.W = 0.6
	optimizer.C = 1.7

	sphere := yao13.Problems(10)[0]
	task := optim.Task{
		Objective: sphere.NewObjective(suites.NoNoise),
		Box:       optim.Box{Lower: sphere.Lower, Upper: sphere.Upper},
	}
	protocol := optim.Protocol{Budget: 100_000, Target: 1e-8}
	result, err := optim.Run(context.Background(), optimizer, task, protocol, optim.NewRand(1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("error below 1e-8:", result.Success)
	// Output: error below 1e-8: true
}
