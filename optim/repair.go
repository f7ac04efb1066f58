package optim

import "math"

// A Repair returns the new value of a coordinate v that lies outside [lower, upper]. parent is the
// same coordinate of the point that the new one was made from.
type Repair func(v, parent, lower, upper float64, random *Rand) float64

// Redraw takes a uniform value in the box.
func Redraw(_, _, lower, upper float64, random *Rand) float64 {
	return random.Between(lower, upper)
}

// Clamp takes the bound that was crossed.
func Clamp(v, _, lower, upper float64, _ *Rand) float64 { return nearestWithin(v, lower, upper) }

// Reflect mirrors the value in the bound that was crossed, and stops at the far bound.
func Reflect(v, _, lower, upper float64, _ *Rand) float64 {
	crossed := nearestWithin(v, lower, upper)
	return nearestWithin(2*crossed-v, lower, upper)
}

// Midpoint goes half the way from the parent to the bound that was crossed.
func Midpoint(v, parent, lower, upper float64, _ *Rand) float64 {
	return (parent + nearestWithin(v, lower, upper)) / 2
}

// Revert takes the parent's value.
func Revert(_, parent, _, _ float64, _ *Rand) float64 { return parent }

// Wrap comes back in through the far bound.
func Wrap(v, _, lower, upper float64, _ *Rand) float64 {
	width := upper - lower
	turns := math.Floor((v - lower) / width)
	return nearestWithin(v-float64(width*turns), lower, upper)
}

// Unbounded leaves the value outside the box.
func Unbounded(v, _, _, _ float64, _ *Rand) float64 { return v }

func nearestWithin(v, lower, upper float64) float64 { return min(max(v, lower), upper) }

// Apply repairs each coordinate of x that lies outside the box.
func (repair Repair) Apply(x, parent []float64, box Box, random *Rand) {
	for j, v := range x {
		if v < box.Lower[j] || v > box.Upper[j] {
			x[j] = repair(v, parent[j], box.Lower[j], box.Upper[j], random)
		}
	}
}
