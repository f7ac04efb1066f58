package placing

import (
	"cmp"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// Departures are the ways in which a placing is not the competition's own protocol.
type Departures struct {
	// MissingCases counts the competition's cases that are not scored, and PartialCases those of
	// them that some of the user's algorithms have.
	MissingCases, PartialCases int
	// Runs and Budgets are the user's, where they are known and are not the entrants'.
	Runs, Budgets []int
	Target        float64 // if runs stopped before the floor
	// Unchecked says that the results come from files, whose data and budget nobody has checked.
	Unchecked bool
	// LookLikeValues names the algorithms of which no result is below its function's minimum.
	LookLikeValues []string
}

// Any reports whether the protocol is known to be another than the competition's.
func (d Departures) Any() bool {
	return d.MissingCases > 0 || d.Runs != nil || d.Budgets != nil || d.Target > 0
}

func (p *Placing) departuresOf(cells []recorded.Cell, allCases int) Departures {
	d := Departures{
		MissingCases: allCases - len(p.Cases),
		PartialCases: len(lists.Distinct(cells, plainCase)) - len(p.Cases),
		Unchecked:    !recorded.AllOurs(cells),
	}
	for _, c := range cells {
		if !slices.Contains(p.Cases, plainCase(c)) {
			continue
		}
		if runs := len(c.Records); runs > 0 && runs != p.Runs {
			d.Runs = append(d.Runs, runs)
		}
		if budget := cmp.Or(c.Budget, p.Budget(c.Dim)); budget != p.Budget(c.Dim) {
			d.Budgets = append(d.Budgets, budget)
		}
		if c.Target > catalog.CompetitionFloor {
			d.Target = max(d.Target, c.Target)
		}
	}
	for _, e := range p.Field {
		if e.Yours && d.Unchecked && p.looksLikeValues(e) {
			d.LookLikeValues = append(d.LookLikeValues, e.Name)
		}
	}
	return d
}

// looksLikeValues reports whether an entry's means could all be f itself, with its minimum not
// taken off.
func (p *Placing) looksLikeValues(e *Entry) bool {
	minimum := map[string]float64{}
	for _, problem := range catalog.SuiteOf(p.Name + "/").Sample() {
		minimum[problem.Name()] = problem.Minimum
	}
	isBelowMinimum := func(c recorded.Case) bool { return e.means[c] < minimum[c.Problem] }
	return !slices.ContainsFunc(p.Cases, isBelowMinimum)
}
