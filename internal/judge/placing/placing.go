// Package placing ranks a user's algorithms among the entrants of a CEC competition.
//
// A score depends on who else competes, so everybody is scored afresh, on the cases that the user
// has. docs/competitions.md gives the rules.
package placing

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A Placing is a competition, scored again with the user's algorithms in it.
type Placing struct {
	catalog.Competition
	Cases []recorded.Case // that everybody is scored on
	Field []*Entry
	// Absent are the entrants that lack some of the cases.
	Absent []string
	// Scorings has the one that places the field first, and then other views of it.
	Scorings   []Scoring
	Departures Departures
}

// Of places the algorithms of some results. Cells that are not the competition's are passed over.
func Of(competition string, results recorded.Results) (*Placing, error) {
	c, err := catalog.PickCompetition(competition)
	if err != nil {
		return nil, err
	}
	entrants, err := entrantsOf(c.Name)
	if err != nil {
		return nil, err
	}
	all := casesOf(c)
	cells := lists.Where(results.Cells, func(cell recorded.Cell) bool {
		return slices.Contains(all, plainCase(cell)) && isPlaceable(cell)
	})
	if len(cells) == 0 {
		return nil, nothingToPlace(c, results)
	}
	given := lists.Each(lists.GroupBy(cells, recorded.AlgorithmOf), entryOf)
	p := &Placing{Competition: c}
	p.Cases = lists.Where(all, func(where recorded.Case) bool {
		return !slices.ContainsFunc(given, func(e *Entry) bool { return !e.has(where) })
	})
	if len(p.Cases) == 0 {
		return nil, usage.Errorf("--competition: the algorithms have no case of %s in common, "+
			"so they cannot be placed together", c.Title)
	}
	for _, entrant := range entrants {
		if entrant.has(p.Cases...) {
			p.Field = append(p.Field, entrant)
		} else {
			p.Absent = append(p.Absent, entrant.Name)
		}
	}
	areFiles := !recorded.AllOurs(cells)
	p.Field = joined(p.Field, given, p.Cases, areFiles)
	p.Departures = p.departuresOf(cells, len(all))
	p.Scorings = p.score()
	return p, nil
}

func casesOf(c catalog.Competition) (cases []recorded.Case) {
	problems := c.Problems()
	for _, dim := range c.Dims {
		for _, problem := range problems {
			cases = append(cases, recorded.Case{Problem: problem, Dim: dim})
		}
	}
	return cases
}

// isPlaceable reports whether a cell has a mean error on the problem as the entrants met it.
func isPlaceable(c recorded.Cell) bool {
	hasMean := len(c.Records) > 0 || !math.IsNaN(c.Statistic(vocab.Mean))
	isPlain := c.Setting == "" || c.Setting == "shift=0" || c.Setting == "tr=0"
	return hasMean && isPlain && !c.Maximised()
}

func nothingToPlace(c catalog.Competition, results recorded.Results) error {
	first := results.Cells[0]
	advice := "name problems as f5 or " + c.Name + "/f5"
	switch {
	case first.Maximised():
		advice = "its values are errors, of which the lower are better"
	case first.Dim == 0:
		advice = "these results name no dimension, so give --dim"
	case !slices.Contains(c.Dims, first.Dim):
		advice = fmt.Sprintf("its dimensions are %v, and not %d", c.Dims, first.Dim)
	case first.Setting != "":
		advice = fmt.Sprintf("it had no setting such as %s", first.Setting)
	case first.Suite().Name == c.Name:
		advice = "it needs runs or mean errors, on the functions that the entrants ran"
	}
	return usage.Errorf("--competition: nothing here can be placed in %s; %s", c.Title, advice)
}
