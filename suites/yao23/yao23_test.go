package yao23_test

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao23"
)

// The oracle was computed in 60 digits. Each function's first row is its minimiser.
func TestOracle(t *testing.T) {
	rows := testkit.ReadCSV(t, "testdata/oracle.csv")
	if len(rows) != 131 {
		t.Errorf("the oracle has %d rows", len(rows))
	}
	problems := yao23.Problems(30)
	seen := map[string]bool{}
	for i, row := range rows {
		p := problems[testkit.Must(strconv.Atoi(row["function"]))-1]
		x := testkit.Numbers(t, row["x"])
		want := testkit.Numbers(t, row["f"])[0]
		near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-11*max(1, math.Abs(b)) }
		if got := p.NewObjective(nil)(x); !near(got, want) {
			t.Errorf("line %d, %s: got %v, want %v", i+2, p.Name(), got, want)
		}
		if !seen[p.ID] && (!slices.EqualFunc(x, p.Minimiser, near) || !near(p.Minimum, want)) {
			t.Errorf("%s has another optimum than line %d", p.Name(), i+2)
		}
		seen[p.ID] = true
	}
}

func TestBoxesAndTypes(t *testing.T) {
	problems := yao23.Problems(7)
	for k, want := range map[int]struct {
		dim          int
		lower, upper float64
		kind         suites.Type
	}{
		1:  {7, -100, 100, suites.TypeI},
		8:  {7, -500, 500, suites.TypeIII},
		14: {2, -65.536, 65.536, suites.TypeIII},
		15: {4, -5, 5, suites.TypeIIWhole},
		17: {2, -5, 10, suites.TypeIIPart},
		18: {2, -2, 2, suites.TypeIIPart},
		20: {6, 0, 1, suites.TypeIIPart},
		21: {4, 0, 10, suites.TypeIIWhole},
	} {
		p := problems[k-1]
		if p.Dim() != want.dim || p.Lower[0] != want.lower || p.Upper[0] != want.upper || p.Type != want.kind {
			t.Errorf("%s: D = %d, from %v to %v, type %s", p.Name(), p.Dim(), p.Lower[0], p.Upper[0], p.Type)
		}
	}
}

func TestSmoothStepHasNoFloor(t *testing.T) {
	x := []float64{0.25, -1.5}
	step := yao23.Problems(2)[5].NewObjective(nil)(x)
	smooth := yao23.Variants(2)[0].NewObjective(nil)(x)
	if step != 1 || smooth != 0.75*0.75+1 {
		t.Errorf("f6 is %v, and f6-smooth %v", step, smooth)
	}
}
