package catalog

import (
	"cmp"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/usage"
	"github.com/antipode-bench/antipode/optim/cmaes"
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/optim/harmony"
	"github.com/antipode-bench/antipode/optim/shade"
)

// mostCoordinates keeps a run, which holds a few copies of its points, to about a gigabyte.
const mostCoordinates = 30_000_000

// CheckMemory refuses an algorithm that would start with too many coordinates at a dimension.
func CheckMemory(algorithm harness.Algorithm, dim int) error {
	points := 1
	switch a := algorithm.Optimizer.(type) {
	case de.DE:
		points = a.NP
	case de.TypeII:
		points = a.Base.NP * dim // its table
	case shade.SHADE:
		points = cmp.Or(a.NP, 18*dim)
	case cmaes.CMAES:
		points = max(a.Lambda, dim) // the rows of its covariance
	case harmony.Search:
		points = a.MemorySize
	}
	if points*dim > mostCoordinates {
		return usage.Errorf("%s would hold %d points at D = %d, beyond the limit of %d coordinates", algorithm.Label, points, dim, mostCoordinates)
	}
	return nil
}
