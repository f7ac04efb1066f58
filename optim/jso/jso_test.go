package jso

import (
	"maps"
	"math"
	"testing"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/adaptive"
)

func TestFirstNP(t *testing.T) {
	for dim, want := range map[int]int{1: 4, 2: 25, 10: 182, 30: 466, 50: 692, 100: 1151} {
		if got := Original().FirstNP(dim); got != want {
			t.Errorf("D = %d: %d members, want %d", dim, got, want)
		}
	}
}

// The program states each limit apart from the others, as this test does.
func TestStages(t *testing.T) {
	for percent := range 101 {
		tau := float64(percent) / 100
		want := stage{mostF: 1, weight: 1.2, ownPBest: tau >= 0.5}
		if tau < 0.25 {
			want.leastCR = 0.7
		} else if tau < 0.5 {
			want.leastCR = 0.6
		}
		if tau < 0.6 {
			want.mostF = 0.7
		}
		if tau < 0.2 {
			want.weight = 0.7
		} else if tau < 0.4 {
			want.weight = 0.8
		}
		got := stageAt(tau)
		got.until = 0
		if got != want {
			t.Errorf("at %v: %+v, want %+v", tau, got, want)
		}
	}
}

func TestSlotsAverageAndTheLastIsFixed(t *testing.T) {
	h := newHistory(2)
	noCrossover := []adaptive.Success{{Control: adaptive.Control{F: 0.5}, Gain: 1}}
	h.learn(noCrossover)
	h.learn(noCrossover) // this update goes to the last slot, and is lost

	seen := map[adaptive.Control]bool{}
	random := optim.NewRand(1)
	for range 100 {
		c := h.centre(random)
		seen[adaptive.Control{F: math.Round(100 * c.F), CR: math.Round(100 * c.CR)}] = true
	}
	// In hundredths: (30 + 50)/2, and (80 − 100)/2.
	want := map[adaptive.Control]bool{{F: 40, CR: -10}: true, {F: 90, CR: 90}: true}
	if !maps.Equal(seen, want) {
		t.Errorf("the centres are %v", seen)
	}
}
