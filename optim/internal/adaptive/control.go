// Package adaptive holds what the adaptive forms of differential evolution share: F and CR with the
// means of their successful values, a shrinking population, and the step current-to-pbest/1/bin
// with its archive (Zhang and Sanderson 2009, section IV).
package adaptive

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
)

// A Control is the pair of parameters that a trial is built with, or the centre that such pairs are
// drawn around.
type Control struct{ F, CR float64 }

// NoCrossover is the CR of a centre whose successful trials all had CR = 0.
const NoCrossover = -1

// Draw takes CR from a normal and F from a Cauchy distribution, around the centre. A centre with a
// negative CR gives CR = 0.
func Draw(centre Control, random *optim.Rand) (c Control) {
	if centre.CR >= 0 {
		c.CR = min(max(centre.CR+elem.T(0.1*random.Normal()), 0), 1)
	}
	for c.F <= 0 {
		c.F = min(centre.F+elem.T(0.1*random.Cauchy()), 1)
	}
	return c
}

// A Success is the control of a trial that beat its parent, and by how much.
type Success struct {
	Control
	Gain float64
}

// Sums are the weighted sums of one parameter's successful values.
type Sums struct{ weights, values, squares float64 }

// Add takes in a value.
func (s *Sums) Add(value, weight float64) {
	s.weights += weight
	s.values += elem.T(weight * value)
	s.squares += elem.T(weight * value * value)
}

// Mean returns the arithmetic mean.
func (s Sums) Mean() float64 { return s.values / s.weights }

// Lehmer returns Σwv²/Σwv, a mean that leans towards the large values.
func (s Sums) Lehmer() float64 { return s.squares / s.values }

// LehmerOr is Lehmer, with an answer for the case that all values or all weights are 0.
func (s Sums) LehmerOr(otherwise float64) float64 {
	if s.values == 0 {
		return otherwise
	}
	return s.Lehmer()
}

// ByGain sums the successful F and CR, weighted by their gains.
func ByGain(successes []Success) (f, cr Sums) {
	// The weights are finite, even if a parent had no finite value.
	finite := func(gain float64) float64 { return min(gain, math.MaxFloat64) }
	largest := math.SmallestNonzeroFloat64
	for _, s := range successes {
		largest = max(largest, finite(s.Gain))
	}
	for _, s := range successes {
		weight := finite(s.Gain) / largest
		f.Add(s.F, weight)
		cr.Add(s.CR, weight)
	}
	return f, cr
}
