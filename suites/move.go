package suites

import (
	"crypto/sha256"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// Translate moves the optimum by factor times the box's width in each central coordinate, and
// leaves the box where it is (Xu et al. 2019, section III.B). A problem of type III has no central
// coordinate, so it stays. So does a problem without a Minimiser, unless you set its Central.
func Translate(p Problem, factor float64) Problem {
	offset := make([]float64, p.Dim())
	for _, j := range p.Central {
		offset[j] = factor * p.width(j)
	}
	return Move(p, offset)
}

// Shift moves the optimum by factor·H·(2·frac(jφ) − 1) in coordinate j, counted from 1, where H is
// half the box's width and φ the golden ratio's fraction. The offsets are spread evenly over
// ±factor·H, without any randomness. They depend on the box alone, so the optimum need not be
// known.
func Shift(p Problem, factor float64) Problem {
	const phi = 0.6180339887498949
	offset := make([]float64, p.Dim())
	for j := range offset {
		_, fraction := math.Modf(float64(float64(j+1) * phi))
		offset[j] = factor * p.width(j) / 2 * (float64(2*fraction) - 1)
	}
	return Move(p, offset)
}

// Move returns the problem of minimising f(x − offset) on the unchanged box. The argument may leave
// the function's native box; the formula is evaluated as it stands. Type and Central still describe
// the original. The offset is fitted to the dimension: a coordinate that it lacks does not move,
// and any beyond the last are passed over.
//
// A problem without a Minimiser still has none. Its Version then gains a digest of the offset, so
// that stored runs of the original, or of another move, are not taken for its own.
func Move(p Problem, offset []float64) Problem {
	offset = fitted(offset, p.Dim())
	if !slices.ContainsFunc(offset, func(s float64) bool { return s != 0 }) {
		return p
	}
	moved := p
	if p.Minimiser != nil {
		moved.Minimiser = make([]float64, p.Dim())
		for j := range offset {
			moved.Minimiser[j] = p.Minimiser[j] + offset[j]
		}
	} else {
		moved.offset = make([]float64, p.Dim())
		for j := range offset {
			moved.offset[j] = p.movedBy(j) + offset[j]
		}
		digest := sha256.Sum256(fmt.Appendf(nil, "%x", offset))
		moved.Version = fmt.Sprintf("%s+moved.%x", p.Version, digest[:16])
	}
	moved.NewObjective = func(noise Noise) Objective {
		f := p.NewObjective(noise)
		argument := vec.NewRow(p.Dim())
		return func(x []float64) float64 {
			vec.Subtract(argument, x, offset)
			return f(argument)
		}
	}
	moved.batched = movedBatch(p, moved, offset)
	return moved
}

// fitted returns a copy of an offset, cut or filled with zeros to a dimension.
func fitted(offset []float64, dim int) []float64 {
	whole := make([]float64, dim)
	copy(whole, offset)
	return whole
}

// movedBy returns how far Move has taken a problem without a Minimiser, in coordinate j.
func (p Problem) movedBy(j int) float64 {
	if p.offset == nil {
		return 0
	}
	return p.offset[j]
}

// CarryBox gives a moved problem a box that has moved as far as its optimum has from the
// original's. Without a Minimiser, that is the sum of the moves that led from the one to the other.
func CarryBox(moved, original Problem) Problem {
	moved.Lower = slices.Clone(original.Lower)
	moved.Upper = slices.Clone(original.Upper)
	for j := range moved.Dim() {
		offset := moved.movedBy(j) - original.movedBy(j)
		if moved.Minimiser != nil && original.Minimiser != nil {
			offset = moved.Minimiser[j] - original.Minimiser[j]
		}
		moved.Lower[j] += offset
		moved.Upper[j] += offset
	}
	return moved
}
