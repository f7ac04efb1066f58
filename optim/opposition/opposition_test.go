package opposition_test

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
)

func TestRules(t *testing.T) {
	span := optim.Box{Lower: []float64{0, -4}, Upper: []float64{10, 4}}
	members, out, random := optim.Population{{X: []float64{1, 4}}}, optim.NewPopulation(1, 2), optim.NewRand(1)

	if opposition.MinMax(out, members, span, span, random); !slices.Equal(out[0].X, []float64{9, -4}) {
		t.Errorf("the opposite of (1, 4) is %v, want (9, -4)", out[0].X)
	}
	for name, rule := range map[string]opposition.Rule{"Quasi": opposition.Quasi, "QuasiOnLine": opposition.QuasiOnLine} {
		onLine, sum := 0, 0.0
		for range 1000 {
			rule(out, members, span, span, random)
			a, b := (out[0].X[0]-5)/4, out[0].X[1]/-4 // the way from the centre to the opposite
			if min(a, b) < 0 || max(a, b) > 1 {
				t.Fatalf("%s: %v is not between (5, 0) and (9, -4)", name, out[0].X)
			}
			if sum += a; math.Abs(a-b) < 1e-12 {
				onLine++
			}
		}
		if want := map[string]int{"QuasiOnLine": 1000}[name]; onLine != want || math.Abs(sum-500) > 40 {
			t.Errorf("%s: %d of 1000 points on the line, want %d; mean way %v, want 0.5", name, onLine, want, sum/1000)
		}
	}
}

// numbered makes a population whose points are labels, from first on.
func numbered(first float64, values ...float64) (p optim.Population) {
	for i, v := range values {
		p = append(p, optim.Member{X: []float64{first + float64(i)}, Value: v})
	}
	return p
}

func TestEmbeddings(t *testing.T) {
	for name, c := range map[string]struct {
		embedding opposition.Embedding
		ties      bool
		survivors []float64
		kept      int
	}{
		"pooled":                   {opposition.Pooled, false, []float64{2, 12, 1}, 1},
		"pooled, winning ties":     {opposition.Pooled, true, []float64{2, 12, 11}, 2},
		"one to one":               {opposition.OneToOne, false, []float64{1, 2, 13}, 1},
		"one to one, winning ties": {opposition.OneToOne, true, []float64{11, 2, 13}, 2},
	} {
		members, counterparts := numbered(1, 5, 1, 9), numbered(11, 5, 2, 8)
		kept := c.embedding(members, counterparts, c.ties)
		var labels []float64
		for _, member := range slices.Concat(members, counterparts) {
			labels = append(labels, member.X[0])
		}
		if kept != c.kept || !slices.Equal(labels[:3], c.survivors) {
			t.Errorf("%s: kept %d with the survivors %v, want %d with %v", name, kept, labels[:3], c.kept, c.survivors)
		}
		if slices.Sort(labels); !slices.Equal(labels, []float64{1, 2, 3, 11, 12, 13}) {
			t.Errorf("%s: rows were lost or shared: %v", name, labels)
		}
	}
}

// 2000 uniform points on [2, 4] have the mean 3 ± 0.013, wherever the members and the box are.
func TestRandomIsUniformInTheSpan(t *testing.T) {
	members := numbered(0, make([]float64, 2000)...)
	out := numbered(0, make([]float64, 2000)...)
	span := optim.Box{Lower: []float64{2}, Upper: []float64{4}}
	opposition.Random(out, members, span, optim.Box{Lower: []float64{-9}, Upper: []float64{9}}, optim.NewRand(1))
	var sum, inLowestQuarter float64
	for _, point := range out {
		x := point.X[0]
		if x < 2 || x > 4 {
			t.Fatalf("%v is outside the span", x)
		}
		if sum += x; x < 2.5 {
			inLowestQuarter++
		}
	}
	if math.Abs(sum/2000-3) > 0.05 || math.Abs(inLowestQuarter-500) > 70 {
		t.Errorf("mean %v, and %v points in the lowest quarter", sum/2000, inLowestQuarter)
	}
}
