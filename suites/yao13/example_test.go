package yao13_test

import (
	"fmt"

	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

func ExampleProblems() {
	p := yao13.Problems(3)[0]
	f := p.NewObjective(suites.NoNoise)
	fmt.Println(p.Name(), p.Title, f([]float64{1, 2, 3}))
	// Output: yao13/f1 Sphere 14
}
