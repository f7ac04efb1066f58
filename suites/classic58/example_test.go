package classic58_test

import (
	"fmt"

	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/classic58"
)

// Each function comes in the dimension that the papers use.
func ExampleProblems() {
	p := classic58.Problems()[8]
	f := p.NewObjective(suites.NoNoise)
	fmt.Printf("%s, %s, D = %d, type %s\n", p.ID, p.Title, p.Dim(), p.Type)
	fmt.Println(f(p.Minimiser), "at", p.Minimiser)
	// Output:
	// F9, Beale, D = 2, type II part
	// 0 at [3 0.5]
}
