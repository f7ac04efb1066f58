package stats

import (
	"math"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/combin"
	"gonum.org/v1/gonum/stat/distuv"
)

// An Interval is a range of values.
type Interval struct{ Low, High float64 }

// MeanInterval returns Student's confidence interval for the mean, at a level such as 0.95.
func MeanInterval(x []float64, level float64) (Interval, error) {
	if !(level > 0 && level < 1) {
		return Interval{}, ErrOutOfRange
	}
	s, err := Summarize(x)
	if err != nil {
		return Interval{}, err
	}
	t := distuv.StudentsT{Sigma: 1, Nu: float64(s.N - 1)}.Quantile((1 + level) / 2)
	half := t * (s.SD / math.Sqrt(float64(s.N)))
	if _, err := finite(math.Abs(s.Mean) + half); err != nil {
		return Interval{}, err
	}
	return Interval{s.Mean - half, s.Mean + half}, nil
}

// RateInterval returns the exact confidence interval for a rate (Clopper and Pearson 1934).
func RateInterval(successes, trials int, level float64) (Interval, error) {
	if _, err := SuccessRate(successes, trials); err != nil {
		return Interval{}, err
	}
	if !(level > 0 && level < 1) {
		return Interval{}, ErrOutOfRange
	}
	s := float64(successes)
	f := float64(trials - successes)
	tail := (1 - level) / 2
	interval := Interval{0, 1}
	if s > 0 {
		interval.Low = mathext.InvRegIncBeta(s, f+1, tail)
	}
	if f > 0 {
		interval.High = mathext.InvRegIncBeta(s+1, f, 1-tail)
	}
	return interval, nil
}

// FisherExact returns the p-value of Fisher's test that two rates are equal: the total chance of
// the tables that are no likelier than the one observed.
func FisherExact(successesA, trialsA, successesB, trialsB int) (float64, error) {
	if _, err := SuccessRate(successesA, trialsA); err != nil {
		return 0, err
	}
	if _, err := SuccessRate(successesB, trialsB); err != nil {
		return 0, err
	}
	successes := successesA + successesB
	chance := func(a int) float64 {
		ways := logChoose(trialsA, a) + logChoose(trialsB, successes-a)
		return math.Exp(ways - logChoose(trialsA+trialsB, successes))
	}
	observed := chance(successesA) * (1 + 1e-7) // keeps tables that differ only by rounding
	p := 0.0
	for a := max(0, successes-trialsB); a <= min(trialsA, successes); a++ {
		c := chance(a)
		if c <= observed {
			p += c
		}
	}
	return min(p, 1), nil
}

func logChoose(n, k int) float64 { return combin.LogGeneralizedBinomial(float64(n), float64(k)) }
