package catalog

import (
	"cmp"
	"fmt"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/optim/cmaes"
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/optim/harmony"
	"github.com/antipode-bench/antipode/optim/shade"
)

// CheckMemory refuses an algorithm that could come to hold too many coordinates in one run.
func CheckMemory(algorithm harness.Algorithm, dim, budget int) error {
	points := 1
	switch a := algorithm.Optimizer.(type) {
	case de.DE:
		points = 2 * a.NP // with its trials
	case de.TypeII:
		points = 3*a.Base.NP + budget // its table keeps every point
	case shade.SHADE:
		points = int(float64(cmp.Or(a.NP, 18*dim)) * (2 + a.Archive))
	case cmaes.CMAES:
		points = dim + limits.Size // its matrices, and the population at which restarts stop doubling
	case harmony.Search:
		if points = 2 * a.MemorySize; a.Inner != nil {
			points += a.Inner.MemorySize
		}
	}
	if err := limits.Check(points*dim, limits.Coordinates, "coordinates"); err != nil {
		return fmt.Errorf("at D = %d, %s would hold up to %w", dim, algorithm.Label, err)
	}
	return nil
}
