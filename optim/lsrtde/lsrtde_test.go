package lsrtde

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/optim"
)

func TestTheSuccessRateSetsFAndTheElite(t *testing.T) {
	for rate, elite := range map[float64]int{0: 140, 0.1: 69, 0.5: 4, 1: 2} {
		if got, want := centreOfF(rate), 0.4+0.25*math.Tanh(5*rate); math.Abs(got-want) > 1e-15 {
			t.Errorf("s = %v: F is around %v, want %v", rate, got, want)
		}
		if got := eliteSize(200, rate); got != elite {
			t.Errorf("s = %v: an elite of %d, want %d", rate, got, elite)
		}
	}
}

func TestRanksHaveExponentialWeights(t *testing.T) {
	const n, steps = 7, 100_000
	var shares, weights [n]float64
	for i := range steps {
		shares[rankAt(float64(i)/steps, n)] += 1.0 / steps
	}
	total := 0.0
	for q := range n {
		weights[q] = math.Exp(-3 * float64(q) / n)
		total += weights[q]
	}
	for q := range n {
		if math.Abs(shares[q]-weights[q]/total) > 2.0/steps {
			t.Errorf("rank %d has the share %v, want %v", q, shares[q], weights[q]/total)
		}
	}
	if got := rankAt(math.Nextafter(1, 0), n); got != n-1 {
		t.Errorf("the greatest draw gives rank %d", got)
	}
}

func members(values ...float64) optim.Population {
	return lists.Each(values, func(v float64) optim.Member {
		return optim.Member{X: []float64{v}, Value: v}
	})
}

func wantPoints(t *testing.T, population optim.Population, want ...float64) {
	t.Helper()
	got := lists.Each(population, func(m optim.Member) float64 { return m.X[0] })
	if !slices.Equal(got, want) {
		t.Errorf("the points are %v, want %v", got, want)
	}
}

func TestTheRingKeepsItsOrder(t *testing.T) {
	r := ring{members: members(1, 2, 3, 4, 5)}
	for _, success := range members(9, 0, 8) {
		r.add(success)
	}
	r.keepBest(3)
	wantPoints(t, r.members, 0, 4, 5)
	r.add(members(7)[0]) // the cursor was beyond the end
	wantPoints(t, r.members, 7, 4, 5)
}

func TestThePodiumKeepsTheBest(t *testing.T) {
	p := newPodium(members(3, 1, 5))
	for _, success := range members(4, 0, 2) {
		p.add(success)
	}
	wantPoints(t, p.members[:3], 1, 3, 5)
	p.keepBest(3)
	p.add(members(9)[0])
	wantPoints(t, p.members, 0, 1, 2, 9)
}
