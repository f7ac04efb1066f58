package catalog

import (
	"cmp"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// A Competition is the protocol under which entrants ran a suite. Every run stops once its error is
// below CompetitionFloor.
type Competition struct {
	Name  string // of its suite too
	Title string
	Dims  []int
	Runs  int
	// budgets are by dimension, where they are not 10000·D.
	budgets map[int]int
}

// competitions lists those whose entrants' results are known.
var competitions = []Competition{
	{Name: "cec2014", Title: "CEC-2014", Dims: []int{10, 30, 50, 100}, Runs: 51},
	{Name: "cec2017", Title: "CEC-2017", Dims: []int{10, 30, 50, 100}, Runs: 51},
	{
		Name: "cec2022", Title: "CEC-2022", Dims: []int{10, 20}, Runs: 30,
		budgets: map[int]int{10: 200_000, 20: 1_000_000},
	},
}

func nameOfCompetition(c Competition) string { return c.Name }

// CompetitionNames lists the competitions' names.
func CompetitionNames() []string { return lists.Each(competitions, nameOfCompetition) }

// PickCompetition finds a competition by its name.
func PickCompetition(name string) (Competition, error) {
	return usage.Pick("competition", name, competitions, nameOfCompetition)
}

// Budget returns the evaluations of a run.
func (c Competition) Budget(dim int) int { return cmp.Or(c.budgets[dim], 10_000*dim) }

// Problems returns the names of its problems, such as cec2017/f3.
func (c Competition) Problems() []string {
	qualified := func(id string) string { return c.Name + "/" + id }
	return lists.Each(SuiteOf(c.Name+"/").members(), qualified)
}

// Has reports whether entrants ran a problem in a dimension.
func (c Competition) Has(problem string, dim int) bool {
	return slices.Contains(c.Dims, dim) && slices.Contains(c.Problems(), problem)
}
