// Package vec holds the inner loops of the optimisers. Slices given to one call have one length.
package vec

import (
	"math"

	"github.com/antipode-bench/antipode/internal/rng"
)

// AddScaledDifference sets dst to base + scale·(a − b).
func AddScaledDifference(dst, base []float64, scale float64, a, b []float64) {
	base, a, b = base[:len(dst)], a[:len(dst)], b[:len(dst)]
	for j := range dst {
		dst[j] = base[j] + float64(scale*(a[j]-b[j])) // the conversion forbids a fused multiply-add
	}
}

// Subtract sets dst to a − b.
func Subtract(dst, a, b []float64) {
	a, b = a[:len(dst)], b[:len(dst)]
	for j := range dst {
		dst[j] = a[j] - b[j]
	}
}

// Blend keeps each dst[j] with probability keep, resolved to 2^-32, and otherwise takes other[j].
func Blend(dst, other []float64, keep float64, random *rng.Stream) {
	other = other[:len(dst)]
	threshold := int64(keep * 0x1p32)
	var draws uint64
	for j := range dst {
		draws >>= 32
		if j&1 == 0 {
			draws = random.Uint64()
		}
		// A mask instead of a branch, which the processor could not predict.
		kept := uint64((int64(uint32(draws)) - threshold) >> 63)
		dst[j] = math.Float64frombits(math.Float64bits(dst[j])&kept | math.Float64bits(other[j])&^kept)
	}
}

// Within reports whether lower ≤ x ≤ upper in every coordinate.
func Within(x, lower, upper []float64) bool {
	lower, upper = lower[:len(x)], upper[:len(x)]
	for j, v := range x {
		if !(v >= lower[j] && v <= upper[j]) {
			return false
		}
	}
	return true
}

// Dot returns Σ aⱼbⱼ.
func Dot(a, b []float64) (sum float64) {
	for j, v := range a {
		sum += v * b[j]
	}
	return sum
}

// Multiply sets dst to a·b, coordinate by coordinate.
func Multiply(dst, a, b []float64) {
	for j := range dst {
		dst[j] = a[j] * b[j]
	}
}

// Affine sets dst to scale·x + offset.
func Affine(dst []float64, scale float64, x []float64, offset float64) {
	for j := range dst {
		dst[j] = scale*x[j] + offset
	}
}

// A Matrix is a square matrix.
type Matrix struct{ rows [][]float64 }

// NewMatrix returns the matrix with the given rows.
func NewMatrix(rows [][]float64) *Matrix { return &Matrix{rows} }

// Apply sets dst, which must not overlap v, to M·v. A nil matrix is the identity.
func (m *Matrix) Apply(dst, v []float64) {
	if m == nil {
		copy(dst, v)
		return
	}
	for i, row := range m.rows {
		dst[i] = Dot(row, v)
	}
}
