package rng

import (
	"math"
	"testing"
)

// The first outputs of the authors' xoshiro256++ from the state 1, 2, 3, 4.
func TestStreamIsXoshiro256PlusPlus(t *testing.T) {
	s := &Stream{1, 2, 3, 4}
	for i, want := range []uint64{41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205} {
		if got := s.Uint64(); got != want {
			t.Errorf("output %d is %d, want %d", i, got, want)
		}
	}
}

func TestDrawsAreUniform(t *testing.T) {
	const draws, bins = 100_000, 10
	s := New(1)
	for name, draw := range map[string]func() int{
		"IntN":    func() int { return s.IntN(bins) },
		"Float64": func() int { return int(s.Float64() * bins) },
		"Between": func() int { return int(s.Between(bins+5, 5)) - 5 },
	} {
		var counts [bins]float64
		for range draws {
			counts[draw()]++
		}
		for bin, count := range counts {
			if math.Abs(count-draws/bins) > 400 { // 4.2 standard deviations
				t.Errorf("%s: bin %d has %v of %d draws", name, bin, count, draws)
			}
		}
	}
}

func TestDeriveKeepsNamesApart(t *testing.T) {
	seeds := map[uint64]bool{Derive(1, "ab", "c"): true, Derive(1, "a", "bc"): true, Derive(2, "ab", "c"): true, Derive(1, "abc"): true}
	if len(seeds) != 4 {
		t.Errorf("four identities gave the seeds %v", seeds)
	}
}
