package random_test

import (
	"context"
	"fmt"
	"log"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/random"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// A disc of radius 10 is 0.8% of the box, so 2,000 points can hardly miss it.
func Example() {
	optimizer := random.Search{}

	sphere := yao13.Problems(2)[0]
	task := optim.Task{
		Objective: sphere.NewObjective(suites.NoNoise),
		Box:       optim.Box{Lower: sphere.Lower, Upper: sphere.Upper},
	}
	protocol := optim.Protocol{Budget: 2000, Target: 100}
	result, err := optim.Run(context.Background(), optimizer, task, protocol, optim.NewRand(1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("error below 100:", result.Success)
	// Output: error below 100: true
}
