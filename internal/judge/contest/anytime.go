package contest

import (
	"cmp"
	"slices"
	"sort"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim"
)

// The targets of the ECDF are the 51 levels from 1e2 down to 1e-8 (Hansen et al. 2021, "COCO: a
// platform for comparing continuous optimizers in a black-box setting").
const (
	firstLevel = 10
	lastLevel  = -40
)

// Traced reports whether a cell's runs have a record of their course.
func Traced(c recorded.Cell) bool {
	return len(c.Records) > 0 && c.Records[0].Series[optim.Convergence] != nil
}

// LoosestTarget returns the largest error at which any cell's runs were stopped, or 0. Times to a
// lower error would count those runs as failures.
func LoosestTarget(cells []recorded.Cell) (target float64) {
	for _, c := range cells {
		target = max(target, c.Target)
	}
	return target
}

// hit returns the evaluations after which a run first reached a target, or 0 if it never did.
// A run that fell below the known minimum has hit nothing.
func hit(r harness.Record, target float64) int {
	if recorded.BelowMinimum(r) {
		return 0
	}
	trace := r.Series[optim.Convergence]
	first := sort.Search(len(trace), func(i int) bool { return trace[i].Value <= target })
	if first == len(trace) {
		return 0
	}
	return max(1, trace[first].Evaluations)
}

// ExpectedRunTime is ERT: the evaluations of all runs until they reached the target or ended, over
// the successes.
func ExpectedRunTime(c recorded.Cell, target float64) (ert float64, successes int) {
	var spent float64
	for _, r := range c.Records {
		at := hit(r, target)
		if at > 0 {
			successes++
		}
		spent += float64(cmp.Or(at, r.Evaluations, c.Budget))
	}
	return spent / float64(successes), successes
}

// ECDF returns, for each number of evaluations, the share of targets that an algorithm's runs have
// reached by then, as the mean over some cases.
func ECDF(cases [][]recorded.Cell, algorithm string, evaluations []float64) []float64 {
	mean := make([]float64, len(evaluations))
	for _, rivals := range cases {
		for i, share := range reached(CellOf(rivals, algorithm), evaluations) {
			mean[i] += share / float64(len(cases))
		}
	}
	return mean
}

// reached returns, for each number of evaluations, the share of pairs of run and target that were
// reached by then.
func reached(c recorded.Cell, evaluations []float64) []float64 {
	var hits []float64
	for _, r := range c.Records {
		for level := firstLevel; level >= lastLevel; level-- {
			at := hit(r, optim.Level(level))
			if at > 0 {
				hits = append(hits, float64(at))
			}
		}
	}
	slices.Sort(hits)
	pairs := len(c.Records) * (firstLevel - lastLevel + 1)
	return lists.Each(evaluations, func(spent float64) float64 {
		byThen := sort.SearchFloat64s(hits, spent+0.5) // the half takes in a hit at spent itself
		return float64(byThen) / float64(pairs)
	})
}
