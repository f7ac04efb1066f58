package measure

import (
	"github.com/antipode-bench/antipode/stats"
)

// SignedRanks are the figures of Wilcoxon's signed-rank test on pairs of costs, A's and B's. Equal
// pairs are left out.
type SignedRanks struct {
	Tally              // from A's side
	ForA, ForB float64 // the sums of the ranks of the pairs that each wins
}

// SignedRanksOf tests pairs of costs.
func SignedRanksOf(a, b []float64) (SignedRanks, stats.Test, error) {
	var s SignedRanks
	for i := range a {
		s.Wins += Indicator(a[i] < b[i])
		s.Ties += Indicator(a[i] == b[i])
		s.Losses += Indicator(a[i] > b[i])
	}
	test, err := stats.SignedRank(a, b)
	if err == nil {
		unequal := s.Wins + s.Losses
		s.ForB = test.Statistic
		s.ForA = unequal*(unequal+1)/2 - s.ForB
	}
	return s, test, err
}

// pairedByRun returns the costs of the runs whose numbers both samples have.
func pairedByRun(a, b *sample) (x, y []float64) {
	for i, record := range a.Records {
		if j, found := b.placeOfRun()[record.Run]; found {
			x = append(x, a.costs[i])
			y = append(y, b.costs[j])
		}
	}
	return x, y
}

func (s *sample) placeOfRun() map[int]int {
	if s.places == nil {
		s.places = map[int]int{}
		for i, record := range s.Records {
			s.places[record.Run] = i
		}
	}
	return s.places
}

// signedRank gives as the effect A's share of the ranks, which may lean otherwise than the
// unpaired runs do.
func signedRank(a, b *sample) (test stats.Test, effect float64, err error) {
	if differByRoundingAlone(a, b) {
		return test, 0.5, stats.ErrNearlyConstant
	}
	sums, test, err := SignedRanksOf(pairedByRun(a, b))
	if err != nil {
		return test, 0.5, err
	}
	return test, sums.ForA / (sums.ForA + sums.ForB), nil
}
