package verdict

import (
	"math"
)

// A Tolerance is the gap that still counts as agreement. It belongs to a metric, never to a cell.
type Tolerance struct {
	Text   string
	allows func(published, measured float64) bool
}

// The tolerances, by what they apply to.
var (
	// Magnitude is for evaluation counts, and for mean, median, best and worst errors.
	Magnitude = gap("10%", 0, 0.1)
	// Share is for success rates and shares of functions.
	Share = gap("0.1", 0.1, 0)
	// Percentage is for utilisation rates, in percent.
	Percentage = gap("2 points", 2, 0)
	// Probability is for Monte Carlo probabilities, as fractions.
	Probability = gap("2 points", 0.02, 0)
	// Spread is for standard deviations.
	Spread = factor("a factor of 1.5", 1.5, 0)
	// Decades is for errors and their standard deviations, in a paper whose errors span decades.
	Decades = factor("a factor of 10, above 1e−8", 10, Floor)
	// Rank is for average ranks.
	Rank = gap("0.25", 0.25, 0)
	// SameMark is for significance marks.
	SameMark = gap("the same mark", 0, 0)
	// Gain is for acceleration rates and other relative gains.
	Gain = gap("0.05 or 10%, whichever is larger", 0.05, 0.1)
	// GainInPercent is Gain for a value in percent.
	GainInPercent = gap("5 points or 10%, whichever is larger", 5, 0.1)
	// Count is for wins and counts of marks.
	Count = gap("1 or 10%, whichever is larger", 1, 0.1)
)

// Floor is the error below which the field counts a problem as solved.
const Floor = 1e-8

// slack keeps a gap of exactly the tolerance, such as 0.8 − 0.7, from failing by binary rounding.
const slack = 1 + 1e-9

func gap(text string, absolute, relative float64) Tolerance {
	return Tolerance{Text: text, allows: func(published, measured float64) bool {
		return math.Abs(measured-published) <= max(absolute, relative*math.Abs(published))*slack
	}}
}

func factor(text string, most, floor float64) Tolerance {
	return Tolerance{Text: text, allows: func(published, measured float64) bool {
		a := max(published, floor)
		b := max(measured, floor)
		return max(a, b) <= most*min(a, b)*slack
	}}
}

// Allows reports whether measured agrees with some value that would be printed as published was.
func (t Tolerance) Allows(published Printed, measured float64) bool {
	return t.allows(published.Nearest(measured), measured)
}
