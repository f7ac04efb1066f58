package cec2013_test

import (
	"fmt"
	"log"

	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

// The generated stand-in needs no files. To compare with published results, Load the official data.
func ExampleProblems() {
	instance, err := cec2013.Generate(10)
	if err != nil {
		log.Fatal(err)
	}
	p := cec2013.Problems(instance)[0]
	f := p.NewObjective(suites.NoNoise)
	fmt.Println(p.Name(), p.Instance, f(p.Minimiser))
	// Output: cec2013/f1 stand-in -1400
}
