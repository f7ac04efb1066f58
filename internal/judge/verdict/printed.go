package verdict

import "math"

// Printed is a published value, with half a unit of its last digit.
type Printed struct{ Value, Rounding float64 }

// Low returns the least value that would be printed like this.
func (p Printed) Low() float64 { return p.Value - p.Rounding }

// High returns the greatest value that would be printed like this.
func (p Printed) High() float64 { return p.Value + p.Rounding }

// Nearest returns, of all values that would be printed like this, the one nearest to measured.
func (p Printed) Nearest(measured float64) float64 { return min(max(measured, p.Low()), p.High()) }

// Gap returns the distance to measured that rounding does not explain.
func (p Printed) Gap(measured float64) float64 { return math.Abs(measured - p.Nearest(measured)) }

// Widened returns the value with more doubt on each side.
func (p Printed) Widened(by float64) Printed {
	return Printed{Value: p.Value, Rounding: p.Rounding + by}
}
