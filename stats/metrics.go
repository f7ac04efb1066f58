package stats

import "math"

// AccelerationRate is AR(1:2) = (NFE₂ − NFE₁)/min(NFE₁, NFE₂), positive when the first algorithm
// needs fewer evaluations (Xu et al. 2019, equation 3). Unlike a plain ratio, it changes only its
// sign when the two swap.
func AccelerationRate(nfe1, nfe2 float64) (float64, error) {
	if min(nfe1, nfe2) <= 0 {
		return 0, ErrOutOfRange
	}
	return finite((nfe2 - nfe1) / min(nfe1, nfe2))
}

// SuccessRate is SR, the share of runs that reach the target.
func SuccessRate(successes, runs int) (float64, error) { return share(successes, runs) }

// UtilisationRate is UR, the percentage of opposite points that survive selection (Xu et al. 2019,
// section III.B).
func UtilisationRate(kept, built int) (float64, error) {
	rate, err := share(kept, built)
	return 100 * rate, err
}

func share(part, whole int) (float64, error) {
	switch {
	case part < 0 || part > whole:
		return 0, ErrOutOfRange
	case whole == 0:
		return 0, ErrEmpty
	}
	return float64(part) / float64(whole), nil
}

// Winners marks the lowest of the algorithms' costs on one problem; a tie has several winners. A
// cost that is not finite means that the problem was not solved, and never wins.
func Winners(costs []float64) []bool {
	lowest := math.MaxFloat64
	for _, cost := range costs {
		if cost < lowest && !math.IsInf(cost, 0) {
			lowest = cost
		}
	}
	won := make([]bool, len(costs))
	for i, cost := range costs {
		won[i] = cost == lowest
	}
	return won
}

// Wins counts, for each algorithm, the problems on which it is among the Winners. costs has a row
// for each problem and a column for each algorithm.
func Wins(costs [][]float64) ([]int, error) {
	if len(costs) == 0 {
		return nil, ErrEmpty
	}
	wins := make([]int, len(costs[0]))
	for _, row := range costs {
		if len(row) != len(wins) {
			return nil, ErrUnequalSizes
		}
		for i, won := range Winners(row) {
			if won {
				wins[i]++
			}
		}
	}
	return wins, nil
}
