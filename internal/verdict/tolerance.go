package verdict

import "math"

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
	// Gain is for acceleration rates and other relative gains.
	Gain = gap("0.05 or 10%, whichever is larger", 0.05, 0.1)
	// GainInPercent is Gain for a value in percent.
	GainInPercent = gap("5 points or 10%, whichever is larger", 5, 0.1)
	// Count is for wins and counts of marks.
	Count = gap("1 or 10%, whichever is larger", 1, 0.1)
)

// slack keeps a gap of exactly the tolerance, such as 0.8 − 0.7, from failing by binary rounding.
const slack = 1 + 1e-9

func gap(text string, absolute, relative float64) Tolerance {
	return Tolerance{text, func(published, measured float64) bool {
		return math.Abs(measured-published) <= max(absolute, relative*math.Abs(published))*slack
	}}
}

// Allows reports whether measured agrees with some value that would be printed as published was.
func (t Tolerance) Allows(published Printed, measured float64) bool {
	return t.allows(published.Nearest(measured), measured)
}
