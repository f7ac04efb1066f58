package classic58_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/classic58"
)

func find(id string) suites.Problem {
	all := slices.Concat(classic58.Problems(), classic58.Variants())
	return all[slices.IndexFunc(all, func(p suites.Problem) bool { return p.ID == id })]
}

func value(p suites.Problem, x []float64) float64 { return p.NewObjective(suites.NoNoise)(x) }

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-10*max(1, math.Abs(want)) }

// The oracle comes from two separately written implementations. It has four rows a function: the
// minimiser, then three points of the box.
func TestOracle(t *testing.T) {
	rows := testkit.ReadCSV(t, "testdata/oracle.csv")
	if len(rows) != 4*58 {
		t.Fatalf("the oracle has %d rows", len(rows))
	}
	for i, row := range rows {
		p, x, want := find(row["function"]), testkit.Numbers(t, row["x"]), testkit.Numbers(t, row["f"])[0]
		if got := value(p, x); len(x) != p.Dim() || !near(got, want) {
			t.Errorf("%s, row %d: got %v in %d dimensions, want %v in %d", p.ID, i+2, got, p.Dim(), want, len(x))
		}
		if i%4 == 0 && (!slices.EqualFunc(p.Minimiser, x, near) || !near(p.Minimum, want)) {
			t.Errorf("%s: optimum %v at %v, want %v at %v", p.ID, p.Minimum, p.Minimiser, want, x)
		}
		for j, v := range x {
			if v < p.Lower[j] || v > p.Upper[j] {
				t.Errorf("%s, row %d: coordinate %d lies outside the box", p.ID, i+2, j+1)
			}
		}
	}
}

func TestTypesAgreeWithThePositionOfTheOptimum(t *testing.T) {
	counts := map[suites.Type]int{}
	for i, p := range classic58.Problems() {
		counts[p.Type]++
		if p.ID != fmt.Sprint("F", i+1) {
			t.Errorf("problem %d is %s", i+1, p.ID)
		}
		for j := range p.Dim() {
			offCentre := math.Abs((p.Minimiser[j]-p.Lower[j])/(p.Upper[j]-p.Lower[j]) - 0.5)
			central := slices.Contains(p.Central, j)
			if p.Type == suites.TypeI && offCentre != 0 || p.Type != suites.TypeIII && central != (offCentre < 0.1002) {
				t.Errorf("%s, type %s: coordinate %d is %.3f off centre, central = %v", p.ID, p.Type, j+1, offCentre, central)
			}
		}
	}
	// Counted in Xu et al. 2019, Table 4.
	for kind, want := range map[suites.Type]int{suites.TypeI: 25, suites.TypeIIWhole: 10, suites.TypeIIPart: 15, suites.TypeIII: 8} {
		if counts[kind] != want {
			t.Errorf("type %s has %d functions, want %d", kind, counts[kind], want)
		}
	}
}

func TestTranslationKeepsTheOptimumInTheBox(t *testing.T) {
	random := rng.New(1)
	for _, plain := range classic58.Problems() {
		for _, factor := range []float64{0, 0.1, 0.2, 0.3} {
			p := suites.Translate(plain, factor)
			for j, v := range p.Minimiser {
				want := plain.Minimiser[j]
				if slices.Contains(plain.Central, j) {
					want += factor * (plain.Upper[j] - plain.Lower[j])
				}
				if !near(v, want) || v < p.Lower[j] || v > p.Upper[j] {
					t.Errorf("%s at %v: coordinate %d of the minimiser is %v, want %v inside the box", p.ID, factor, j+1, v, want)
				}
			}
			if got := value(p, p.Minimiser); math.Abs(got-p.Minimum) > 1e-9 {
				t.Errorf("%s at %v: f(x*) = %v, want %v", p.ID, factor, got, p.Minimum)
			}
			x := make([]float64, p.Dim())
			for range 200 {
				optim.Box{Lower: p.Lower, Upper: p.Upper}.Sample(x, random)
				if got := value(p, x); got < p.Minimum {
					t.Fatalf("%s at %v: f(%v) = %v is below the minimum", p.ID, factor, x, got)
				}
			}
		}
	}
}

func TestVariants(t *testing.T) {
	if got := value(find("F6-quadratic"), slices.Repeat([]float64{20}, 30)); got != 3 {
		t.Errorf("F6-quadratic at all 20s = %v, want 30·400/4000", got)
	}
	if p := find("F23-narrow"); p.Upper[29] != 10 || value(p, slices.Repeat([]float64{1.6}, 30)) != 120 {
		t.Error("F23-narrow is not the step function on ±10")
	}
	if p := find("F51-rounded"); math.Abs(value(p, p.Minimiser)-p.Minimum-4.7e-7) > 1e-8 {
		t.Error("F51-rounded's minimum is not 4.7e-7 below the true one")
	}
}

func TestOnlyF24IsNoisy(t *testing.T) {
	for _, p := range classic58.Problems() {
		added := p.NewObjective(func() float64 { return 0.25 })(p.Minimiser) - value(p, p.Minimiser)
		if (added == 0.25) != (p.ID == "F24") {
			t.Errorf("%s: noise adds %v", p.ID, added)
		}
	}
}
