package de_test

import (
	"context"
	"fmt"
	"log"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// Start from a published form, and change what you need.
func Example() {
	optimizer := de.ODE(0.3)
	optimizer.NP = 50
	optimizer.Repair = optim.Reflect

	sphere := yao13.Problems(10)[0]
	task := optim.Task{
		Objective: sphere.NewObjective(suites.NoNoise),
		Box:       optim.Box{Lower: sphere.Lower, Upper: sphere.Upper},
	}
	protocol := optim.Protocol{Budget: 50_000, Target: 1e-8}
	result, err := optim.Run(context.Background(), optimizer, task, protocol, optim.NewRand(1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("error below 1e-8:", result.Success)
	// Output: error below 1e-8: true
}

// ODE-II, with every interpolated point evaluated before it competes.
func ExampleTypeII() {
	optimizer := de.ODEII()
	optimizer.Payment = de.PayAll

	sphere := yao13.Problems(5)[0]
	task := optim.Task{
		Objective: sphere.NewObjective(suites.NoNoise),
		Box:       optim.Box{Lower: sphere.Lower, Upper: sphere.Upper},
	}
	protocol := optim.Protocol{Budget: 50_000, Target: 1e-8}
	result, err := optim.Run(context.Background(), optimizer, task, protocol, optim.NewRand(1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("error below 1e-8:", result.Success)
	// Output: error below 1e-8: true
}
