package catalog

import (
	"github.com/antipode-bench/antipode/optim/random"
)

var randomEntry = entry[random.Search]{
	name:    "random",
	summary: "uniform random search",
	source:  "a baseline",
	build:   func(*parameters) random.Search { return random.Search{} },
	points:  onePoint[random.Search],
}

// onePoint is the memory need of an algorithm without a population.
func onePoint[T any](_ T, _, _ int) int { return 1 }
