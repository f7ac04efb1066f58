package verdict

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/combin"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/antipode-bench/antipode/stats"
)

// Level is the level of every test of sampling error: the chance that a normal value lies more than
// three standard deviations from its mean, 0.0027.
var Level = math.Erfc(3 / math.Sqrt2)

// Samples are our runs of one cell, beside the number that the paper made.
//
// If the paper is true, its runs and ours come from one distribution, so every order of them all is
// as likely as any other. The exact tests here assume no more than that.
type Samples struct {
	Ours      []float64
	PaperRuns int
}

// BestAgrees reports whether the least of the paper's runs could be the printed value.
func (s Samples) BestAgrees(printed Printed) bool { return s.between(1, 1, printed) }

// WorstAgrees reports whether the greatest of the paper's runs could be the printed value.
func (s Samples) WorstAgrees(printed Printed) bool {
	return s.between(s.PaperRuns, s.PaperRuns, printed)
}

// MedianAgrees reports whether the median of the paper's runs could be the printed value. Of an
// even number of runs it may be anything between the middle two.
func (s Samples) MedianAgrees(printed Printed) bool {
	return s.between((s.PaperRuns+1)/2, s.PaperRuns/2+1, printed)
}

// between reports whether the printed value could lie between two of the paper's runs, ranked from
// 1.
func (s Samples) between(lower, upper int, printed Printed) bool {
	return s.couldBeAtMost(lower, printed.High()) && s.couldBeAtLeast(upper, printed.Low())
}

// couldBeAtMost tests that the paper's run of some rank is no more than a bound. Ties count for it.
func (s Samples) couldBeAtMost(rank int, bound float64) bool {
	above := s.count(func(v float64) bool { return v > bound })
	return s.chanceInGaps(s.PaperRuns+1-rank, above) >= Level/2
}

// couldBeAtLeast tests that the paper's run of some rank is no less than a bound.
func (s Samples) couldBeAtLeast(rank int, bound float64) bool {
	below := s.count(func(v float64) bool { return v < bound })
	return s.chanceInGaps(rank, below) >= Level/2
}

func (s Samples) count(condition func(float64) bool) (n int) {
	for _, v := range s.Ours {
		if condition(v) {
			n++
		}
	}
	return n
}

// chanceInGaps is the chance that at least so many of our runs fall into some of the m + 1 gaps
// that the paper's m runs leave. That number is beta-binomial (Gumbel and von Schelling 1950).
func (s Samples) chanceInGaps(gaps, atLeast int) (chance float64) {
	n := float64(len(s.Ours))
	inside := float64(gaps)
	outside := float64(s.PaperRuns + 1 - gaps)
	if outside <= 0 {
		return 1
	}
	for k := float64(atLeast); k <= n; k++ {
		ways := combin.LogGeneralizedBinomial(n, k)
		logBeta := mathext.Lbeta(k+inside, n-k+outside)
		chance += math.Exp(ways + logBeta - mathext.Lbeta(inside, outside))
	}
	return chance
}

// SpreadAgrees reports whether the paper's runs could have the printed standard deviation.
//
// A large one always agrees, since a single rare run can give it. A small one confines the paper's
// runs: without the j lowest and j highest gaps, they span at most sd·√(2(m − 1)/j). It differs if
// no stretch of that width holds enough of ours.
func (s Samples) SpreadAgrees(printed Printed) bool {
	m := s.PaperRuns
	j := max(1, m/10)
	width := printed.High() * math.Sqrt(2*float64(m-1)/float64(j))
	outside := len(s.Ours) - mostWithin(s.Ours, width)
	return s.chanceInGaps(2*j, outside) >= Level
}

// mostWithin returns the most values that a stretch of some width can hold.
func mostWithin(values []float64, width float64) (most int) {
	sorted := slices.Sorted(slices.Values(values))
	first := 0
	for last := range sorted {
		for first < last && sorted[last]-sorted[first] > width {
			first++
		}
		most = max(most, last-first+1)
	}
	return most
}

// MeanAgrees is a t-test of the printed mean against ours. paperSD is NaN if the paper gives no
// spread, which is then taken to be ours.
func (s Samples) MeanAgrees(printed Printed, paperSD float64) bool {
	ours, err := stats.Summarize(s.Ours)
	if err != nil || s.tooFewToTell() {
		return true
	}
	n := float64(ours.N)
	m := float64(s.PaperRuns)
	if math.IsNaN(paperSD) {
		return WithinStandardErrors(printed.Gap(ours.Mean), ours.SD*math.Sqrt(1/n+1/m), ours.N)
	}
	// The smaller sample may lack a tail that the larger shows, and then Welch's error is too
	// small.
	welch := math.Hypot(ours.SD/math.Sqrt(n), paperSD/math.Sqrt(m))
	pooledSD := math.Hypot(ours.SD*math.Sqrt(n-1), paperSD*math.Sqrt(m-1)) / math.Sqrt(n+m-2)
	standardError := max(welch, pooledSD*math.Sqrt(1/n+1/m))
	return WithinStandardErrors(printed.Gap(ours.Mean), standardError, min(ours.N, s.PaperRuns))
}

// tooFewToTell reports whether even two samples that do not overlap would be no rare event.
func (s Samples) tooFewToTell() bool {
	n := float64(len(s.Ours))
	orders := combin.GeneralizedBinomial(n+float64(s.PaperRuns), n)
	return 2/orders >= Level
}

// ReachAgrees reports whether our errors lie where a printed mean error confines the paper's. It
// sees what a t-test cannot: ours may all be far larger, and so spread out that their mean says
// little.
//
// No run lies more than (m − 1)/√m standard deviations from the mean (Samuelson 1968). Without a
// spread, no error that cannot be negative exceeds m times the mean.
func (s Samples) ReachAgrees(printed Printed, paperSD float64) bool {
	m := float64(s.PaperRuns)
	if math.IsNaN(paperSD) {
		return printed.Value < 0 || s.couldBeAtMost(s.PaperRuns, m*printed.High())
	}
	reach := printed.Widened(paperSD * (m - 1) / math.Sqrt(m))
	return s.couldBeAtMost(s.PaperRuns, reach.High()) && s.couldBeAtLeast(1, reach.Low())
}

// RareRunsAreLikely reports whether chance explains that, of some cells, so many have a run of the
// paper above all of ours. In each that happens with a chance of m/(m + n).
func RareRunsAreLikely(above, cells, ourRuns, paperRuns int) bool {
	chance := float64(paperRuns) / float64(paperRuns+ourRuns)
	cellsAbove := distuv.Binomial{N: float64(cells), P: chance}
	return above == 0 || cellsAbove.Survival(float64(above-1)) >= Level
}

// WithinStandardErrors reports whether a gap is at most Student's equivalent of three standard
// errors, which were estimated from n values. With a single value any gap may be chance.
func WithinStandardErrors(gap, standardError float64, n int) bool {
	if n < 2 {
		return true
	}
	factor := distuv.StudentsT{Sigma: 1, Nu: float64(n - 1)}.Quantile(1 - Level/2)
	return gap <= factor*standardError
}

// RatesAgree compares two rates by Fisher's exact test.
func RatesAgree(rateA float64, runsA int, rateB float64, runsB int) bool {
	count := func(rate float64, runs int) int { return int(math.Round(rate * float64(runs))) }
	p, err := stats.FisherExact(count(rateA, runsA), runsA, count(rateB, runsB), runsB)
	return err == nil && p >= Level
}
