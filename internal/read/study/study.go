// Package study turns flags or a study file into a plan of any algorithms on any problems.
package study

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// The defaults of a study.
const (
	DefaultRuns         = 30
	defaultBudgetPerDim = 10_000
)

// A Study is all that determines the plan of `antipode run`. The store keeps it as JSON.
type Study struct {
	Algorithms   []string  `json:"algorithms"`
	Problems     []string  `json:"problems"`
	Dims         []int     `json:"dims,omitempty"` // none means each function's default
	Runs         int       `json:"runs"`
	Budget       int       `json:"budget,omitempty"` // 0 means defaultBudgetPerDim·D
	Target       float64   `json:"target,omitempty"`
	Shifts       []float64 `json:"shifts,omitempty"`
	Translations []float64 `json:"translations,omitempty"`
	Seed         uint64    `json:"seed"`

	// Bounds and Better are those of the user's own objectives among the Problems.
	Bounds []Bound         `json:"bounds,omitempty"`
	Better vocab.Direction `json:"better,omitempty"`

	// Instances are those that runs go through in turn, in a suite that has several. None means
	// the suite's own.
	Instances []int `json:"instances,omitempty"`
	// Competition, if set, supplies whatever the study leaves open, and a placing.
	Competition string `json:"competition,omitempty"`

	// Floor is the error below which a run counts as solved; nil means each suite's own. It changes
	// no run, only how runs are counted.
	Floor *float64 `json:"floor,omitempty"`

	Title   string `json:"title,omitempty"`
	Control string `json:"control,omitempty"`
	Bias    bool   `json:"bias,omitempty"` // the report opens with the test of bias

	Presentation Presentation `json:"presentation,omitzero"`

	// Dir is where the user's optimisers run, and ProblemDir their objectives. Timeout is the
	// seconds that either may stay silent.
	Dir        string  `json:"dir,omitempty"`
	ProblemDir string  `json:"problem_dir,omitempty"`
	Timeout    float64 `json:"timeout,omitempty"`
	// Fresh has stored runs performed again. It concerns one command, so it is not kept.
	Fresh bool `json:"-"`
}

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

// FloorOf returns the error below which a run on a problem counts as solved.
func (s Study) FloorOf(problem string) float64 {
	if s.Floor != nil {
		return *s.Floor
	}
	return catalog.SuiteOf(problem).Floor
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

// problems lists each problem once, however often it was named.
func (s Study) problems(own objectives, data *catalog.Data) (all []suites.Problem, err error) {
	dims := s.Dims
	if len(dims) == 0 {
		dims = []int{0}
	}
	names := lists.FirstOfEach(s.Problems, func(name string) string {
		if own[name] != nil {
			return name
		}
		return strings.ToLower(strings.TrimSpace(name))
	})
	for _, dim := range lists.Unique(dims) {
		for _, name := range names {
			found, err := s.find(name, dim, own[name], data)
			if err != nil {
				return nil, err
			}
			all = append(all, found...)
		}
	}
	nameAndDim := func(p suites.Problem) string { return fmt.Sprint(p.Name(), " ", p.Dim()) }
	return lists.FirstOfEach(all, nameAndDim), nil
}

// find returns the problems that a name stands for, given the user's objective if it is one.
func (s Study) find(
	name string, dim int, objective *usercode.Objective, data *catalog.Data,
) ([]suites.Problem, error) {
	if objective != nil {
		p, err := s.problemOf(objective, dim)
		return []suites.Problem{p}, err
	}
	found, err := catalog.Problems(name, dim, data)
	if err != nil {
		return nil, cmp.Or(catalog.AdviseOnCode(name), err)
	}
	return found, nil
}

// A move is one place of the optimum.
type move struct {
	setting            vocab.Setting
	shift, translation float64
}

func (s Study) moves() []move {
	var moves []move
	for _, factor := range s.Shifts {
		moves = append(moves, move{setting: vocab.Set("shift", factor), shift: factor})
	}
	for _, factor := range s.Translations {
		moves = append(moves, move{setting: vocab.Set("tr", factor), translation: factor})
	}
	if len(moves) == 0 {
		return []move{{}}
	}
	return lists.FirstOfEach(moves, func(m move) vocab.Setting { return m.setting })
}

func (m move) apply(p suites.Problem) (suites.Problem, error) {
	if m.shift == 0 && m.translation == 0 {
		return p, nil
	}
	if m.translation != 0 && p.Minimiser == nil && len(p.Central) == 0 {
		return p, errors.New("its optimum is not known, so no coordinate is known to be central")
	}
	if m.translation != 0 && len(p.Central) == 0 {
		return p, errors.New("it is of type III, and has no central coordinate to translate")
	}
	moved := m.moved(p)
	return moved, suites.CheckOptimum(moved)
}

func (m move) moved(p suites.Problem) suites.Problem {
	return suites.Translate(suites.Shift(p, m.shift), m.translation)
}

// PickControl finds the control among the algorithms. Without a name it is the first.
func PickControl(name string, algorithms []string) (string, error) {
	if name == "" {
		return algorithms[0], nil
	}
	if slices.Contains(algorithms, name) {
		return name, nil
	}
	control, err := usage.PickName("algorithm", name, algorithms)
	if err != nil {
		return "", fmt.Errorf("--control: %w", err)
	}
	return control, nil
}

// BiasStudy returns the study of `antipode bias`, without its algorithms: yao13 without f8, plain
// and shifted.
func BiasStudy() Study {
	movable := lists.Where(yao13.Problems(2), func(p suites.Problem) bool { return !p.DipsOutside })
	return Study{
		Bias:     true,
		Problems: lists.Each(movable, suites.Problem.Name),
		Shifts:   []float64{0, 0.5},
		Runs:     DefaultRuns,
		Budget:   150_000,
	}
}
