package shade

import (
	"math"
	"testing"

	"github.com/antipode-bench/antipode/optim/internal/adaptive"
)

func success(f, cr, gain float64) adaptive.Success {
	return adaptive.Success{Control: adaptive.Control{F: f, CR: cr}, Gain: gain}
}

// With the gains 1 and 3, F is (0.25 + 3)/(0.5 + 3). CR is (0.2 + 1.8)/4 as an arithmetic mean, and
// (0.04 + 1.08)/(0.2 + 1.8) as a Lehmer mean.
func TestLearn(t *testing.T) {
	type generations = [][]adaptive.Success
	two := []adaptive.Success{success(0.5, 0.2, 1), success(1, 0.6, 3)}
	noCrossover := []adaptive.Success{success(0.4, 0, 2)}
	infinite := []adaptive.Success{success(0.7, 0.1, math.Inf(1)), success(0.2, 0.9, 1)}
	arithmetic := SHADE{Memory: 1}
	lehmer := SHADE{Memory: 1, LehmerCR: true}
	recovering := SHADE{Memory: 1, LehmerCR: true, SlotRecovers: true}
	for name, c := range map[string]struct {
		settings    SHADE
		generations generations
		f, cr       float64
	}{
		"no success":       {arithmetic, generations{nil}, 0.5, 0.5},
		"arithmetic CR":    {arithmetic, generations{two}, 13.0 / 14, 0.5},
		"Lehmer CR":        {lehmer, generations{two}, 13.0 / 14, 0.56},
		"CR stays stuck":   {lehmer, generations{noCrossover, two}, 13.0 / 14, -1},
		"CR gets stuck":    {recovering, generations{two, noCrossover}, 0.4, -1},
		"CR recovers":      {recovering, generations{noCrossover, two}, 13.0 / 14, 0.56},
		"an infinite gain": {arithmetic, generations{infinite}, 0.7, 0.1},
	} {
		h := newHistory(c.settings)
		for _, successes := range c.generations {
			h.learn(successes)
		}
		got := h.slots[0]
		if !(math.Abs(got.F-c.f) < 1e-12 && math.Abs(got.CR-c.cr) < 1e-12) {
			t.Errorf("%s: the slot is %v, want {%v %v}", name, got, c.f, c.cr)
		}
	}
}
