package opposition

import (
	"slices"

	"github.com/antipode-bench/antipode/optim"
)

// An Embedding moves the surviving counterparts into members, and returns their number. The losers end up in
// counterparts, so no two share a row. Members win ties, unless counterpartsWinTies is set.
type Embedding func(members, counterparts optim.Population, counterpartsWinTies bool) (kept int)

// Pooled keeps the better half of members and counterparts together, sorted by value (Xu et al. 2019, Fig. 1).
func Pooled(members, counterparts optim.Population, counterpartsWinTies bool) (kept int) {
	first, second := members, counterparts
	if counterpartsWinTies {
		first, second = second, first
	}
	pool := slices.Concat(first, second)
	order, n := pool.Order(), len(members)
	for i := range members {
		members[i], counterparts[i] = pool[order[i]], pool[order[n+i]]
		if fromFirst := order[i] < n; fromFirst == counterpartsWinTies {
			kept++
		}
	}
	return kept
}

// OneToOne lets each counterpart replace its own member if it is better (Xu et al. 2019, Fig. 5).
func OneToOne(members, counterparts optim.Population, counterpartsWinTies bool) (kept int) {
	for i, counterpart := range counterparts {
		if counterpart.Value < members[i].Value || counterpartsWinTies && counterpart.Value == members[i].Value {
			members[i], counterparts[i] = counterpart, members[i]
			kept++
		}
	}
	return kept
}
