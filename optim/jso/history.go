package jso

import (
	"slices"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/adaptive"
)

// A history remembers the F and CR that succeeded in recent generations.
type history struct {
	slots []adaptive.Control
	next  int
}

func newHistory(size int) history {
	return history{slots: slices.Repeat([]adaptive.Control{{F: 0.3, CR: 0.8}}, size)}
}

// centre returns a random slot. The last always gives 0.9, although it takes its turn in learn.
func (h *history) centre(random *optim.Rand) adaptive.Control {
	slot := random.IntN(len(h.slots))
	if slot == len(h.slots)-1 {
		return adaptive.Control{F: 0.9, CR: 0.9}
	}
	return h.slots[slot]
}

// learn moves the next slot half the way to the Lehmer means of the successful values, weighted by
// their gains. The mark for no crossover is averaged like any number.
func (h *history) learn(successes []adaptive.Success) {
	if len(successes) == 0 {
		return
	}
	f, cr := adaptive.ByGain(successes)
	slot := &h.slots[h.next]
	slot.F = (slot.F + f.Lehmer()) / 2
	slot.CR = (slot.CR + cr.LehmerOr(adaptive.NoCrossover)) / 2
	h.next = (h.next + 1) % len(h.slots)
}
