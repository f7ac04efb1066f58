package vec

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

const longest = 130

var awkward = []float64{0, math.Copysign(0, -1), 1, -1, 0.25, 5e-324, 0x1p-1022, 707.9, -708.1, 745, 1e6, 1.1e6, 0x1p48, 1e17, 1e300,
	math.MaxFloat64, math.Inf(1), math.Inf(-1), math.NaN()}

// guarded is a slice with guard values on both sides, at an odd alignment. The capacity of inner
// may hold padding.
type guarded struct{ whole, inner []float64 }

// A guard is NaN, so that reading one spoils the result, and has bits of its own, so that writing
// one shows.
var guard = math.Float64frombits(0x7ff8_0000_dead_beef)

func newGuarded(n int, value func() float64) guarded {
	whole := slices.Repeat([]float64{guard}, n+2*9)
	for i := range n {
		whole[9+i] = value()
	}
	return guarded{whole, whole[9 : 9+n : 9+n]}
}

// newPadded is for the rows that kernels write whole vectors to.
func newPadded(n int, value func() float64) guarded {
	g := newGuarded(Padded(n), value)
	clear(g.inner[n:])
	g.inner = g.inner[:n]
	return g
}

func (g guarded) intact() bool {
	return !slices.ContainsFunc(slices.Concat(g.whole[:9], g.whole[9+cap(g.inner):]), func(v float64) bool {
		return math.Float64bits(v) != math.Float64bits(guard)
	})
}

func same(a, b float64) bool {
	return math.Float64bits(a) == math.Float64bits(b) || math.IsNaN(a) && math.IsNaN(b)
}

// calls applies every kernel of a set as the package does, twin included, and returns any scalar
// result.
var calls = map[string]func(k *kernelSet, dst, a, b, c []float64) float64{
	"sum":             func(k *kernelSet, _, a, _, _ []float64) float64 { return k.sum(a) },
	"sumAbs":          func(k *kernelSet, _, a, _, _ []float64) float64 { return k.sumAbs(a) },
	"sumSquares":      func(k *kernelSet, _, a, _, _ []float64) float64 { return k.sumSquares(a) },
	"maxAbs":          func(k *kernelSet, _, a, _, _ []float64) float64 { return k.maxAbs(a) },
	"product":         func(k *kernelSet, _, a, _, _ []float64) float64 { return k.product(a) },
	"dot":             func(k *kernelSet, _, a, b, _ []float64) float64 { return k.dot(a, b) },
	"weightedSquares": func(k *kernelSet, _, a, b, _ []float64) float64 { return k.weightedSquares(a, b) },
	"sumCos2Pi":       func(k *kernelSet, _, a, _, _ []float64) float64 { return orTwin(k.sumCos2Pi(a), sumCos2PiGo(a)) },
	"productCos": func(k *kernelSet, _, a, b, _ []float64) float64 {
		return orTwin(k.productCos(a, b), productCosGo(a, b))
	},
	"abs":   func(k *kernelSet, dst, a, _, _ []float64) float64 { k.abs(dst, a); return 0 },
	"sqrt":  func(k *kernelSet, dst, a, _, _ []float64) float64 { k.sqrt(dst, a); return 0 },
	"minus": func(k *kernelSet, dst, a, b, _ []float64) float64 { k.minus(dst, a, b); return 0 },
	"times": func(k *kernelSet, dst, a, b, _ []float64) float64 { k.times(dst, a, b); return 0 },
	"over":  func(k *kernelSet, dst, a, b, _ []float64) float64 { k.over(dst, a, b); return 0 },
	"excessSquares": func(k *kernelSet, dst, a, _, _ []float64) float64 {
		k.affine(dst, a, 100, 0)
		return k.excessSquares(dst)
	},
	"foldedWaves": func(k *kernelSet, dst, a, _, _ []float64) float64 {
		k.affine(dst, a, 100, 0)
		x := slices.Clone(dst)
		return declined(k.foldedWaves(dst, x) || !foldedWavesGo(dst, x))
	},
	"sawtooth": func(k *kernelSet, dst, a, _, _ []float64) float64 { k.sawtooth(dst, a); return 0 },
	"addScaled": func(k *kernelSet, dst, a, b, _ []float64) float64 {
		copy(dst, b)
		k.addScaled(dst, a, 0.3)
		return 0
	},
	"towards": func(k *kernelSet, dst, a, b, c []float64) float64 {
		lower, upper := slices.Repeat([]float64{-15}, len(a)), slices.Repeat([]float64{20}, len(a))
		if k.towards(dst, a, b, c, a, b, lower, upper, 0.7, 0.4, 0.05) {
			return 1
		}
		return 0
	},
	"log": func(k *kernelSet, dst, _, _, c []float64) float64 {
		return declined(k.log(dst, c) || !logGo(dst, c))
	},
	"affine":     func(k *kernelSet, dst, a, _, _ []float64) float64 { k.affine(dst, a, 0.3, -7); return 0 },
	"ifPositive": func(k *kernelSet, dst, a, b, c []float64) float64 { k.ifPositive(dst, a, b, c); return 0 },
	"sin":        func(k *kernelSet, dst, a, _, _ []float64) float64 { return declined(k.sin(dst, a) || !sinGo(dst, a)) },
	"cos":        func(k *kernelSet, dst, a, _, _ []float64) float64 { return declined(k.cos(dst, a) || !cosGo(dst, a)) },
	"cos2Pi": func(k *kernelSet, dst, a, _, _ []float64) float64 {
		return declined(k.cos2Pi(dst, a) || !cos2PiGo(dst, a))
	},
	"exp": func(k *kernelSet, dst, a, _, _ []float64) float64 { return declined(k.exp(dst, a) || !expGo(dst, a)) },
	"pow": func(k *kernelSet, dst, _, b, c []float64) float64 {
		return declined(k.pow(dst, c, b) || !powGo(dst, c, b))
	},
}

// declines counts the calls that a kernel left to its twin.
var declines int

func declined(accepted bool) float64 {
	if !accepted {
		declines++
	}
	return 0
}

func orTwin(result, twin float64) float64 {
	if declined(!math.IsNaN(result)); math.IsNaN(result) {
		return twin
	}
	return result
}

func TestKernelsMatchTheirTwinsBitForBit(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, set := range available() {
		for name, call := range calls {
			for n := range longest + 1 {
				for round := range 12 {
					value := func() float64 { return random.NormFloat64() * math.Pow10(random.IntN(4)-2) }
					a, b, c := newGuarded(n, value), newGuarded(n, value), newGuarded(n, func() float64 { return math.Abs(value()) })
					ordinary := round < 4 || n == 0
					if !ordinary {
						[]guarded{a, b, c}[round%3].inner[random.IntN(n)] = awkward[random.IntN(len(awkward))]
					}
					got, want := newPadded(n, func() float64 { return 0 }), make([]float64, n)
					declines = 0
					scalar, wantScalar := call(set, got.inner, a.inner, b.inner, c.inner), call(&goKernels, want, a.inner, b.inner, c.inner)
					if !same(scalar, wantScalar) || !slices.EqualFunc(got.inner, want, same) || !got.intact() || ordinary && declines > 0 {
						t.Fatalf("%s %s, length %d, declined %d: got %v %v, want %v %v", set.name, name, n, declines, scalar, got.whole, wantScalar, want)
					}
				}
			}
		}
	}
}

// onEveryPath runs a test of the exported functions with each kernel set in use.
func onEveryPath(t *testing.T, test func(t *testing.T, random *rand.Rand)) {
	t.Helper()
	defer func(usual *kernelSet) { inUse = usual }(inUse)
	for _, inUse = range available() {
		t.Run(Path(), func(t *testing.T) { test(t, rand.New(rand.NewPCG(3, 4))) })
	}
}

func TestTrialIsTheTextbookLoop(t *testing.T) {
	onEveryPath(t, func(t *testing.T, random *rand.Rand) {
		t.Helper()
		for n := range longest + 1 {
			for round := range 20 {
				row := func() []float64 { return newPadded(n, random.Float64).inner }
				parent, base, a, b, got := row(), row(), row(), row(), newPadded(n, random.Float64)
				reach := float64(round%4) * 0.15
				c := NewCrossover(newGuarded(n, func() float64 { return -reach }).inner, newGuarded(n, func() float64 { return 1 + reach }).inner)
				draws := make([]uint64, c.Draws())
				for i := range draws {
					draws[i] = random.Uint64()
				}
				c.Words = draws
				cr, forced := []float64{0, 0.25, 0.875, 1, 0.5}[round%5], random.IntN(n+1)-1

				want, wantOutside := slices.Clone(parent), false
				for j := range want {
					if j == forced || float64(draws[j/4]>>(j%4*16)&0xffff) < cr*0x10000 {
						want[j] = base[j] + float64(0.7*(a[j]-b[j]))
					}
					wantOutside = wantOutside || want[j] < -reach || want[j] > 1+reach
				}
				if outside := c.Trial(&got.inner, &parent, &base, &a, &b, 0.7, cr, forced, 0); outside != wantOutside || !slices.Equal(got.inner, want) || !got.intact() {
					t.Fatalf("length %d: got %v %v, want %v %v", n, outside, got.whole, wantOutside, want)
				}
			}
		}
	})
}

func TestApplyIsTheTextbookLoop(t *testing.T) {
	onEveryPath(t, func(t *testing.T, random *rand.Rand) {
		t.Helper()
		for n := 1; n <= longest; n++ {
			elements, v, want := newGuarded(n*n, random.NormFloat64).inner, newGuarded(n, random.NormFloat64).inner, make([]float64, n)
			for i, element := range elements {
				want[i/n] += float64(element * v[i%n])
			}
			m, room := NewMatrix(n, elements), newGuarded((n+matrixBlock-1)/matrixBlock*matrixBlock, random.Float64)
			inUse.apply(room.inner, m.columns, v)
			if got := new(Scratch).Apply(m, v); !slices.Equal(got, want) || !room.intact() {
				t.Fatalf("dimension %d: got %v, want %v", n, got, want)
			}
		}
	})
}

func TestFillRandomMatchesItsTwin(t *testing.T) {
	onEveryPath(t, func(t *testing.T, random *rand.Rand) {
		t.Helper()
		var state RandomState
		for i := range 32 {
			state[i/8][i%8] = random.Uint64()
		}
		for n, twinState := 0, state; n <= longest; n += 8 {
			got, want := make([]uint64, n+8), make([]uint64, n+8)
			FillRandom(got[:n], &state)
			if fillGo(want[:n], &twinState); !slices.Equal(got, want) || state != twinState {
				t.Fatalf("length %d: got %x, want %x", n, got, want)
			}
		}
	})
}

func TestScratchRowsOutliveItsGrowth(t *testing.T) {
	var w Scratch
	first := w.Affine(2, []float64{1, 2, 3}, 1)
	for n := range 300 {
		clear(w.Row(n))
	}
	if !slices.Equal(first, []float64{3, 5, 7}) || Sum(first) != 15 {
		t.Errorf("the first row became %v", first)
	}
}
