package contest

import (
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/stats"
)

// Standings are algorithms in the order of their average ranks, and which of them differ.
type Standings struct {
	Names []string
	Ranks []float64

	Friedman stats.Test
	Reason   error // why Friedman's test has no answer
	// Differ says that Friedman's test finds a difference. Only then are Critical and Leads set.
	Differ   bool
	Critical float64 // Nemenyi's critical difference
	// Groups are the longest stretches of algorithms that are not shown to differ.
	Groups []Group
	Leads  []Lead
}

// A Group is the algorithms from one index of Names to another, both included.
type Group struct{ First, Last int }

// A Lead says that each of some algorithms is shown to beat all of some others.
type Lead struct{ Ahead, Behind []string }

// StandingsOf follows Demšar 2006: Nemenyi's test is consulted only if Friedman's finds a
// difference.
func StandingsOf(r measure.Ranking) (s Standings) {
	for _, i := range lists.Order(r.Ranks) {
		s.Names = append(s.Names, r.Algorithms[i])
		s.Ranks = append(s.Ranks, r.Ranks[i])
	}
	s.Friedman, s.Reason = stats.Friedman(r.Means)
	if s.Reason != nil || s.Friedman.P >= measure.Alpha {
		s.Groups = []Group{{First: 0, Last: len(s.Names) - 1}}
		return s
	}
	s.Differ = true
	s.Critical = measure.OrNaN(stats.CriticalDifference(measure.Alpha, len(s.Names), len(r.Means)))
	s.separate()
	return s
}

// separate finds the groups and the leads. Algorithms that have the same reach share a lead, and
// the first of them opens their group.
func (s *Standings) separate() {
	places := make([]int, len(s.Names))
	for i := range places {
		places[i] = i
	}
	for _, alike := range lists.GroupBy(places, s.reach) {
		first := alike[0]
		last := s.reach(first)
		if last > first {
			s.Groups = append(s.Groups, Group{First: first, Last: last})
		}
		behind := s.Names[last+1:]
		if len(behind) > 0 {
			ahead := s.Names[first : first+len(alike)]
			s.Leads = append(s.Leads, Lead{Ahead: ahead, Behind: behind})
		}
	}
}

// reach returns the last place that the algorithm in some place is not shown to beat.
func (s *Standings) reach(place int) int {
	last := place
	for last+1 < len(s.Ranks) && s.Ranks[last+1]-s.Ranks[place] < s.Critical {
		last++
	}
	return last
}
