package measure

import (
	"math"

	"github.com/antipode-bench/antipode/stats"
)

// OrNaN turns a statistic without an answer into NaN, which tables show as a dash and CSV files as
// an empty field.
func OrNaN(value float64, err error) float64 {
	if err != nil {
		return math.NaN()
	}
	return value
}

// Defined returns the values that are not NaN.
func Defined(values []float64) (defined []float64) {
	for _, v := range values {
		if !math.IsNaN(v) {
			defined = append(defined, v)
		}
	}
	return defined
}

// MeanOfDefined returns the mean of the values that are not NaN, and NaN if there are none.
func MeanOfDefined(values []float64) float64 { return OrNaN(stats.Mean(Defined(values))) }

// Indicator is 1 for true and 0 for false.
func Indicator(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}
