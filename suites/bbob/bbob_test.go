package bbob_test

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/suites/bbob"
)

// The oracle holds values of COCO's C library. Each problem's first row is its minimiser.
func TestOracle(t *testing.T) {
	rows := testkit.ReadCSV(t, "testdata/oracle.csv")
	if len(rows) != 1840 {
		t.Errorf("the oracle has %d rows", len(rows))
	}
	seen := map[[3]int]bool{}
	for i, row := range rows {
		whole := func(column string) int { return testkit.Must(strconv.Atoi(row[column])) }
		key := [3]int{whole("function"), whole("dim"), whole("instance")}
		p := testkit.Must(bbob.Problem(key[0], key[1], key[2]))
		x := testkit.Numbers(t, row["x"])
		want := testkit.Numbers(t, row["f"]+" "+row["tol"])
		got := p.NewObjective(nil)(x)
		if !(math.Abs(got-want[0]) <= want[1]*max(1, math.Abs(want[0]))) {
			t.Errorf("line %d, %v: got %v, want %v", i+2, key, got, want[0])
		}
		near := func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }
		if !seen[key] && (!slices.EqualFunc(x, p.Minimiser, near) || !near(want[0], p.Minimum)) {
			t.Errorf("%v has another optimum than line %d", key, i+2)
		}
		seen[key] = true
	}
}

// Beyond D = 64 Rosenbrock's functions are scaled, which no row of the oracle reaches.
func TestMinimumIsAtTheMinimiserInALargeDimension(t *testing.T) {
	for _, p := range testkit.Must(bbob.Problems(100, bbob.LastInstance)) {
		f := p.NewObjective(nil)
		if got := f(p.Minimiser); !(math.Abs(got-p.Minimum) < 1e-9) {
			t.Errorf("%s: f(x*) = %v, want %v", p.ID, got, p.Minimum)
		}
	}
	// With γ = 1.25, a step of 0.8 makes the last z 2, and the last term 100·(1 − 2)².
	p := testkit.Must(bbob.Problem(8, 100, 1))
	x := slices.Clone(p.Minimiser)
	x[99] += 0.8
	if got := p.NewObjective(nil)(x) - p.Minimum; math.Abs(got-100) > 1e-9 {
		t.Errorf("f8 is %v above its minimum, want 100", got)
	}
}

// The catalog's warnings rest on these values.
func TestTwoFunctionsRewardTheCentre(t *testing.T) {
	for _, instance := range bbob.DefaultInstances() {
		for k, want := range map[int]float64{9: 6.5 * 4, 19: 0.25037374} {
			p := testkit.Must(bbob.Problem(k, 5, instance))
			if got := p.NewObjective(nil)(make([]float64, 5)) - p.Minimum; math.Abs(got-want) > 1e-8 {
				t.Errorf("f%d, instance %d: the centre has the error %v", k, instance, got)
			}
		}
	}
}

func TestCoordinatesThatAreNotFinite(t *testing.T) {
	for _, p := range testkit.Must(bbob.Problems(2, 1)) {
		f := p.NewObjective(nil)
		if !math.IsNaN(f([]float64{0, math.NaN()})) || !math.IsInf(f([]float64{math.Inf(-1), 0}), 1) {
			t.Errorf("%s does not answer NaN with NaN, and an infinity with +Inf", p.ID)
		}
	}
}

func TestWhatDoesNotExist(t *testing.T) {
	for _, c := range [][3]int{{0, 2, 1}, {25, 2, 1}, {1, 1, 1}, {1, 2, 0}, {1, 2, 200_001}} {
		if _, err := bbob.Problem(c[0], c[1], c[2]); err == nil {
			t.Errorf("there is a function, dimension and instance %v", c)
		}
	}
}
