package adaptive

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/optim"
)

func TestRankingIsPopulationOrder(t *testing.T) {
	random := optim.NewRand(1)
	var ranking Ranking
	for _, size := range []int{40, 40, 40, 13, 13, 4} {
		members := optim.NewPopulation(size, 1)
		for i := range members {
			members[i].Value = []float64{-1, 0, 2, math.Inf(1)}[random.IntN(4)]
		}
		ranking.Update(members)
		for rank, want := range members.Order() {
			if got := ranking.Index(rank); got != want {
				t.Fatalf("of %d members, rank %d is member %d, want %d", size, rank, got, want)
			}
		}
	}
}

func TestAnArchiveUsesItsRowsAgain(t *testing.T) {
	var a Archive
	for v := range 6 {
		a.Add([]float64{float64(v)})
	}
	a.Cut(4)
	a.Thin(2, optim.NewRand(1))
	a.Add([]float64{7})
	a.Add([]float64{8})
	held := slices.Concat(a.rows[:a.Len()]...)
	keptTwoOfTheFirstFour := held[0] != held[1] && max(held[0], held[1]) < 4
	if !keptTwoOfTheFirstFour || !slices.Equal(held[2:], []float64{7, 8}) || len(a.rows) != 6 {
		t.Errorf("it holds %v, on %d rows", held, len(a.rows))
	}
}
