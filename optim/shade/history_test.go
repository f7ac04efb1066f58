package shade

import (
	"math"
	"testing"
)

// With the gains 1 and 3, F is (0.25 + 3)/(0.5 + 3). CR is (0.2 + 1.8)/4 as an arithmetic mean, and
// (0.04 + 1.08)/(0.2 + 1.8) as a Lehmer mean.
func TestLearn(t *testing.T) {
	two := []success{{control{0.5, 0.2}, 1}, {control{1, 0.6}, 3}}
	noCrossover := []success{{control{0.4, 0}, 2}}
	infinite := []success{{control{0.7, 0.1}, math.Inf(1)}, {control{0.2, 0.9}, 1}}
	for name, c := range map[string]struct {
		lehmerCR    bool
		generations [][]success
		want        control
	}{
		"no success":       {false, [][]success{nil}, control{0.5, 0.5}},
		"arithmetic CR":    {false, [][]success{two}, control{13.0 / 14, 0.5}},
		"Lehmer CR":        {true, [][]success{two}, control{13.0 / 14, 0.56}},
		"CR stays stuck":   {true, [][]success{noCrossover, two}, control{13.0 / 14, stuck}},
		"an infinite gain": {false, [][]success{infinite}, control{0.7, 0.1}},
	} {
		h := newHistory(1, c.lehmerCR)
		for _, successes := range c.generations {
			h.learn(successes)
		}
		got := h.slots[0]
		if !(math.Abs(got.f-c.want.f) < 1e-12 && math.Abs(got.cr-c.want.cr) < 1e-12) {
			t.Errorf("%s: the slot is %v, want %v", name, got, c.want)
		}
	}
}
