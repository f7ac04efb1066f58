package rng

import (
	"math"
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// The first outputs of the authors' xoshiro256++ from the state 1, 2, 3, 4.
func TestStreamIsXoshiro256PlusPlus(t *testing.T) {
	s := &Stream{generator{1, 2, 3, 4}, vec.RandomState{{1}, {2}, {3}, {4}}}
	words := make([]uint64, 5*8)
	Fill(s, words)
	for i, want := range []uint64{41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205} {
		if got := s.Uint64(); got != want || words[8*i] != want {
			t.Errorf("output %d is %d, and %d in a block; want %d", i, got, words[8*i], want)
		}
	}
}

func TestDrawsAreUniform(t *testing.T) {
	const draws, bins = 100_000, 10
	s := New(1)
	for name, draw := range map[string]func() int{
		"IntN":    func() int { return s.IntN(bins) },
		"Float64": func() int { return int(s.Float64() * bins) },
		"Normal":  func() int { return int(bins * math.Erfc(s.Normal()/math.Sqrt2) / 2) },
		"Cauchy":  func() int { return int(bins * (math.Atan(s.Cauchy())/math.Pi + 0.5)) },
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
