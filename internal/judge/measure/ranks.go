package measure

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// A Ranking holds Friedman's average ranks of the mean error, in one scope.
type Ranking struct {
	Scope
	Algorithms []string
	Ranks      []float64
	// Means has a row for each problem that every algorithm has run, turned so that lower is
	// better.
	Means [][]float64
	// FromSummaries says that some means came without their runs.
	FromSummaries bool
}

// A Scope is the cases that are ranked together.
type Scope struct {
	Dim     int // 0 for a suite of mixed dimensions
	Setting vocab.Setting
}

// ScopeOf returns the scope that a cell is ranked in.
func ScopeOf(c recorded.Cell) Scope {
	if c.FixedDim {
		return Scope{Setting: c.Setting}
	}
	return Scope{Dim: c.Dim, Setting: c.Setting}
}

// Rankings ranks the algorithms wherever at least two have run the same problems.
func Rankings(cells []recorded.Cell) (rankings []Ranking) {
	for _, group := range lists.GroupBy(lists.Where(cells, isRanked), ScopeOf) {
		r, err := rankingOf(group)
		if err == nil && len(r.Algorithms) > 1 {
			rankings = append(rankings, r)
		}
	}
	return rankings
}

func isRanked(c recorded.Cell) bool {
	return !c.Unranked && (len(c.Records) > 0 || !math.IsNaN(c.Statistic(vocab.Mean)))
}

// rankingOf ranks the cells of one scope.
func rankingOf(cells []recorded.Cell) (r Ranking, err error) {
	r.Scope = ScopeOf(cells[0])
	r.Algorithms = lists.Distinct(cells, recorded.AlgorithmOf)
	for _, rivals := range lists.GroupBy(cells, recorded.CaseOf) {
		if len(rivals) != len(r.Algorithms) {
			continue
		}
		means := make([]float64, len(rivals))
		for _, cell := range rivals {
			r.FromSummaries = r.FromSummaries || cell.Summary != nil
			mean := cell.Cost(cell.Statistic(vocab.Mean))
			if math.IsNaN(mean) {
				mean = math.Inf(1) // a run without a finite value ranks last
			}
			means[slices.Index(r.Algorithms, cell.Algorithm)] = mean
		}
		r.Means = append(r.Means, tieRounding(means))
	}
	r.Ranks, err = stats.FriedmanRanks(r.Means)
	return r, err
}
