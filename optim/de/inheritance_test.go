package de

import (
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
)

func TestControlsTravelWithTheirPoints(t *testing.T) {
	point := func(x, value float64) optim.Member {
		return optim.Member{X: []float64{x}, Value: value}
	}
	inventing := func(members, _ optim.Population, _ bool) int {
		members[0] = point(99, 1)
		return 0
	}
	for name, c := range map[string]struct {
		from  Inheritance
		embed opposition.Embedding
		want  []float64 // F of each slot
	}{
		// Pooled keeps the third's opposite, and then the second and the third, which are twins.
		"pooled, from source":    {FromSource, opposition.Pooled, []float64{0.3, 0.2, 0.3}},
		"pooled, from start":     {FromStart, opposition.Pooled, []float64{0.5, 0.2, 0.3}},
		"one to one, from start": {FromStart, opposition.OneToOne, []float64{0.1, 0.2, 0.5}},
		"a new point":            {FromStart, inventing, []float64{0.1, 0.2, 0.3}},
	} {
		s := search{
			DE:  DE{F: 0.5, Adaptation: &Adaptation{Opposites: c.from}},
			own: []control{{f: 0.1}, {f: 0.2}, {f: 0.3}},
		}
		members := optim.Population{point(1, 7), point(2, 4), point(2, 4)}
		counterparts := optim.Population{point(-1, 9), point(-2, 8), point(-3, 1)}
		s.withInheritance(c.embed)(members, counterparts, false)
		got := lists.Each(s.own, func(c control) float64 { return c.f })
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: F is %v, want %v", name, got, c.want)
		}
	}
}
