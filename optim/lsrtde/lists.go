package lsrtde

import (
	"cmp"
	"slices"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/rows"
)

// A podium holds the best points found, the best first, and behind them those of this generation's
// successes that wait for keepBest.
type podium struct {
	members optim.Population // its capacity is twice the first size, and all of it has rows
}

func newPodium(first optim.Population) podium {
	p := podium{members: optim.NewPopulation(2*len(first), len(first[0].X))[:0]}
	for _, member := range first {
		p.add(member)
	}
	p.keepBest(len(first))
	return p
}

func (p *podium) add(member optim.Member) {
	last := len(p.members)
	p.members = p.members[:last+1]
	rows.Overwrite(&p.members[last], member)
}

func (p *podium) keepBest(size int) {
	slices.SortStableFunc(p.members, byValue)
	p.members = p.members[:size]
}

// A ring holds the latest successes. Each overwrites the oldest, whichever point it was made from.
type ring struct {
	members optim.Population
	cursor  int
}

func (r *ring) add(member optim.Member) {
	rows.Overwrite(&r.members[r.cursor], member)
	r.cursor = (r.cursor + 1) % len(r.members)
}

// keepBest drops the worst members, and keeps the order of the rest.
func (r *ring) keepBest(size int) {
	for len(r.members) > size {
		worst := 0
		for i, member := range r.members {
			if member.Value > r.members[worst].Value {
				worst = i
			}
		}
		r.members = slices.Delete(r.members, worst, worst+1)
	}
	if r.cursor >= size {
		r.cursor = 0
	}
}

func byValue(a, b optim.Member) int { return cmp.Compare(a.Value, b.Value) }
