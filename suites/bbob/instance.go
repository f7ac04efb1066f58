package bbob

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// An instance is what COCO's generator makes of a function, a dimension and an instance's number.
// Every draw starts afresh from a seed, so equal seeds give equal numbers, on purpose.
type instance struct {
	dim     int
	seed    int64
	optimum []float64
}

// secondSeed is added to an instance's seed for its second rotation.
const secondSeed = 1_000_000

func newInstance(k, dim, number int) *instance {
	if k == 4 || k == 18 { // each takes the seed of the function that it varies
		k--
	}
	return &instance{dim: dim, seed: int64(k) + 10_000*int64(number)}
}

// minimum is a Cauchy number, rounded to hundredths and limited to ±1000.
func (in *instance) minimum() float64 {
	ratio := 10_000 * normal(1, in.seed)[0] / normal(1, in.seed+1)[0]
	return min(max(math.Floor(ratio+0.5)/100, -1000), 1000)
}

// q returns the rotation Q, and r the rotation R, each by rows.
func (in *instance) q() matrix { return rotation(in.dim, in.seed) }

func (in *instance) r() matrix { return rotation(in.dim, in.seed+secondSeed) }

// lambda returns the diagonal of Λ, which rises from 1 to √alpha.
func (in *instance) lambda(alpha float64) []float64 { return formula.PowerRamp(in.dim, alpha, 0.5) }

// conditioned returns R·Λ·Q.
func (in *instance) conditioned(alpha float64) *vec.Matrix {
	return in.r().times(in.q().stretched(in.lambda(alpha))).packed()
}

// uniform returns numbers in (0, 1) from the generator of Park and Miller 1988, behind the shuffle
// of Bays and Durham 1976.
func uniform(n int, seed int64) []float64 {
	const (
		modulus = 1<<31 - 1
		warmUp  = 8
	)
	step := func() int64 {
		seed = 16807 * seed % modulus
		return seed
	}
	for range warmUp {
		step()
	}
	var table [32]int64
	for i := len(table) - 1; i >= 0; i-- {
		table[i] = step()
	}
	drawn := table[0]
	numbers := make([]float64, n)
	for i := range numbers {
		slot := drawn / (1<<26 + 1)
		drawn = table[slot]
		table[slot] = step()
		numbers[i] = float64(drawn) / modulus
	}
	return numbers
}

// normal returns standard normal numbers by the method of Box and Muller 1958.
func normal(n int, seed int64) []float64 {
	u := uniform(2*n, seed)
	numbers := make([]float64, n)
	for i := range numbers {
		numbers[i] = math.Sqrt(-2*elem.Log(u[i])) * elem.Cos(2*math.Pi*u[n+i])
	}
	return numbers
}

// location returns a point of a grid in [−4, 4), with no coordinate 0.
func location(dim int, seed int64) []float64 {
	x := uniform(dim, seed)
	for i, u := range x {
		x[i] = 8*math.Floor(10_000*u)/10_000 - 4
		if x[i] == 0 {
			x[i] = -1e-5
		}
	}
	return x
}

// A matrix is a list of rows.
type matrix [][]float64

// rotation orthonormalises columns of normal numbers, by modified Gram-Schmidt.
func rotation(dim int, seed int64) matrix {
	columns := matrix(slices.Collect(slices.Chunk(normal(dim*dim, seed), dim)))
	for j, column := range columns {
		for _, finished := range columns[:j] {
			projection := vec.Dot(column, finished)
			for i, v := range finished {
				column[i] -= elem.T(projection * v)
			}
		}
		length := math.Sqrt(vec.SumSquares(column))
		for i := range column {
			column[i] /= length
		}
	}
	return columns.transposed()
}

// each returns the matrix of m's size whose elements f gives.
func (m matrix) each(f func(i, j int) float64) matrix {
	result := make(matrix, len(m))
	for i := range result {
		result[i] = make([]float64, len(m))
		for j := range result[i] {
			result[i][j] = f(i, j)
		}
	}
	return result
}

func (m matrix) transposed() matrix { return m.each(func(i, j int) float64 { return m[j][i] }) }

// stretched returns the product of a diagonal matrix and m.
func (m matrix) stretched(diagonal []float64) matrix {
	return m.each(func(i, j int) float64 { return diagonal[i] * m[i][j] })
}

func (m matrix) times(other matrix) matrix {
	columns := other.transposed()
	return m.each(func(i, j int) float64 { return vec.Dot(m[i], columns[j]) })
}

func (m matrix) packed() *vec.Matrix { return vec.NewMatrix(len(m), slices.Concat(m...)) }
