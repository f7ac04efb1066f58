package annealing_test

import (
	"fmt"

	"github.com/antipode-bench/antipode/suites/annealing"
)

func ExampleProblems() {
	for _, p := range annealing.Problems(10) {
		fmt.Printf("%s on ±%v\n", p.ID, p.Upper[0])
	}
	// Output:
	// sphere on ±5.12
	// rosenbrock on ±2
	// rastrigin on ±5.12
	// schwefel-sum on ±10
	// alpine on ±10
	// dejong on ±1.28
}
