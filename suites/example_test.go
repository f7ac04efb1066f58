package suites_test

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/suites"
)

// A problem of your own, moved off the centre of its box.
func Example() {
	cone := func(x []float64) float64 { return math.Abs(x[0]) + math.Abs(x[1]) }
	p := suites.Problem{Suite: "mine", ID: "cone", NewObjective: suites.Formula(cone)}
	p = suites.OnCube(p, 2, 5, 0) // on [−5, 5]², with the optimum at the origin

	for _, factor := range []float64{0.2, 0.6} {
		moved := suites.Translate(p, factor)
		fmt.Println(moved.Minimiser, suites.CheckOptimum(moved))
	}
	// Output:
	// [2 2] <nil>
	// [6 6] its optimum would leave the box
}

// Where the optimum is unknown, moving the box along with it makes sure that it stays inside.
func ExampleCarryBox() {
	p := suites.Problem{
		Lower:          []float64{0},
		Upper:          []float64{10},
		UnknownMinimum: true,
		NewObjective:   suites.Formula(func(x []float64) float64 { return x[0] * math.Sin(x[0]) }),
	}
	moved := suites.CarryBox(suites.Move(p, []float64{3}), p)
	fmt.Println(moved.Lower, moved.Upper)
	// Output: [3] [13]
}
