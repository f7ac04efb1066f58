// Package vec holds the inner loops of optimisers and benchmark functions.
//
// Each kernel exists for AVX-512, for AVX2 and in plain Go, and all three give the same bits: no
// multiply-add is fused, and a sum is taken in eight lanes, by index modulo 8, which are then
// joined in one order. The Go twins in twins.go say what each does. Slices given to one call have
// one length.
package vec

import (
	"math"
	"os"
	"slices"
)

//go:generate go run -C gen . -out ../kernels_amd64.s -stubs ../stubs_amd64.go -pkg vec

// A kernelSet is one path. A kernel that returns false met an argument outside its fast range, and
// its twin must then do the work.
type kernelSet struct {
	name string

	sum, sumAbs, sumSquares, maxAbs, product, excessSquares func(x []float64) float64
	dot, weightedSquares                                    func(a, b []float64) float64

	// These two return NaN in place of false.
	sumCos2Pi  func(x []float64) float64
	productCos func(w, x []float64) float64

	abs, sqrt, sawtooth                     func(dst, x []float64)
	sin, cos, cos2Pi, exp, log, foldedWaves func(dst, x []float64) bool
	minus, times, over                      func(dst, a, b []float64)
	pow                                     func(dst, a, b []float64) bool
	affine                                  func(dst, x []float64, scale, offset float64)
	addScaled                               func(dst, x []float64, scale float64)
	ifPositive                              func(dst, x, then, otherwise []float64)

	apply func(dst, columns, v []float64)
	fill  func(dst []uint64, state *RandomState)

	towards  func(dst, x, best, a, b, draws, lower, upper []float64, greed, f, cr float64) bool
	widen    func(lower, upper, x []float64)
	opposite func(dst, x, lower, upper []float64)

	// Plain Go has neither of these. Their callers then take the plain way, which is their twin.
	trials func(s *sweepArguments, undecided, next, limit int) (end, stop int)
	across *acrossKernels
}

// PathVariable is the environment variable that picks a slower path than the fastest, by a name
// from Paths.
const PathVariable = "ANTIPODE_KERNELS"

var inUse = choose(os.Getenv(PathVariable))

func choose(name string) *kernelSet {
	sets := available()
	named := slices.IndexFunc(sets, func(k *kernelSet) bool { return k.name == name })
	return sets[max(0, named)] // an unknown name means the fastest
}

// Path names the kernels in use.
func Path() string { return inUse.name }

// Paths names the kernels that this build can run on this machine, the fastest first.
func Paths() (names []string) {
	for _, k := range available() {
		names = append(names, k.name)
	}
	return names
}

// Sum returns Σ xᵢ.
func Sum(x []float64) float64 { return inUse.sum(x) }

// SumAbs returns Σ |xᵢ|.
func SumAbs(x []float64) float64 { return inUse.sumAbs(x) }

// SumSquares returns Σ xᵢ².
func SumSquares(x []float64) float64 { return inUse.sumSquares(x) }

// MaxAbs returns the largest |xᵢ| that is not NaN.
func MaxAbs(x []float64) float64 { return inUse.maxAbs(x) }

// Product returns Π xᵢ.
func Product(x []float64) float64 { return inUse.product(x) }

// Dot returns Σ aᵢbᵢ.
func Dot(a, b []float64) float64 { return inUse.dot(a, b[:len(a)]) }

// WeightedSquares returns Σ wᵢxᵢ².
func WeightedSquares(w, x []float64) float64 { return inUse.weightedSquares(w[:len(x)], x) }

// SumCos2Pi returns Σ cos 2πxᵢ.
func SumCos2Pi(x []float64) float64 {
	if sum := inUse.sumCos2Pi(x); !math.IsNaN(sum) {
		return sum
	}
	return sumCos2PiGo(x)
}

// ProductCos returns Π cos wᵢxᵢ.
func ProductCos(w, x []float64) float64 {
	if product := inUse.productCos(w[:len(x)], x); !math.IsNaN(product) {
		return product
	}
	return productCosGo(w[:len(x)], x)
}

// ExcessSquares returns Σ max(0, |xᵢ| − 500)², passing over NaN.
func ExcessSquares(x []float64) float64 { return inUse.excessSquares(x) }

// Padded rounds a length up to whole cache lines.
func Padded(n int) int { return (n + 7) &^ 7 }

// NewRow returns a vector of zeros with padding: room up to Padded(n), which a kernel may
// overwrite.
func NewRow(n int) []float64 { return make([]float64, n, Padded(n)) }

// Subtract sets dst, which must be padded, to a − b.
func Subtract(dst, a, b []float64) {
	inUse.minus(dst[:Padded(len(dst))][:len(dst)], a[:len(dst)], b[:len(dst)])
}

// AddScaled adds scale·xᵢ to dst, which needs no padding.
func AddScaled(dst []float64, scale float64, x []float64) {
	inUse.addScaled(dst, x[:len(dst)], scale)
}

// RandomState is the state of eight xoshiro256++ generators, word by word.
type RandomState = [4][8]uint64

// FillRandom fills dst, whose length is a multiple of 8, with the generators' outputs in turn.
func FillRandom(dst []uint64, state *RandomState) { inUse.fill(dst[:len(dst)&^7], state) }
