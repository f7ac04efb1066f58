//go:build unix

package external_test

import (
	"context"
	"fmt"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/external"
)

// The program here is a shell script that tries two points in each run.
func ExampleProgram() {
	program := &external.Program{Command: `
		while read -r start; do
			echo '{"x": [[3], [-1]]}'
			read -r values
			echo '{"done": true}'
		done`}
	defer program.Close()

	task := optim.Task{
		Objective: func(x []float64) float64 { return x[0] * x[0] },
		Box:       optim.Box{Lower: []float64{-5}, Upper: []float64{5}},
	}
	protocol := optim.Protocol{Budget: 10}
	result, err := optim.Run(context.Background(), program, task, protocol, optim.NewRand(1))
	if err != nil {
		panic(err)
	}
	fmt.Println(result.Best, "is the better of", result.Evaluations)
	// Output: [-1] is the better of 2
}
