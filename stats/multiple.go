package stats

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/integrate/quad"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

// FriedmanRanks returns each algorithm's average rank, 1 being the lowest value. blocks has a row
// for each problem and a column for each algorithm. Ties share their average rank.
func FriedmanRanks(blocks [][]float64) ([]float64, error) {
	sums, _, err := rankSums(blocks)
	for j := range sums {
		sums[j] /= float64(len(blocks))
	}
	return sums, err
}

// Friedman tests whether the algorithms' ranks differ (Friedman 1937), by χ² with the correction
// for ties.
func Friedman(blocks [][]float64) (Test, error) {
	sums, ties, err := rankSums(blocks)
	if err != nil {
		return Test{}, err
	}
	if len(blocks) < 2 || len(sums) < 2 {
		return Test{}, ErrTooFew
	}
	n := float64(len(blocks))
	k := float64(len(sums))
	spread := n*k*(k+1) - ties/(k-1)
	if spread <= 0 {
		return Test{}, ErrAllTied
	}
	floats.AddConst(-n*(k+1)/2, sums)
	chi2 := 12 * floats.Dot(sums, sums) / spread
	return Test{Statistic: chi2, DF: k - 1, P: distuv.ChiSquared{K: k - 1}.Survival(chi2)}, nil
}

func rankSums(blocks [][]float64) (sums []float64, ties float64, err error) {
	if len(blocks) == 0 {
		return nil, 0, ErrEmpty
	}
	if err := checkOrdered(blocks...); err != nil {
		return nil, 0, err
	}
	sums = make([]float64, len(blocks[0]))
	for _, block := range blocks {
		if len(block) != len(sums) {
			return nil, 0, ErrUnequalSizes
		}
		rank, blockTies := ranks(block)
		floats.Add(sums, rank)
		ties += blockTies
	}
	return sums, ties, nil
}

// Holm adjusts a family of p-values by the step-down method (Holm 1979), and returns them in their
// order.
func Holm(p []float64) ([]float64, error) {
	for _, v := range p {
		if !(v >= 0 && v <= 1) {
			return nil, ErrOutOfRange
		}
	}
	adjusted := make([]float64, len(p))
	largest := 0.0 // keeps the adjusted values in the order of the given ones
	for step, i := range lists.Order(p) {
		largest = max(largest, min(1, float64(len(p)-step)*p[i]))
		adjusted[i] = largest
	}
	return adjusted, nil
}

// Nemenyi returns the p-value of a gap between two average ranks, among so many algorithms on so
// many problems (Demšar 2006, "Statistical comparisons of classifiers over multiple data sets",
// section 3.2.2).
func Nemenyi(gap float64, algorithms, problems int) (float64, error) {
	if algorithms < 2 || problems < 1 {
		return 0, ErrTooFew
	}
	if _, err := finite(gap); err != nil {
		return 0, err
	}
	k := float64(algorithms)
	n := float64(problems)
	q := math.Abs(gap) / math.Sqrt(k*(k+1)/(12*n))
	return rangeSurvival(q, k), nil
}

// AgainstControl tests a gap between the average ranks of one algorithm and a control, among so
// many algorithms on so many problems (Demšar 2006, section 3.2.2). Its statistic is z, with the
// sign of the gap. Holm's test applies Holm to the p-values of all the control's rivals.
func AgainstControl(gap float64, algorithms, problems int) (Test, error) {
	if algorithms < 2 || problems < 1 {
		return Test{}, ErrTooFew
	}
	if _, err := finite(gap); err != nil {
		return Test{}, err
	}
	k := float64(algorithms)
	n := float64(problems)
	z := gap / math.Sqrt(k*(k+1)/(6*n))
	return Test{Statistic: z, P: math.Erfc(math.Abs(z) / math.Sqrt2)}, nil
}

// CriticalDifference returns the gap between average ranks at which Nemenyi's p-value equals alpha.
func CriticalDifference(alpha float64, algorithms, problems int) (float64, error) {
	if !(alpha > 0 && alpha < 1) {
		return 0, ErrOutOfRange
	}
	// Bisection, since the p-value falls as the gap grows.
	low := 0.0
	high := 50 * float64(algorithms)
	for range 60 {
		middle := (low + high) / 2
		p, err := Nemenyi(middle, algorithms, problems)
		if err != nil {
			return 0, err
		}
		if p > alpha {
			low = middle
		} else {
			high = middle
		}
	}
	return high, nil
}

// rangeSurvival is the chance that the range of k standard normal values exceeds q:
// k ∫ φ(z) [Φ(z)^(k−1) − (Φ(z) − Φ(z − q))^(k−1)] dz, with the difference formed without
// cancellation.
func rangeSurvival(q, k float64) float64 {
	normal := distuv.UnitNormal
	integrand := func(z float64) float64 {
		below := normal.CDF(z)
		// Given that z is the largest value, this is the chance that another lies below z − q.
		exceeds := -math.Expm1((k - 1) * math.Log1p(-normal.CDF(z-q)/below))
		return k * normal.Prob(z) * math.Pow(below, k-1) * exceeds
	}
	return min(1, quad.Fixed(integrand, q/2-10, q/2+10, 200, nil, 0))
}
