package study

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

// objectives are the user's own among a study's problems, by the text that names them.
type objectives map[string]*usercode.Objective

// buildObjectives also tells them where and how to run, and checks the settings that concern them.
func (s Study) buildObjectives() (objectives, error) {
	own := objectives{}
	labels := map[string]bool{}
	for _, name := range lists.Unique(lists.Where(s.Problems, usercode.IsObjective)) {
		o, err := usercode.ParseObjective(name)
		if err != nil {
			return nil, fmt.Errorf("--problem: %w", err)
		}
		if labels[o.Label] {
			return nil, usage.Errorf("--problem: two objectives are called %q; "+
				"give each a label of its own", o.Label)
		}
		labels[o.Label] = true
		o.Maximised = s.Better == vocab.Higher
		own[name] = o
	}
	isBuiltIn := func(name string) bool { return own[name] == nil }
	switch {
	case len(own) == 0 && s.Bounds != nil:
		return nil, usage.Errorf("--bounds goes with an objective of your own, as in " +
			"--problem beam=python:beam.py:cost; a suite's functions have their own boxes")
	case len(own) > 0 && s.Bounds == nil:
		return nil, usage.Errorf("an objective of your own needs --bounds: %w", errBounds)
	case s.Better == vocab.Higher && slices.ContainsFunc(s.Problems, isBuiltIn):
		return nil, usage.Errorf("--better higher is for objectives of your own, " +
			"and a suite's functions are minimised; give each kind a study of its own")
	case s.Better == vocab.Higher && (s.Target != 0 || s.Floor != nil && *s.Floor > 0):
		return nil, usage.Errorf("--target and --floor bound an error from above, " +
			"so they do not go with --better higher")
	}
	return own, nil
}

// problemOf returns an objective in a dimension, where 0 means that of the bounds, or the default.
func (s Study) problemOf(o *usercode.Objective, dim int) (suites.Problem, error) {
	bounds := s.Bounds
	if len(bounds) == 1 {
		bounds = slices.Repeat(bounds, cmp.Or(dim, catalog.DefaultDim))
	}
	if dim != 0 && dim != len(bounds) {
		return suites.Problem{}, usage.Errorf("--dim %d: --bounds has %d ranges, which is the "+
			"dimension of %s; one range would serve every dimension", dim, len(bounds), o.Label)
	}
	if err := limits.Check(len(bounds), limits.Dim, "ranges"); err != nil {
		return suites.Problem{}, fmt.Errorf("--bounds has %w", err)
	}
	box := optim.Box{
		Lower: lists.Each(bounds, func(b Bound) float64 { return b.Low }),
		Upper: lists.Each(bounds, func(b Bound) float64 { return b.High }),
	}
	if o.Program != nil {
		return o.Problem(box, s.settle(o.Program, s.ProblemDir)), nil
	}
	return o.Problem(box, s.settle(o.Function, s.ProblemDir)), nil
}

// pair returns an algorithm as it meets a problem, which may be a user's own.
func (own objectives) pair(a harness.Algorithm, p suites.Problem, m move) harness.Algorithm {
	for _, o := range own {
		if p.Suite == usercode.Suite && p.ID == o.Label {
			a.Optimizer = usercode.Pairing{Optimizer: a.Optimizer, Objective: o, Move: m.moved}
		}
	}
	return a
}
