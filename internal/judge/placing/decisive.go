package placing

import (
	"cmp"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// A Stake is what one case means for one entry.
type Stake struct {
	recorded.Case
	Mean, Rank float64
	// Leader is the first of the entries with the least mean.
	Leader *Entry
	// Share is the case's part in the entry's SE, under the rule of 2017.
	Share float64
}

// Stakes returns the cases of the entry with some index in the field, the dearest first: by their
// share of its SE under the rule of 2017, and otherwise by its rank.
func (p *Placing) Stakes(index int) (stakes []Stake) {
	rule := p.Scorings[0].Rule
	entry := p.Field[index]
	total := 0.0
	for _, c := range p.Cases {
		total += float64(weights2017[c.Dim] * entry.means[c])
	}
	for _, c := range p.Cases {
		byMean := func(a, b *Entry) int { return cmp.Compare(a.means[c], b.means[c]) }
		stake := Stake{
			Case:   c,
			Mean:   entry.means[c],
			Rank:   p.ranks(c, rule, rankedDigits)[index],
			Leader: slices.MinFunc(p.Field, byMean),
		}
		switch {
		case rule != Score2017 || total == 0:
		case math.IsInf(stake.Mean, 1):
			stake.Share = 1
		default:
			stake.Share = weights2017[c.Dim] * stake.Mean / total
		}
		stakes = append(stakes, stake)
	}
	slices.SortStableFunc(stakes, func(a, b Stake) int {
		return cmp.Or(cmp.Compare(b.Share, a.Share), cmp.Compare(b.Rank, a.Rank))
	})
	return stakes
}
