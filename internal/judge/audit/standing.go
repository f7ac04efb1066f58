package audit

import (
	"cmp"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A standing is the ranks that an algorithm may have, and its rank at face value.
type standing struct {
	span
	face float64
}

// A score is what an algorithm is ranked by. The lower is the better.
type score struct {
	algorithm string
	span
}

func (s score) middle() float64 { return s.low/2 + s.high/2 }

// standings ranks some of k algorithms, under every way to rank ties. At best, ties share a rank
// and the next follows without a gap. At worst, an algorithm is behind all that it may be behind.
func standings(scores []score, k int) map[string]standing {
	scores = slices.Clone(scores)
	slices.SortFunc(scores, func(a, b score) int { return cmp.Compare(a.low, b.low) })
	all := map[string]standing{}
	lowest := make([]float64, len(scores))
	for i, own := range scores {
		s := standing{span: span{low: 1, high: float64(k)}, face: 0.5}
		for j, other := range scores {
			if other.below(own.span) { // and so earlier in the order
				s.low = max(s.low, lowest[j]+1)
			}
			if own.below(other.span) {
				s.high--
			}
			s.face += float64(1+cmp.Compare(own.middle(), other.middle())) / 2
		}
		lowest[i] = s.low
		all[own.algorithm] = s
	}
	return all
}

// A field is the algorithms that a line of ranks is among.
type field struct {
	ranked []string // those that surely are
	size   int      // how many may be
}

// fieldOf leaves open whether algorithms without a printed rank were ranked. A lone rank can only
// be among them all.
func fieldOf(ranks, others []*number) field {
	all := lists.Distinct(slices.Concat(ranks, others), algorithmOf)
	if len(ranks) == 1 {
		return field{ranked: all, size: len(all)}
	}
	return field{ranked: lists.Each(ranks, algorithmOf), size: len(all)}
}

// standingsBy ranks a field by one line of means, or of ranks. An algorithm whose number is not
// known may stand anywhere.
func (t *table) standingsBy(line []*number, f field) map[string]standing {
	isRanked := map[string]bool{}
	for _, algorithm := range f.ranked {
		isRanked[algorithm] = true
	}
	var scores []score
	for _, n := range line {
		if !n.known() || !isRanked[n.Algorithm] {
			continue
		}
		cost := t.cost(n.span)
		if n.Metric == vocab.Rank {
			cost = n.span
		}
		scores = append(scores, score{algorithm: n.Algorithm, span: cost})
	}
	all := standings(scores, f.size)
	for _, algorithm := range f.ranked {
		if _, known := all[algorithm]; !known {
			all[algorithm] = standing{span: span{low: 1, high: float64(f.size)}, face: unknown}
		}
	}
	return all
}
