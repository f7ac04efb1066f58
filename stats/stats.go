// Package stats holds the statistics of a benchmark study, as plain functions on slices.
//
// No function changes its input or returns NaN. Where there is no answer it returns one of the
// errors below, whose text can stand in a report. Samples may lie anywhere in the range of float64:
// errors near 1e-200 are common in this field, and their squares underflow. Tests are two-sided and
// agree with R 4.2's defaults.
//
// Which function answers which question:
//
//   - What is a sample like? [Summarize], [Quantile], [BoxPlot], [MeanInterval].
//   - Do two samples differ? [RankSum], [WelchT], [StudentT], and [SignedRank] for pairs. By how
//     much? [VarghaDelaney].
//   - Do two success rates differ? [FisherExact], [RateInterval].
//   - Do several algorithms differ over many problems? [Friedman], then [Nemenyi], or
//     [AgainstControl] and [Holm].
//   - Which of many p-values still count? [Holm].
package stats

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// The reasons why a statistic may have no value.
var (
	ErrEmpty        = errors.New("no values")
	ErrTooFew       = errors.New("too few values")
	ErrNotFinite    = errors.New("a value is not finite")
	ErrZeroVariance = errors.New("the values do not vary")
	ErrAllTied      = errors.New("all values are tied")
	ErrUnequalSizes = errors.New("the samples differ in size")
	ErrOutOfRange   = errors.New("an argument is out of range")

	// ErrNearlyConstant is a kind of ErrZeroVariance.
	ErrNearlyConstant = fmt.Errorf("%w beyond rounding", ErrZeroVariance)
)

// Mean returns the arithmetic mean.
func Mean(x []float64) (float64, error) {
	scaled, exponent, err := rescale(x)
	if err != nil {
		return 0, err
	}
	// Clamped, so that rounding cannot move the mean of a constant sample.
	mean := min(max(stat.Mean(scaled, nil), slices.Min(scaled)), slices.Max(scaled))
	return math.Ldexp(mean, exponent), nil
}

// SD returns the standard deviation, with divisor n − 1.
func SD(x []float64) (float64, error) {
	scaled, exponent, err := rescale(x)
	switch {
	case err != nil:
		return 0, err
	case len(x) < 2:
		return 0, ErrTooFew
	case slices.Min(x) == slices.Max(x):
		return 0, nil
	}
	return finite(math.Ldexp(stat.StdDev(scaled, nil), exponent))
}

// Median returns the middle value, or the mean of the middle two.
func Median(x []float64) (float64, error) { return Quantile(x, 0.5) }

// Quantile returns the p-quantile by linear interpolation (Hyndman and Fan 1996, definition 7, R's
// default). Infinite values are allowed, as long as the quantile itself is finite.
func Quantile(x []float64, p float64) (float64, error) {
	if err := checkOrdered(x); err != nil {
		return 0, err
	}
	if !(p >= 0 && p <= 1) {
		return 0, ErrOutOfRange
	}
	return finite(interpolate(inOrder(x), p*float64(len(x)-1)))
}

// interpolate reads a sorted sample at a fractional index.
func interpolate(sorted []float64, index float64) float64 {
	whole, fraction := math.Modf(index)
	i := int(whole)
	if fraction == 0 || sorted[i] == sorted[i+1] {
		return sorted[i]
	}
	return float64((1-fraction)*sorted[i]) + float64(fraction*sorted[i+1])
}

// A Summary is what a paper prints of a sample.
type Summary struct {
	Mean, SD float64
	N        int
}

// Summarize returns the mean, standard deviation and size of a sample of at least two values.
func Summarize(x []float64) (Summary, error) {
	sd, err := SD(x)
	if err != nil {
		return Summary{}, err
	}
	mean, err := Mean(x)
	return Summary{Mean: mean, SD: sd, N: len(x)}, err
}

// A Line is y = Intercept + Slope·x.
type Line struct {
	Intercept, Slope float64
	RSquared         float64 // 1 if y is constant, which the line then fits exactly
}

// FitLine fits a line by least squares.
func FitLine(x, y []float64) (Line, error) {
	if len(x) != len(y) {
		return Line{}, ErrUnequalSizes
	}
	x, xExponent, err := rescale(x)
	if err != nil {
		return Line{}, err
	}
	y, yExponent, err := rescale(y)
	switch {
	case err != nil:
		return Line{}, err
	case slices.Min(x) == slices.Max(x):
		return Line{}, ErrZeroVariance
	case slices.Min(y) == slices.Max(y):
		return Line{Intercept: math.Ldexp(y[0], yExponent), RSquared: 1}, nil
	}
	a, b := stat.LinearRegression(x, y, nil, false)
	line := Line{
		Intercept: math.Ldexp(a, yExponent),
		Slope:     math.Ldexp(b, yExponent-xExponent),
		RSquared:  stat.RSquared(x, y, nil, a, b),
	}
	if math.IsInf(line.Intercept, 0) || math.IsInf(line.Slope, 0) {
		return Line{}, ErrNotFinite
	}
	return line, nil
}

// rescale divides a sample by a power of two, which is exact, if its largest value is far from 1.
func rescale(x []float64) (scaled []float64, exponent int, err error) {
	if len(x) == 0 {
		return nil, 0, ErrEmpty
	}
	largest := 0.0
	for _, v := range x {
		largest = max(largest, math.Abs(v))
	}
	if _, err := finite(largest); err != nil {
		return nil, 0, err
	}
	_, exponent = math.Frexp(largest)
	if exponent > -100 && exponent < 100 {
		return x, 0, nil // squares are safe as they are
	}
	scaled = make([]float64, len(x))
	for i, v := range x {
		scaled[i] = math.Ldexp(v, -exponent)
	}
	return scaled, exponent, nil
}

func finite(v float64) (float64, error) {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return 0, ErrNotFinite
	}
	return v, nil
}

// checkOrdered accepts samples that can be ranked: infinities can, NaN cannot.
func checkOrdered(samples ...[]float64) error {
	for _, x := range samples {
		if len(x) == 0 {
			return ErrEmpty
		}
		if slices.ContainsFunc(x, math.IsNaN) {
			return ErrNotFinite
		}
	}
	return nil
}
