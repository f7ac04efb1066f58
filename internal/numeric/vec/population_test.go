package vec

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

func TestRangeAndOppositeKernelsMatchTheirTwins(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	value := func() float64 {
		if random.IntN(4) == 0 {
			return awkward[random.IntN(len(awkward))]
		}
		return random.NormFloat64()
	}
	for _, k := range available() {
		for n := range longest {
			x := newGuarded(n, value)
			lower, upper := newPadded(n, value), newPadded(n, value)

			dst, want := newGuarded(n, value), make([]float64, n)
			k.opposite(dst.inner, x.inner, lower.inner, upper.inner)
			oppositeGo(want, x.inner, lower.inner, upper.inner)
			if !slices.EqualFunc(dst.inner, want, same) || !dst.intact() {
				t.Fatalf("%s, length %d: the opposite is %v, want %v", k.name, n, dst.whole, want)
			}

			wantLower, wantUpper := slices.Clone(lower.inner), slices.Clone(upper.inner)
			k.widen(lower.inner, upper.inner, x.inner)
			widenGo(wantLower, wantUpper, x.inner)
			agree := slices.EqualFunc(lower.inner, wantLower, same) && slices.EqualFunc(upper.inner, wantUpper, same)
			if !agree || !lower.intact() || !upper.intact() {
				t.Fatalf("%s, length %d: the range is %v to %v", k.name, n, lower.whole, upper.whole)
			}
		}
	}
}

func TestOrderByCountingIsAStableSort(t *testing.T) {
	defer func(k *kernelSet) { inUse = k }(inUse)
	random := rand.New(rand.NewPCG(1, 2))
	for _, inUse = range available() {
		for _, n := range []int{fewestRanked, 31, 32, 33, 200, mostRanked} {
			values := make([]float64, n)
			for i := range values {
				values[i] = []float64{0, math.Copysign(0, -1), math.Inf(1), 1, random.NormFloat64()}[random.IntN(5)]
			}
			at := func(i int) float64 { return values[i] }
			if got := Order(n, at); inUse != &goKernels && !slices.Equal(got, lists.Order(values)) {
				t.Errorf("%s: the order of %v is %v", inUse.name, values, got)
			}
			values[n-1] = math.NaN()
			if Order(n, at) != nil {
				t.Errorf("%s orders a NaN", inUse.name)
			}
		}
	}
}
