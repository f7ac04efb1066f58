package recorded

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/suites"
)

// WithSuitesWhole returns the results with all of a suite ranked together, as papers rank the
// classical 23, if it has both fixed and scalable functions and the scalable ones ran in one
// dimension.
func (r Results) WithSuitesWhole() Results {
	r.Cells = slices.Clone(r.Cells)
	for _, cells := range lists.GroupBy(r.Cells, SuiteNameOf) {
		if !isRankedWhole(cells) {
			continue
		}
		for i, c := range r.Cells {
			r.Cells[i].FixedDim = c.FixedDim || SuiteNameOf(c) == SuiteNameOf(cells[0])
		}
	}
	return r
}

// isRankedWhole takes the cells of one suite.
func isRankedWhole(cells []Cell) bool {
	suite := cells[0].Suite()
	if suite.Build == nil {
		return false
	}
	fixed := lists.Where(suite.Sample(), func(p suites.Problem) bool { return p.FixedDim })
	names := lists.Each(fixed, suites.Problem.Name)
	scalable := lists.Where(cells, func(c Cell) bool { return !slices.Contains(names, c.Problem) })
	dims := lists.Distinct(scalable, func(c Cell) int { return c.Dim })
	return len(dims) == 1 && len(scalable) < len(cells)
}
