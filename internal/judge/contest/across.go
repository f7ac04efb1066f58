package contest

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/stats"
)

// A Match is the signed-rank test of the control, as A, against a rival, on the means of a
// ranking's problems.
type Match struct {
	measure.SignedRanks
	Rival       string
	P, Adjusted float64 // NaN if the test has no answer
	Reason      error
	Mark        float64
}

// Matches returns one for each rival, or none if the control is not ranked. As in tests.csv, the
// correction runs over all pairs of algorithms.
func (c *Contest) Matches(r measure.Ranking) (matches []Match) {
	control := slices.Index(r.Algorithms, c.Control)
	if control < 0 {
		return nil
	}
	for _, pair := range r.TestsAcross() {
		pair, hasControl := rivalFirst(pair, c.Control)
		if !hasControl || pair.Test != measure.SignedRankTest {
			continue
		}
		rival := slices.Index(r.Algorithms, pair.A)
		sums, _, _ := measure.SignedRanksOf(r.MeansOf(control), r.MeansOf(rival)) // tested above
		matches = append(matches, Match{
			SignedRanks: sums,
			Rival:       pair.A,
			P:           pair.P,
			Adjusted:    pair.Adjusted,
			Reason:      pair.Reason,
			Mark:        markOf(c.Deciding(pair), sums.ForA-sums.ForB),
		})
	}
	return matches
}

// markOf returns the mark of a p-value, given by how much the control leads.
func markOf(p, lead float64) float64 {
	switch {
	case p < measure.Alpha && lead > 0:
		return measure.ControlBetter
	case p < measure.Alpha && lead < 0:
		return measure.ControlWorse
	}
	return measure.Similar
}

// A RankGap is a rival in Holm's test of the average ranks. Z is positive if the control leads.
type RankGap struct {
	Rival                string
	Rank, Z, P, Adjusted float64
	Mark                 float64
}

// RankGaps makes Holm's test against the control (Demšar 2006, section 3.2.2), and returns the
// rivals by rising p. None is marked unless Friedman's test finds a difference.
func (c *Contest) RankGaps(s Standings, problems int) []RankGap {
	control := slices.Index(s.Names, c.Control)
	if control < 0 {
		return nil
	}
	var gaps []RankGap
	for i, name := range s.Names {
		test, err := stats.AgainstControl(s.Ranks[i]-s.Ranks[control], len(s.Names), problems)
		if i != control && err == nil {
			gap := RankGap{Rival: name, Rank: s.Ranks[i], Z: test.Statistic, P: test.P}
			gaps = append(gaps, gap)
		}
	}
	p := lists.Each(gaps, func(g RankGap) float64 { return g.P })
	adjusted, _ := stats.Holm(p) // p-values are always in range
	return lists.Each(lists.Order(p), func(i int) RankGap {
		gap := gaps[i]
		gap.Adjusted = adjusted[i]
		if s.Differ {
			gap.Mark = markOf(gap.Adjusted, gap.Z)
		}
		return gap
	})
}

// A Place is where an algorithm stands in a ranking.
type Place struct {
	measure.Scope
	Ahead  []string // those with a better average rank, the best first
	Shared bool
	Among  int
}

// Places returns the control's place in each ranking that has it.
func (c *Contest) Places() (places []Place) {
	for _, r := range c.Rankings {
		control := slices.Index(r.Algorithms, c.Control)
		if control < 0 {
			continue
		}
		place := Place{Scope: r.Scope, Among: len(r.Algorithms)}
		for _, i := range lists.Order(r.Ranks) {
			if r.Ranks[i] < r.Ranks[control] {
				place.Ahead = append(place.Ahead, r.Algorithms[i])
			}
			place.Shared = place.Shared || i != control && r.Ranks[i] == r.Ranks[control]
		}
		places = append(places, place)
	}
	return places
}
