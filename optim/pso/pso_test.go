package pso

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/optim"
)

func TestTheDefaultsAreThoseOfConstriction(t *testing.T) {
	const phi = 4.1
	chi := 2 / (phi - 2 + math.Sqrt(phi*phi-4*phi))
	if p := Constricted(); math.Abs(p.W-chi) > 1e-10 || math.Abs(p.C-2.05*chi) > 1e-10 {
		t.Errorf("w = %v and c = %v, with χ = %v", p.W, p.C, chi)
	}
}

// A particle that is on both best points feels no pull.
func TestAParticleStopsOnTheBound(t *testing.T) {
	box := optim.Box{Lower: []float64{-1, -1, -1}, Upper: []float64{1, 1, 1}}
	x := []float64{0, 0, 0}
	v := []float64{1, 4, -4}
	origin := []float64{0, 0, 0}
	PSO{W: 0.5, C: 2}.fly(x, v, origin, origin, box, optim.NewRand(1))
	if !slices.Equal(x, []float64{0.5, 1, -1}) || !slices.Equal(v, []float64{0.5, 0, 0}) {
		t.Errorf("x = %v and v = %v", x, v)
	}
}
