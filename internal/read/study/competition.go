package study

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/suites"
)

// underCompetition returns the study with its competition's protocol wherever it leaves that open.
func (s Study) underCompetition() (Study, error) {
	if s.Competition == "" {
		return s, nil
	}
	c, err := catalog.PickCompetition(s.Competition)
	if err != nil {
		return s, fmt.Errorf("--competition: %w", err)
	}
	if len(s.Problems) == 0 {
		s.Problems = []string{c.Name}
	}
	if len(s.Dims) == 0 {
		s.Dims = c.Dims
	}
	s.Target = cmp.Or(s.Target, catalog.CompetitionFloor)
	return s, nil
}

// checkCompetition refuses, before anything is run, a study that nobody could be placed by.
func (s Study) checkCompetition(problems []suites.Problem) error {
	if s.Competition == "" {
		return nil
	}
	c, err := catalog.PickCompetition(s.Competition)
	if err != nil {
		return fmt.Errorf("--competition: %w", err)
	}
	wasRun := func(p suites.Problem) bool { return c.Has(p.Name(), p.Dim()) }
	if !slices.ContainsFunc(problems, wasRun) {
		return usage.Errorf("--competition: the entrants of %s ran none of these problems; "+
			"they ran %s at the dimensions %v", c.Title, c.Name, c.Dims)
	}
	if !slices.ContainsFunc(s.moves(), func(m move) bool { return !m.setting.Moves() }) {
		return usage.Errorf("--competition: the entrants' optima were not moved; " +
			"add 0 to --shift or --translate")
	}
	return nil
}

func (s Study) budgetIn(dim int) int {
	if c, err := catalog.PickCompetition(s.Competition); err == nil {
		return cmp.Or(s.Budget, c.Budget(dim))
	}
	return cmp.Or(s.Budget, defaultBudgetPerDim*dim)
}

// RunsIn returns the default number of runs in a competition, or in none.
func RunsIn(competition string) int {
	c, _ := catalog.PickCompetition(competition) // one that is unknown has no runs
	return cmp.Or(c.Runs, DefaultRuns)
}
