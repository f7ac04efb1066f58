package cec2013

import (
	"fmt"
	"io/fs"
	"slices"

	"github.com/antipode-bench/antipode/internal/catalog/dataset"
)

// OfficialDims returns the dimensions for which the organisers published data.
func OfficialDims() []int { return slices.Clone(dataset.CEC2013.Dims) }

// Load reads the official instance of a dimension from a folder of the organisers' files.
func Load(files fs.FS, dim int) (*Instance, error) {
	if !slices.Contains(OfficialDims(), dim) {
		return nil, fmt.Errorf("there are no official CEC-2013 data for D = %d", dim)
	}
	set := dataset.CEC2013
	shifts, err := set.Read(files, set.Shared[0])
	if err != nil {
		return nil, err
	}
	matrices, err := set.Read(files, set.FilesOf(dim)[0])
	if err != nil {
		return nil, err
	}
	return newInstance(Official, dim, shifts, matrices), nil
}
