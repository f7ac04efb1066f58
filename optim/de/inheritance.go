package de

import (
	"math"
	"slices"
	"sort"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/rows"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// A contestant is a member or a counterpart as it enters an embedding, with its F and CR.
type contestant struct {
	optim.Member // a copy, since the embedding may overwrite the row
	control
	row    []float64
	placed bool // it has been found among the survivors
}

// withInheritance returns the embedding, extended so that each survivor brings its F and CR along.
func (s *search) withInheritance(embed opposition.Embedding) opposition.Embedding {
	return func(members, counterparts optim.Population, counterpartsWinTies bool) int {
		contestants := s.contestants(members, counterparts)
		kept := embed(members, counterparts, counterpartsWinTies)
		for i, survivor := range members {
			if origin := identify(survivor, contestants); origin != nil {
				origin.placed = true
				s.own[i] = origin.control
			}
		}
		return kept
	}
}

// contestants lists the members and their counterparts, from the best to the worst.
func (s *search) contestants(members, counterparts optim.Population) []contestant {
	n := len(members)
	pool := slices.Concat(members, counterparts)
	copies := rows.Snapshot(pool)
	contestants := make([]contestant, len(pool))
	for rank, i := range pool.Order() {
		inherited := s.own[i%n]
		if i >= n && s.Adaptation.Opposites == FromStart {
			inherited = control{s.F, s.CR}
		}
		contestants[rank] = contestant{Member: copies[i], control: inherited, row: pool[i].X}
	}
	return contestants
}

// identify returns the contestant that has the survivor's value and point, or nil. Of several, it
// takes the one on the survivor's row, or else the first that has no place yet.
func identify(survivor optim.Member, contestants []contestant) *contestant {
	tied := withValue(contestants, survivor.Value)
	for i := range tied {
		if rows.Same(tied[i].row, survivor.X) && samePoint(tied[i].X, survivor.X) {
			return &tied[i]
		}
	}
	var found *contestant
	for i := range tied {
		if samePoint(tied[i].X, survivor.X) && (found == nil || found.placed) {
			found = &tied[i]
		}
	}
	return found
}

// withValue returns those of the sorted contestants that have the value.
func withValue(sorted []contestant, value float64) []contestant {
	first := sort.Search(len(sorted), func(i int) bool { return sorted[i].Value >= value })
	end := sort.Search(len(sorted), func(i int) bool { return sorted[i].Value > value })
	return sorted[first:end]
}

// samePoint compares bits, so that a point with a NaN in it is still itself.
func samePoint(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(u, v float64) bool {
		return math.Float64bits(u) == math.Float64bits(v)
	})
}
