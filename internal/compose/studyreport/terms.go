package studyreport

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// terms are the words of captions that depend on which values are better.
type terms struct {
	value string // what a run ends with
	best  string
	beats string // as in "ends below another"
	soFar string
}

var (
	minimising = terms{value: "error", best: "lowest", beats: "below", soFar: "Least error"}
	lowering   = terms{value: "value", best: "lowest", beats: "below", soFar: "Least value"}
	maximising = terms{value: "value", best: "highest", beats: "above", soFar: "Highest value"}
	eitherWay  = terms{value: "value", best: "best", beats: "better than", soFar: "Best value"}
)

func termsOf(cells []recorded.Cell) terms {
	switch len(lists.Where(cells, recorded.Cell.Maximised)) {
	case 0:
		// Without a known minimum there are no errors, only values.
		if slices.ContainsFunc(cells, func(c recorded.Cell) bool { return c.UnknownMinimum }) {
			return lowering
		}
		return minimising
	case len(cells):
		return maximising
	}
	return eitherWay
}
