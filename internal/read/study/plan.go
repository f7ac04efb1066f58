package study

import (
	"cmp"
	"fmt"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

// Plan returns the study's runs, and a warning for each problem that had to be left out.
func (s Study) Plan(data *catalog.Data) (plan harness.Plan, warnings []string, err error) {
	s, err = s.underCompetition()
	if err != nil {
		return plan, nil, err
	}
	if len(s.Algorithms) == 0 || len(s.Problems) == 0 {
		return plan, nil, usage.Errorf("a study needs at least one --algorithm and " +
			"one --problem; `antipode list` shows them")
	}
	longest := max(len(s.Dims), len(s.Shifts), len(s.Translations))
	err = limits.Check(longest, limits.ListLength, "dimensions, shifts or translations")
	if err != nil {
		return plan, nil, fmt.Errorf("the study has %w", err)
	}
	algorithms, err := s.buildAlgorithms()
	if err != nil {
		return plan, nil, err
	}
	own, err := s.buildObjectives()
	if err != nil {
		return plan, nil, err
	}
	problems, err := s.problems(own, data)
	if err != nil {
		return plan, nil, fmt.Errorf("--problem: %w", err)
	}
	if err := s.checkSize(len(algorithms), problems); err != nil {
		return plan, nil, fmt.Errorf("the study has %w", err)
	}
	if err := cmp.Or(s.checkInstances(problems), s.checkCompetition(problems)); err != nil {
		return plan, nil, err
	}
	plan.Seed = s.Seed
	for _, m := range s.moves() {
		for _, plain := range problems {
			p, instances, err := s.movedInstances(plain, m)
			if err != nil {
				warnings = append(warnings, fmt.Sprintf("%s (D = %d) is left out at %s: %v",
					plain.Name(), plain.Dim(), m.setting, err))
				continue
			}
			protocol := s.protocolOn(p)
			for _, algorithm := range algorithms {
				if err := catalog.CheckMemory(algorithm, p.Dim(), protocol.Budget); err != nil {
					return plan, nil, err
				}
				plan.Cells = append(plan.Cells, harness.Cell{
					Algorithm: own.pair(algorithm, p, m),
					Problem:   p,
					Instances: instances,
					Setting:   string(m.setting),
					Protocol:  protocol,
					Runs:      s.Runs,
				})
			}
		}
	}
	if plan.Cells == nil {
		return plan, nil, usage.Errorf("nothing is left to run: %s", warnings[0])
	}
	return plan, warnings, nil
}

func (s Study) protocolOn(p suites.Problem) optim.Protocol {
	protocol := optim.Protocol{
		Budget: s.budgetIn(p.Dim()),
		Target: s.Target,
		Watch:  []string{optim.Convergence},
	}
	if suite := catalog.SuiteOf(p.Name()); suite.OddCheckpoints {
		protocol.Checkpoints = suite.Checkpoints(protocol.Budget, p.Dim())
	}
	return protocol
}

// buildAlgorithms also checks the control, and tells the user's code where and how to run.
func (s Study) buildAlgorithms() ([]harness.Algorithm, error) {
	algorithms, err := catalog.AlgorithmList(s.Algorithms...)
	if err != nil {
		return nil, fmt.Errorf("--algorithm: %w", err)
	}
	labels := lists.Each(algorithms, func(a harness.Algorithm) string { return a.Label })
	if _, err := PickControl(s.Control, labels); err != nil {
		return nil, err
	}
	for i, algorithm := range algorithms {
		algorithms[i].Version = s.settle(algorithm.Optimizer, s.Dir)
	}
	return algorithms, nil
}

func (s Study) checkSize(algorithms int, problems []suites.Problem) error {
	moves := len(s.moves())
	cases := moves * len(problems)
	dims := 0 // summed over the cases
	for _, p := range problems {
		dims += moves * p.Dim()
	}
	return cmp.Or(
		limits.Check(cases*algorithms, limits.Cells, "cells"),
		limits.Check(cases*algorithms*s.Runs, limits.PlannedRuns, "runs in all"),
		limits.Check(cases*algorithms*(algorithms-1)/2, limits.Pairs, "pairs to test"),
		limits.Check(dims*algorithms*s.Runs, limits.Coordinates,
			"coordinates in its runs' best points"),
	)
}
