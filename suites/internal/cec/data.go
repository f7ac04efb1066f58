package cec

import (
	"fmt"
	"io/fs"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
)

// shiftLine is how many numbers each shift has in its file, whatever the dimension.
const shiftLine = 100

func matrixFile(k, dim int) string { return fmt.Sprintf("M_%d_D%d.txt", k, dim) }

// has reports whether function k exists in a dimension, which it does where it has data.
func (y Year) has(k, dim int) bool { return y.Data.Has(matrixFile(k, dim)) }

// readPlaces returns a place for each component of function k. Its files have been checked against
// the organisers', so they are long enough.
func (y Year) readPlaces(files fs.FS, k, dim int) ([]place, error) {
	components := y.Functions[k-1].components
	shifts, err := y.Data.Read(files, fmt.Sprintf("shift_data_%d.txt", k))
	if err != nil {
		return nil, err
	}
	matrices, err := y.Data.Read(files, matrixFile(k, dim))
	if err != nil {
		return nil, err
	}
	var permutations []float64
	if _, isHybrid := components[0].shape.(Hybrid); isHybrid {
		permutations, err = y.Data.Read(files, fmt.Sprintf("shuffle_data_%d_D%d.txt", k, dim))
		if err != nil {
			return nil, err
		}
	}
	rows := slices.Collect(slices.Chunk(matrices, dim))
	places := make([]place, len(components))
	for c := range places {
		places[c].shift = slices.Clone(shifts[c*shiftLine:][:dim])
		places[c].rows = rows[c*dim:][:dim]
		if permutations == nil {
			continue
		}
		for _, position := range permutations[c*dim:][:dim] {
			places[c].order = append(places[c].order, int(position)-1)
		}
	}
	return places, nil
}

// preimageOfOnes returns the x for which M(x − o) is 1 in every coordinate. M is not orthogonal, so
// this solves the system, by Gauss-Jordan elimination with partial pivoting.
func preimageOfOnes(at place) []float64 {
	dim := len(at.rows)
	system := make([][]float64, dim)
	for i, row := range at.rows {
		system[i] = append(slices.Clone(row), 1)
	}
	for j := range dim {
		for i := j + 1; i < dim; i++ {
			if math.Abs(system[i][j]) > math.Abs(system[j][j]) {
				system[i], system[j] = system[j], system[i]
			}
		}
		for i, row := range system {
			if i == j {
				continue
			}
			factor := row[j] / system[j][j]
			for column, v := range system[j] {
				row[column] -= elem.T(factor * v)
			}
		}
	}
	x := make([]float64, dim)
	for j, row := range system {
		x[j] = at.shift[j] + row[dim]/row[j]
	}
	return x
}
