// Package study turns flags or a study file into a plan of any algorithms on any problems.
package study

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/vocab"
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

// FloorOf returns the error below which a run on a problem counts as solved.
func (s Study) FloorOf(problem string) float64 {
	if s.Floor != nil {
		return *s.Floor
	}
	return catalog.SuiteOf(problem).Floor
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
