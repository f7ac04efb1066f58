package cec2013

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// The values of a problem's Instance.
const (
	Official = dataset.Official
	StandIn  = dataset.StandIn
)

// The functions use only the first of the ten shifts and ten matrices that the data hold.
const shiftsUsed, matricesUsed = 5, 6

// An Instance is the shifts and rotations of one dimension. It is safe for concurrent use.
type Instance struct {
	name     string
	shifts   [][]float64
	matrices []*vec.Matrix
	*constants
}

// Dim returns the instance's dimension.
func (in *Instance) Dim() int { return len(in.shifts[0]) }

// newInstance cuts both lists as flat streams. As evaluated, that is so whatever the lines of the
// files suggest.
func newInstance(name string, dim int, shifts, matrices []float64) *Instance {
	in := &Instance{
		name:      name,
		shifts:    slices.Collect(slices.Chunk(shifts[:shiftsUsed*dim], dim)),
		constants: newConstants(dim),
	}
	for m := range slices.Chunk(matrices[:matricesUsed*dim*dim], dim*dim) {
		in.matrices = append(in.matrices, vec.NewMatrix(dim, m))
	}
	return in
}

// Generate returns the built-in stand-in for a dimension of 2 or more, made by the recipe of the
// organisers' report from a fixed seed. It is the same family of problems as the official one, and
// not the same problems.
func Generate(dim int) (*Instance, error) {
	if dim < 2 {
		return nil, fmt.Errorf("CEC-2013 needs a dimension of 2 or more, not %d", dim)
	}
	random := rng.New(2013)
	shifts := make([]float64, shiftsUsed*dim)
	for i := range shifts {
		shifts[i] = random.Between(-80, 80)
	}
	var matrices []float64
	for range matricesUsed {
		matrices = append(matrices, randomRotation(dim, random)...)
	}
	return newInstance(StandIn, dim, shifts, matrices), nil
}

// randomRotation orthonormalises normal draws by modified Gram-Schmidt, with a second pass for
// accuracy.
func randomRotation(dim int, random *rng.Stream) []float64 {
	m := make([]float64, dim*dim)
	for i := range m {
		m[i] = random.Normal()
	}
	var w vec.Scratch
	rows := slices.Collect(slices.Chunk(m, dim))
	for i, row := range rows {
		for range 2 {
			for _, earlier := range rows[:i] {
				w.Reset()
				copy(row, w.Minus(row, w.Affine(vec.Dot(row, earlier), earlier, 0)))
			}
		}
		copy(row, w.Affine(1/math.Sqrt(vec.SumSquares(row)), row, 0))
	}
	if dim == 2 && m[0]*m[3] < m[1]*m[2] { // the official ones are all proper rotations here
		m[2], m[3] = -m[2], -m[3]
	}
	return m
}
