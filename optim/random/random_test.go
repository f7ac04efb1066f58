package random_test

import (
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/random"
)

// Of 4,000 uniform points, each quarter of the box gets 1,000 ± 27.
func TestSearchIsUniform(t *testing.T) {
	counts := map[[2]bool]int{}
	task := optim.Task{
		Box: optim.Box{Lower: []float64{2, -30}, Upper: []float64{4, -10}},
		Objective: func(x []float64) float64 {
			if x[0] < 2 || x[0] > 4 || x[1] < -30 || x[1] > -10 {
				t.Fatalf("%v is outside the box", x)
			}
			counts[[2]bool{x[0] < 3, x[1] < -20}]++
			return x[0]
		},
	}
	protocol := optim.Protocol{Budget: 4000}
	testkit.Must(optim.Run(t.Context(), random.Search{}, task, protocol, optim.NewRand(1)))
	for _, quarter := range [][2]bool{{false, false}, {false, true}, {true, false}, {true, true}} {
		if n := counts[quarter]; n < 900 || n > 1100 {
			t.Errorf("the quarter %v has %d points", quarter, n)
		}
	}
}
