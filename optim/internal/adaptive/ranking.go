package adaptive

import (
	"slices"

	"github.com/antipode-bench/antipode/optim"
)

// A Ranking orders a population as Population.Order does, in memory that it keeps. A run whose
// population has shrunk ranks it every few evaluations.
type Ranking struct{ places []place }

type place struct {
	value float64
	index int
}

// Update ranks the members from the best to the worst; of equals, the earlier comes first.
func (r *Ranking) Update(members optim.Population) {
	if len(r.places) != len(members) {
		r.places = r.places[:0]
		for i := range members {
			r.places = append(r.places, place{index: i})
		}
	}
	// The last order is a good start, since most members keep their values.
	for rank, p := range r.places {
		r.places[rank].value = members[p.index].Value
	}
	slices.SortFunc(r.places, func(a, b place) int {
		switch {
		case a.value < b.value:
			return -1
		case a.value > b.value:
			return 1
		}
		return a.index - b.index
	})
}

// Index returns the index of the member with a rank. The best has rank 0.
func (r *Ranking) Index(rank int) int { return r.places[rank].index }
