package adaptive

import (
	"errors"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
)

// Fewest is the smallest population: a trial is made from up to four different members.
const Fewest = 4

// CheckSizes checks the first and the final size of a population, either of which may be 0 for a
// default.
func CheckSizes(first, final int) error {
	if first != 0 && first < Fewest || final != 0 && final < Fewest {
		return errors.New("a population must have at least 4 members")
	}
	return nil
}

// CheckGreed checks the share of members that pbest is drawn from, and the archive's size as a
// multiple of the population's.
func CheckGreed(p, archive float64) error {
	if !(p >= 0 && p <= 1 && archive >= 0 && archive <= 100) {
		return errors.New("p must be from 0 to 1, and the archive from 0 to 100")
	}
	return nil
}

// Progress returns the share of the budget that is spent.
func Progress(gate *optim.Gate) float64 {
	return min(1, float64(gate.Evaluations())/float64(gate.Budget()))
}

// LinearSize returns the size, before rounding, of a population that shrinks from first to final
// over the budget (Tanabe and Fukunaga 2014).
func LinearSize(first, final int, gate *optim.Gate) float64 {
	return float64(first) + elem.T(float64(final-first)*Progress(gate))
}
