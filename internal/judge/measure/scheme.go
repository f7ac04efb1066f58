package measure

import "github.com/antipode-bench/antipode/internal/numeric/rng"

// A scheme is a way to draw further experiments from our runs, cell by cell.
type scheme struct {
	experiments int
	replicaRuns int // 0 for as many runs as we have
}

var (
	asTheyAre = scheme{experiments: 1}
	// bootstrap draws with replacement, and shows how far our own value may be off (Efron 1979).
	bootstrap = scheme{experiments: Resamples}
)

// replicas draws from Pólya's urn: each run that is drawn goes back with a copy. That adds the
// sampling error of the other experiment to our doubt about the distribution (Lo 1988).
func replicas(runs int) scheme { return scheme{experiments: Resamples, replicaRuns: runs} }

// draw appends the numbers of one experiment's runs, out of n.
func (s scheme) draw(runs []int, n int, random *rng.Stream) []int {
	switch {
	case s == asTheyAre || n == 0:
		for i := range n {
			runs = append(runs, i)
		}
	case s == bootstrap:
		for range n {
			runs = append(runs, random.IntN(n))
		}
	default:
		for drawn := range s.replicaRuns {
			ball := random.IntN(n + drawn)
			if ball >= n {
				ball = runs[ball-n]
			}
			runs = append(runs, ball)
		}
	}
	return runs
}
