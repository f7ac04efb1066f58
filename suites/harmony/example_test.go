package harmony_test

import (
	"fmt"

	"github.com/antipode-bench/antipode/suites/harmony"
)

func ExampleProblems() {
	ninth := harmony.Problems(30)[8]
	fmt.Println(ninth.Name(), ninth.Title)
	// Output: harmony/S9 Sum of different powers
}
