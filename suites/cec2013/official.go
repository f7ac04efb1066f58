package cec2013

import (
	"fmt"
	"io/fs"
	"slices"

	"github.com/antipode-bench/antipode/internal/cecfiles"
)

// OfficialDims returns the dimensions for which the organisers published data.
func OfficialDims() []int { return []int{2, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100} }

// Load reads the official instance of a dimension from a folder of the organisers' files.
func Load(files fs.FS, dim int) (*Instance, error) {
	if !slices.Contains(OfficialDims(), dim) {
		return nil, fmt.Errorf("there are no official CEC-2013 data for D = %d", dim)
	}
	shifts, err := cecfiles.Read(files, cecfiles.Shifts)
	if err != nil {
		return nil, err
	}
	matrices, err := cecfiles.Read(files, cecfiles.Matrices(dim))
	if err != nil {
		return nil, err
	}
	return newInstance(Official, dim, shifts, matrices), nil
}
