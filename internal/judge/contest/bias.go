package contest

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// A BiasVerdict is the outcome of the test of bias.
type BiasVerdict string

// The verdicts, as bias.csv has them.
const (
	Biased     BiasVerdict = "biased"
	NoEvidence BiasVerdict = "no-evidence"
)

// BiasedAbove is the ratio that a biased algorithm exceeds.
const BiasedAbove = 10

// A Bias is how much worse one algorithm does once the optimum is moved.
type Bias struct {
	Algorithm string
	Functions []string
	Ratios    []float64 // for each function, of the shifted over the plain median error
	Ratio     float64   // their geometric mean
	P         float64   // of the signed-rank test on the logarithms of the medians
}

// BiasOf tests the cells of one algorithm. The first of a problem is plain, and the last shifted.
func BiasOf(cells []recorded.Cell) Bias {
	b := Bias{Algorithm: cells[0].Algorithm}
	var before, after, gaps []float64
	problemOf := func(c recorded.Cell) string { return c.Problem }
	for _, both := range lists.GroupBy(cells, problemOf) {
		plain := flooredMedian(both[0])
		shifted := flooredMedian(both[len(both)-1])
		ratio := shifted / plain
		if math.IsNaN(ratio) {
			continue
		}
		b.Functions = append(b.Functions, both[0].Function)
		b.Ratios = append(b.Ratios, ratio)
		before = append(before, math.Log(plain))
		after = append(after, math.Log(shifted))
		gaps = append(gaps, math.Log(ratio))
	}
	b.Ratio = math.Exp(measure.MeanOfDefined(gaps))
	test, err := stats.SignedRank(after, before)
	b.P = measure.OrNaN(test.P, err)
	return b
}

func flooredMedian(c recorded.Cell) float64 { return max(c.Statistic(vocab.Median), verdict.Floor) }

// Verdict asks for both a large ratio and a significant test.
func (b Bias) Verdict() BiasVerdict {
	if b.Ratio > BiasedAbove && b.P < measure.Alpha {
		return Biased
	}
	return NoEvidence
}
