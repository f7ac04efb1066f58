package fromfiles

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// plan names each setting as printed numbers do: "dim=10", or "dim=10;shift=0.5".
func plan(file study.File, o design.Options) ([]harness.Cell, error) {
	names := naming(file.Paper.Functions)
	s := file.Study
	s.Runs = o.Runs
	s.Problems = slices.Concat(s.Problems, names.problems())
	s.Algorithms = slices.Clone(s.Algorithms)
	for i := range s.Algorithms {
		for key, value := range o.Readings {
			s.Algorithms[i] = strings.ReplaceAll(s.Algorithms[i], "{"+key+"}", value)
		}
	}
	whole, _, err := s.Plan(o.Data)
	if err != nil {
		return nil, err
	}
	var cells []harness.Cell
	for _, cell := range whole.Cells {
		function := names.of(cell.Problem)
		if names.displaces(cell.Problem) || !o.Includes(function) {
			continue
		}
		setting := vocab.Set("dim", cell.Problem.Dim()).And(vocab.Setting(cell.Setting))
		cell.Setting = string(setting)
		cell.Protocol.Watch = nil
		budgeted, err := underBudgets(cell, function, file.Paper.Budgets)
		if err != nil {
			return nil, fmt.Errorf("[[paper.budgets]]: %w", err)
		}
		cells = append(cells, budgeted...)
		if err := limits.Check(len(cells), limits.Cells, "cells"); err != nil {
			return nil, fmt.Errorf("the study has %w", err)
		}
	}
	return cells, nil
}

// underBudgets returns a copy of the cell for each budget of its function, or else the cell itself.
func underBudgets(
	cell harness.Cell, function string, budgets []study.Budget,
) (cells []harness.Cell, err error) {
	for _, budget := range budgets {
		if budget.Functions != nil && !containsFold(budget.Functions, function) {
			continue
		}
		c := cell
		c.Protocol.Budget = budget.Evaluations
		c.Setting = string(vocab.Setting(cell.Setting).And(vocab.Setting(budget.Setting).Normal()))
		hasItsSetting := func(other harness.Cell) bool { return other.Setting == c.Setting }
		if slices.ContainsFunc(cells, hasItsSetting) {
			return nil, usage.Errorf("%s has two budgets with one setting; give each the setting "+
				`of its printed numbers, such as "generations=500"`, function)
		}
		err := catalog.CheckMemory(c.Algorithm, c.Problem.Dim(), c.Protocol.Budget)
		if err != nil {
			return nil, err
		}
		cells = append(cells, c)
	}
	if cells == nil {
		return []harness.Cell{cell}, nil
	}
	return cells, nil
}

// checkBudgets refuses a budget for a function that the study does not have.
func checkBudgets(budgets []study.Budget, functions []string) error {
	named := lists.Each(budgets, func(b study.Budget) []string { return b.Functions })
	for _, name := range slices.Concat(named...) {
		if _, err := usage.PickName("function", name, functions); err != nil {
			return fmt.Errorf("[[paper.budgets]]: %w", err)
		}
	}
	return nil
}
