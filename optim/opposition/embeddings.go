package opposition

import (
	"slices"

	"github.com/antipode-bench/antipode/optim"
)

// An Embedding puts the survivors into members, and returns how many of them are counterparts.
// Members win ties, unless counterpartsWinTies is set.
//
// The two of this package move the losers into counterparts, so that no two points share a slice.
// For Antipode's algorithms an embedding need not do so: it may move, copy or clone the survivors.
type Embedding func(members, counterparts optim.Population, counterpartsWinTies bool) (kept int)

// Pooled keeps the better half of members and counterparts together, sorted by value (Xu et al.
// 2019, Fig. 1).
func Pooled(members, counterparts optim.Population, counterpartsWinTies bool) (kept int) {
	first := members
	second := counterparts
	if counterpartsWinTies {
		first, second = second, first
	}
	pool := slices.Concat(first, second)
	order := pool.Order()
	n := len(members)
	for i := range members {
		members[i] = pool[order[i]]
		counterparts[i] = pool[order[n+i]]
		fromFirst := order[i] < n
		if fromFirst == counterpartsWinTies {
			kept++
		}
	}
	return kept
}

// OneToOne lets each counterpart replace its own member if it is better (Xu et al. 2019, Fig. 5).
func OneToOne(members, counterparts optim.Population, counterpartsWinTies bool) (kept int) {
	for i, counterpart := range counterparts {
		better := counterpart.Value < members[i].Value
		if better || counterpartsWinTies && counterpart.Value == members[i].Value {
			members[i], counterparts[i] = counterparts[i], members[i]
			kept++
		}
	}
	return kept
}
