package placing

import (
	"slices"
)

// weights2017 are by dimension.
var weights2017 = map[int]float64{10: 0.1, 30: 0.2, 50: 0.3, 100: 0.4}

// Sums returns SE and SR of the rule of 2017: each entry's weighted sums of mean errors and of
// ranks.
func (p *Placing) Sums() (errors, ranks []float64) {
	errors = make([]float64, len(p.Field))
	ranks = make([]float64, len(p.Field))
	for _, c := range p.Cases {
		for i, rank := range p.ranks(c, Score2017, rankedDigits) {
			errors[i] += float64(weights2017[c.Dim] * p.Field[i].means[c])
			ranks[i] += float64(weights2017[c.Dim] * rank)
		}
	}
	return errors, ranks
}

// score2017 is 50·(least SE)/SE + 50·(least SR)/SR (Awad et al. 2016).
func (p *Placing) score2017() Scoring {
	errors, ranks := p.Sums()
	points := func(sums []float64, i int) float64 {
		if sums[i] == 0 { // on a subset that the entry solves whole
			return 50
		}
		return 50 * slices.Min(sums) / sums[i]
	}
	scores := make([]float64, len(p.Field))
	for i := range scores {
		scores[i] = points(errors, i) + points(ranks, i)
	}
	return scoringOf(Score2017, AsGiven, scores)
}
