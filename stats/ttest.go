package stats

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// A Test is the outcome of a two-sided test.
type Test struct {
	Statistic float64
	DF        float64 // degrees of freedom, where the test has them
	P         float64
}

// StudentT is Student's t-test with pooled variance. t is positive when x has the larger mean.
func StudentT(x, y []float64) (Test, error) { return onSamples(x, y, StudentTFromSummaries) }

// WelchT is Welch's t-test for unequal variances. t is positive when x has the larger mean.
func WelchT(x, y []float64) (Test, error) { return onSamples(x, y, WelchTFromSummaries) }

// StudentTFromSummaries is StudentT on printed means, standard deviations and sizes.
func StudentTFromSummaries(a, b Summary) (Test, error) {
	gap, varianceA, varianceB, err := standardise(a, b)
	if err != nil {
		return Test{}, err
	}
	na, nb := float64(a.N), float64(b.N)
	df := na + nb - 2
	pooled := ((na-1)*varianceA + (nb-1)*varianceB) / df
	standardError := math.Sqrt(pooled * (1/na + 1/nb))
	if isRoundingNoise(standardError, a, b) {
		return Test{}, ErrNearlyConstant
	}
	return tTest(gap/standardError, df), nil
}

// WelchTFromSummaries is WelchT on printed means, standard deviations and sizes, with
// Satterthwaite's degrees of freedom (Welch 1947, Biometrika 34).
func WelchTFromSummaries(a, b Summary) (Test, error) {
	gap, varianceA, varianceB, err := standardise(a, b)
	if err != nil {
		return Test{}, err
	}
	na, nb := float64(a.N), float64(b.N)
	u := varianceA / na
	v := varianceB / nb
	df := (u + v) * (u + v) / (u*u/(na-1) + v*v/(nb-1))
	standardError := math.Sqrt(u + v)
	if isRoundingNoise(standardError, a, b) {
		return Test{}, ErrNearlyConstant
	}
	return tTest(gap/standardError, df), nil
}

// isRoundingNoise is the rule by which R's t.test finds data "essentially constant". The standard
// error is in the units of standardise.
func isRoundingNoise(standardError float64, a, b Summary) bool {
	const epsilon = 0x1p-52
	unit := max(a.SD, b.SD)
	size := max(math.Abs(a.Mean), math.Abs(b.Mean))
	return standardError < 10*epsilon*(size/unit)
}

func onSamples(x, y []float64, test func(a, b Summary) (Test, error)) (Test, error) {
	a, err := Summarize(x)
	if err != nil {
		return Test{}, err
	}
	b, err := Summarize(y)
	if err != nil {
		return Test{}, err
	}
	return test(a, b)
}

// standardise measures in units of the larger standard deviation, so that no square overflows or
// underflows.
func standardise(a, b Summary) (gap, varianceA, varianceB float64, err error) {
	for _, s := range []Summary{a, b} {
		if err := s.check(); err != nil {
			return 0, 0, 0, err
		}
	}
	unit := max(a.SD, b.SD)
	if unit == 0 {
		return 0, 0, 0, ErrZeroVariance
	}
	gap = (a.Mean/2 - b.Mean/2) / unit * 2 // halved first, or the difference could overflow
	sdA := a.SD / unit
	sdB := b.SD / unit
	return gap, sdA * sdA, sdB * sdB, nil
}

func (s Summary) check() error {
	if _, err := finite(max(math.Abs(s.Mean), s.SD)); err != nil {
		return err
	}
	if s.N < 2 {
		return ErrTooFew
	}
	if s.SD < 0 {
		return ErrOutOfRange
	}
	return nil
}

// tTest takes p from the incomplete beta function, which stays accurate far out in the tails.
func tTest(t, df float64) Test {
	t = min(max(t, -math.MaxFloat64), math.MaxFloat64)
	return Test{Statistic: t, DF: df, P: mathext.RegIncBeta(df/2, 0.5, df/(df+t*t))}
}
