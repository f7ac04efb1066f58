package yao13_test

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

func TestOracle(t *testing.T) {
	problems := yao13.Problems(30)
	near := func(got, want float64) bool { return math.Abs(got-want) <= 1e-12*max(1, math.Abs(want)) }
	for i, row := range testkit.ReadCSV(t, "testdata/oracle.csv") {
		p, x, want := problems[i/4], testkit.Numbers(t, row["x"]), testkit.Numbers(t, row["f"])[0]
		if got := p.NewObjective(suites.NoNoise)(x); p.ID != row["function"] || !near(got, want) {
			t.Errorf("%s, line %d: got %v, want %v", p.ID, i+2, got, want)
		}
		if i%4 == 0 && (!slices.EqualFunc(p.Minimiser, x, near) || !near(p.Minimum, want)) {
			t.Errorf("%s: the optimum is %v at %v", p.ID, p.Minimum, p.Minimiser[0])
		}
	}
}

// Published tables show these very values, which follow from the order of operations.
func TestRoundingNearTheOptimum(t *testing.T) {
	problems := yao13.Problems(30)
	for _, c := range []struct {
		k        int
		at, want float64
	}{{9, 1e-9, 0}, {11, 1e-9, 0}, {10, 0, 4.44e-16}, {10, 1e-15, 3.997e-15}, {10, 2e-15, 7.55e-15}, {12, -1, 1.57e-32}, {13, 1, 1.35e-32}} {
		if got := problems[c.k-1].NewObjective(nil)(slices.Repeat([]float64{c.at}, 30)); math.Abs(got-c.want) > 2e-3*c.want {
			t.Errorf("f%d at all %v = %v, want %v", c.k, c.at, got, c.want)
		}
	}
}
