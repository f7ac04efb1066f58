package opposition_test

import (
	"context"
	"fmt"
	"log"
	"slices"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/optim/opposition"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

func ExampleMinMax() {
	box := optim.Box{Lower: []float64{0, -4}, Upper: []float64{10, 4}}
	members := optim.Population{{X: []float64{1, 3}}}
	opposites := optim.NewPopulation(1, 2)
	opposition.MinMax(opposites, members, box, box, optim.NewRand(1))
	fmt.Println(opposites[0].X)
	// Output: [9 -3]
}

// A rule of your own is a function. This one reverses the order of the coordinates.
func ExampleRule() {
	reversed := func(counterparts, members optim.Population, _, _ optim.Box, _ *optim.Rand) {
		for i, member := range members {
			counterparts[i].X = slices.Clone(member.X)
			slices.Reverse(counterparts[i].X)
		}
	}
	optimizer := de.Classic()
	optimizer.Opposition = &opposition.Scheme{
		Rule:        reversed,
		Embedding:   opposition.Pooled,
		JumpingRate: 1,
	}

	sphere := yao13.Problems(10)[0]
	task := optim.Task{
		Objective: sphere.NewObjective(suites.NoNoise),
		Box:       optim.Box{Lower: sphere.Lower, Upper: sphere.Upper},
	}
	protocol := optim.Protocol{Budget: 1000}
	result, err := optim.Run(context.Background(), optimizer, task, protocol, optim.NewRand(1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Tallies[opposition.Built], "of 1000 points were counterparts")
	// Output: 500 of 1000 points were counterparts
}
