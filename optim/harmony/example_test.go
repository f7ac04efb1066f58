package harmony_test

import (
	"context"
	"fmt"
	"log"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/harmony"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// Harmony search with a larger memory than usual.
func Example() {
	optimizer := harmony.HS()
	optimizer.MemorySize = 20

	sphere := yao13.Problems(5)[0]
	task := optim.Task{
		Objective: sphere.NewObjective(suites.NoNoise),
		Box:       optim.Box{Lower: sphere.Lower, Upper: sphere.Upper},
	}
	protocol := optim.Protocol{Budget: 20_000, Target: 0.1}
	result, err := optim.Run(context.Background(), optimizer, task, protocol, optim.NewRand(1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("error below 0.1:", result.Success)
	// Output: error below 0.1: true
}
