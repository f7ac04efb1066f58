package stats

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

// exactBelow is the sample size from which R leaves the exact distributions for the normal one.
const exactBelow = 50

// ranks gives 1 to the lowest value; tied values share their average rank. ties is Σ (t³ − t) over
// the groups of t equal values, which every tie correction needs.
func ranks(x []float64) (rank []float64, ties float64) {
	order := lists.Order(x)
	rank = make([]float64, len(x))
	for start, end := 0, 0; start < len(x); start = end {
		for end < len(x) && x[order[end]] == x[order[start]] {
			end++
		}
		for _, i := range order[start:end] {
			rank[i] = float64(start+1+end) / 2
		}
		t := float64(end - start)
		ties += t*t*t - t
	}
	return rank, ties
}

// mannWhitneyU counts the pairs in which x is the larger, and half the tied ones. ties is as for
// ranks. It takes linear time on samples that are sorted already.
func mannWhitneyU(x, y []float64) (u, ties float64) {
	x = inOrder(x)
	y = inOrder(y)
	for i, j := 0, 0; i < len(x) || j < len(y); {
		next := x[min(i, len(x)-1)]
		if i == len(x) || j < len(y) && y[j] < next {
			next = y[j]
		}
		firstX, firstY := i, j
		for i < len(x) && x[i] == next {
			i++
		}
		for j < len(y) && y[j] == next {
			j++
		}
		t := float64(i - firstX + j - firstY)
		// Each of these x beats the y before firstY, and ties with those up to j.
		u += float64(i-firstX) * float64(firstY+j) / 2
		ties += t*t*t - t
	}
	return u, ties
}

func inOrder(x []float64) []float64 {
	if slices.IsSorted(x) {
		return x
	}
	return slices.Sorted(slices.Values(x))
}

// RankSum is the Wilcoxon rank-sum, or Mann-Whitney, test (Mann and Whitney 1947). It is exact
// below 50 values a side without ties, and otherwise normal with tie and continuity corrections.
// Its statistic is U, the number of pairs in which x is the larger.
func RankSum(x, y []float64) (Test, error) {
	if err := checkOrdered(x, y); err != nil {
		return Test{}, err
	}
	u, ties := mannWhitneyU(x, y)
	if ties == 0 && len(x) < exactBelow && len(y) < exactBelow {
		return Test{Statistic: u, P: exactP(u, rankSumCounts(len(x), len(y)))}, nil
	}
	differs := func(v float64) bool { return v != x[0] }
	if !slices.ContainsFunc(x, differs) && !slices.ContainsFunc(y, differs) {
		return Test{}, ErrAllTied
	}
	m, n := float64(len(x)), float64(len(y))
	variance := m * n / 12 * (m + n + 1 - ties/((m+n)*(m+n-1)))
	return Test{Statistic: u, P: normalP(u-m*n/2, variance)}, nil
}

// VarghaDelaney returns the effect size A (Vargha and Delaney 2000): the chance that a value of x
// is lower than one of y, with ties counting half. Above 0.5, x has the lower errors.
func VarghaDelaney(x, y []float64) (float64, error) {
	if err := checkOrdered(x, y); err != nil {
		return 0, err
	}
	u, _ := mannWhitneyU(y, x)
	return u / (float64(len(x)) * float64(len(y))), nil
}

// SignedRank is the Wilcoxon signed-rank test on pairs (Wilcoxon 1945). Equal pairs are dropped. It
// is exact below 50 pairs without ties or equal pairs, and otherwise normal with tie and continuity
// corrections. Its statistic is the rank sum of the pairs in which x is the larger.
func SignedRank(x, y []float64) (Test, error) {
	if len(x) != len(y) {
		return Test{}, ErrUnequalSizes
	}
	if err := checkOrdered(x, y); err != nil {
		return Test{}, err
	}
	var sizes []float64
	var positive []bool
	for i := range x {
		if x[i] != y[i] {
			sizes = append(sizes, math.Abs(x[i]-y[i]))
			positive = append(positive, x[i] > y[i])
		}
	}
	if len(sizes) == 0 {
		return Test{}, ErrAllTied
	}
	rank, ties := ranks(sizes)
	v := 0.0
	for i, r := range rank {
		if positive[i] {
			v += r
		}
	}
	if ties == 0 && len(sizes) == len(x) && len(x) < exactBelow {
		return Test{Statistic: v, P: exactP(v, signedRankCounts(len(x)))}, nil
	}
	n := float64(len(sizes))
	mean := n * (n + 1) / 4
	variance := n*(n+1)*(2*n+1)/24 - ties/48
	return Test{Statistic: v, P: normalP(v-mean, variance)}, nil
}

// normalP is the two-sided tail beyond a deviation from the mean, with a continuity correction.
func normalP(deviation, variance float64) float64 {
	return math.Erfc(max(math.Abs(deviation)-0.5, 0) / math.Sqrt(2*variance))
}

// exactP doubles the nearer tail of a symmetric distribution, given as the number of ways to reach
// each value.
func exactP(statistic float64, counts []float64) float64 {
	nearer := min(int(statistic), len(counts)-1-int(statistic))
	return min(1, 2*floats.Sum(counts[:nearer+1])/floats.Sum(counts))
}

// rankSumCache maps a pair of sample sizes to its counts, which a study needs again for every pair
// of algorithms.
var rankSumCache sync.Map

// rankSumCounts returns the number of orderings with each U, by the recurrence of Mann and Whitney
// 1947: c(u; i, j) = c(u − j; i − 1, j) + c(u; i, j − 1).
func rankSumCounts(m, n int) []float64 {
	cached, _ := rankSumCache.Load([2]int{m, n})
	if counts, ok := cached.([]float64); ok {
		return counts
	}
	c := make([][]float64, m+1) // c[i] for the current j
	for i := range c {
		c[i] = make([]float64, m*n+1)
		c[i][0] = 1
	}
	for j := 1; j <= n; j++ {
		for i := 1; i <= m; i++ {
			floats.Add(c[i][j:i*j+1], c[i-1][:(i-1)*j+1])
		}
	}
	rankSumCache.Store([2]int{m, n}, c[m])
	return c[m]
}

// signedRankCounts returns the number of subsets of 1..n with each sum.
func signedRankCounts(n int) []float64 {
	counts := make([]float64, n*(n+1)/2+1)
	counts[0] = 1
	for rank := 1; rank <= n; rank++ {
		for sum := len(counts) - 1; sum >= rank; sum-- {
			counts[sum] += counts[sum-rank]
		}
	}
	return counts
}
