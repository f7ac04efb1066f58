package de

import "github.com/antipode-bench/antipode/optim"

// A Repair returns the new value of a trial's coordinate v, which lies outside [lower, upper]. parent is the
// same coordinate of the trial's parent.
type Repair func(v, parent, lower, upper float64, random *optim.Rand) float64

// Redraw takes a uniform value in the box.
func Redraw(_, _, lower, upper float64, random *optim.Rand) float64 {
	return random.Between(lower, upper)
}

// Clamp takes the bound that was crossed.
func Clamp(v, _, lower, upper float64, _ *optim.Rand) float64 { return nearestWithin(v, lower, upper) }

// Reflect mirrors the value in the bound that was crossed, and stops at the far bound.
func Reflect(v, _, lower, upper float64, _ *optim.Rand) float64 {
	return nearestWithin(2*nearestWithin(v, lower, upper)-v, lower, upper)
}

// Midpoint goes half the way from the parent to the bound that was crossed.
func Midpoint(v, parent, lower, upper float64, _ *optim.Rand) float64 {
	return (parent + nearestWithin(v, lower, upper)) / 2
}

// Unbounded leaves the value outside the box.
func Unbounded(v, _, _, _ float64, _ *optim.Rand) float64 { return v }

func nearestWithin(v, lower, upper float64) float64 { return min(max(v, lower), upper) }

func (repair Repair) apply(trial, parent []float64, box optim.Box, random *optim.Rand) {
	for j, v := range trial {
		if v < box.Lower[j] || v > box.Upper[j] {
			trial[j] = repair(v, parent[j], box.Lower[j], box.Upper[j], random)
		}
	}
}
