package suites_test

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/classic58"
	"github.com/antipode-bench/antipode/suites/yao13"
	"github.com/antipode-bench/antipode/suites/yao23"
)

// somePoints returns points of the box, near the optimum, far outside, and with awkward coordinates.
func somePoints(p suites.Problem, count int, random *optim.Rand) (points optim.Population) {
	awkward := []float64{0, math.Copysign(0, -1), 5e-324, 1e7, 1e300, math.Inf(1), math.NaN()}
	kind := random.IntN(8)
	for range count {
		x := make([]float64, p.Dim())
		optim.Box{Lower: p.Lower, Upper: p.Upper}.Sample(x, random)
		for j := range x {
			switch kind {
			case 0, 1:
				x[j] = p.Minimiser[j] + x[j]*math.Pow10(-random.IntN(20))
			case 2:
				x[j] *= 30
			}
		}
		if kind == 3 {
			x[random.IntN(len(x))] = awkward[random.IntN(len(awkward))]
		}
		points = append(points, optim.Member{X: x})
	}
	return points
}

func TestBatchesGiveTheBitsOfTheirObjectives(t *testing.T) {
	if testkit.OnEveryPath(t); vec.Path() == "go" {
		return // it has no batches
	}
	problems := slices.Concat(classic58.Problems(), classic58.Variants(), yao23.Problems(30))
	for _, dim := range []int{2, 3, 7, 8, 9, 16, 17, 64} {
		problems = append(problems, yao13.Problems(dim)...)
	}
	random := optim.NewRand(1)
	fused := 0
	for _, plain := range problems {
		for _, p := range []suites.Problem{plain, suites.Shift(plain, 0.3)} {
			batch := p.NewBatch(optim.NewRand(2).Float64)
			if batch == nil {
				continue
			}
			fused++
			f := p.NewObjective(optim.NewRand(2).Float64)
			answered := 0
			for range 200 {
				points := somePoints(p, 1+random.IntN(8), random)
				for i, got := range batch(points) {
					answered++
					want := f(points[i].X)
					if math.Float64bits(got) != math.Float64bits(want) && !(math.IsNaN(got) && math.IsNaN(want)) {
						t.Fatalf("%s at %v: the batch gives %v, and the objective %v", p.Name(), points[i], got, want)
					}
				}
			}
			points := somePoints(p, 8, random)
			short := &points[random.IntN(8)].X
			if *short = (*short)[1:]; batch(points) != nil {
				t.Errorf("%s: the batch takes a point that is too short", p.Name())
			}
			if answered < 500 {
				t.Errorf("%s: the batch answered for only %d points", p.Name(), answered)
			}
		}
	}
	if want := 2 * (21 + 10 + 8*9); fused != want {
		t.Errorf("%d problems have a batch, want %d", fused, want)
	}
}

func TestABatchIsDroppedWithItsObjective(t *testing.T) {
	one := func(optim.Population) []float64 { return []float64{1} }
	constant := func(value float64) func(suites.Noise) suites.Objective {
		return suites.Formula(func([]float64) float64 { return value })
	}
	p := suites.OnCube(suites.Problem{NewObjective: constant(1)}, 2, 1, 0)
	p = suites.WithBatch(p, func(suites.Noise, []float64) optim.Batch { return one })
	replaced := p
	replaced.NewObjective = constant(2)
	for name, c := range map[string]struct {
		problem suites.Problem
		keeps   bool
	}{
		"as it is":           {p, true},
		"moved":              {suites.Shift(p, 0.1), true},
		"moved twice":        {suites.Shift(suites.Shift(p, 0.1), 0.1), false},
		"replaced":           {replaced, false},
		"replaced and moved": {suites.Shift(replaced, 0.1), false},
	} {
		if keeps := c.problem.NewBatch(suites.NoNoise) != nil; keeps != c.keeps {
			t.Errorf("%s: it has a batch: %v", name, keeps)
		}
	}
}
