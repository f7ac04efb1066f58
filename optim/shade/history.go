package shade

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
)

// A control is the pair of parameters that a trial is built with.
type control struct{ f, cr float64 }

// A success is the control of a trial that beat its parent, and by how much.
type success struct {
	control
	gain float64
}

// A history remembers the F and CR that succeeded in recent generations.
type history struct {
	slots    []control
	next     int
	lehmerCR bool
}

// stuck is the CR of a slot that stays at 0.
const stuck = -1

func newHistory(size int, lehmerCR bool) history {
	return history{slots: slices.Repeat([]control{{0.5, 0.5}}, size), lehmerCR: lehmerCR}
}

// draw takes CR from a normal and F from a Cauchy distribution, around a random slot.
func (h *history) draw(random *optim.Rand) (c control) {
	slot := h.slots[random.IntN(len(h.slots))]
	if slot.cr != stuck {
		c.cr = min(max(slot.cr+elem.T(0.1*random.Normal()), 0), 1)
	}
	for c.f <= 0 {
		c.f = min(slot.f+elem.T(0.1*random.Cauchy()), 1)
	}
	return c
}

// learn sets the next slot to the means of the successful values, weighted by their gains.
func (h *history) learn(successes []success) {
	if len(successes) == 0 {
		return
	}
	largest := 0.0
	for _, s := range successes {
		largest = max(largest, min(s.gain, math.MaxFloat64))
	}
	var weights, f, fSquared, cr, crSquared float64
	for _, s := range successes {
		// The weight is finite, even if the parent had no finite value.
		w := min(s.gain, math.MaxFloat64) / largest
		weights += w
		f += elem.T(w * s.f)
		fSquared += elem.T(w * s.f * s.f)
		cr += elem.T(w * s.cr)
		crSquared += elem.T(w * s.cr * s.cr)
	}
	slot := &h.slots[h.next]
	slot.f = fSquared / f // the Lehmer mean
	switch {
	case !h.lehmerCR:
		slot.cr = cr / weights
	case slot.cr == stuck || cr == 0:
		slot.cr = stuck
	default:
		slot.cr = crSquared / cr
	}
	h.next = (h.next + 1) % len(h.slots)
}
