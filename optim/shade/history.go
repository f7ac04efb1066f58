package shade

import (
	"slices"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/adaptive"
)

// A history remembers the F and CR that succeeded in recent generations.
type history struct {
	slots    []adaptive.Control
	next     int
	lehmerCR bool
	recovers bool
}

func newHistory(s SHADE) history {
	return history{
		slots:    slices.Repeat([]adaptive.Control{{F: 0.5, CR: 0.5}}, s.Memory),
		lehmerCR: s.LehmerCR,
		recovers: s.SlotRecovers,
	}
}

// draw takes F and CR around a random slot.
func (h *history) draw(random *optim.Rand) adaptive.Control {
	return adaptive.Draw(h.slots[random.IntN(len(h.slots))], random)
}

// learn sets the next slot to the means of the successful values, weighted by their gains.
func (h *history) learn(successes []adaptive.Success) {
	if len(successes) == 0 {
		return
	}
	f, cr := adaptive.ByGain(successes)
	slot := &h.slots[h.next]
	slot.F = f.Lehmer()
	switch {
	case !h.lehmerCR:
		slot.CR = cr.Mean()
	case slot.CR != adaptive.NoCrossover || h.recovers:
		slot.CR = cr.LehmerOr(adaptive.NoCrossover)
	}
	h.next = (h.next + 1) % len(h.slots)
}
