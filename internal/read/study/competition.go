package study

import "cmp"

func (s Study) underCompetition() (Study, error) { return s, nil }

func (s Study) budgetIn(dim int) int { return cmp.Or(s.Budget, defaultBudgetPerDim*dim) }

// RunsIn returns the default number of runs in a competition, or in none.
func RunsIn(competition string) int { return DefaultRuns }

// CompetitionNames lists the competitions.
func CompetitionNames() []string { return []string{"cec2017"} }
