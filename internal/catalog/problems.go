package catalog

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/usage"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/classic58"
)

// A Suite is a named list of problems.
type Suite struct {
	Name, Summary string
	Problems      func() []suites.Problem
	Variants      func() []suites.Problem // reached only by their own names
}

// Suites lists every suite.
var Suites = []Suite{
	{classic58.Suite, "58 classic functions of fixed dimension, 2 to 30", classic58.Problems, classic58.Variants},
}

// All returns the suite's problems, then its variants.
func (s Suite) All() []suites.Problem { return slices.Concat(s.Problems(), s.Variants()) }

// Problem finds "SUITE/FUNCTION", ignoring case. A dim of 0 means the function's own.
func Problem(name string, dim int) (suites.Problem, error) {
	suiteName, id, found := strings.Cut(name, "/")
	if !found {
		return suites.Problem{}, usage.Errorf("%q is not SUITE/FUNCTION, such as classic58/F5", name)
	}
	suite, err := usage.Pick("suite", suiteName, Suites, func(s Suite) string { return s.Name })
	if err != nil {
		return suites.Problem{}, err
	}
	problem, err := usage.Pick("function", suite.Name+"/"+id, suite.All(), suites.Problem.Name)
	if err != nil {
		return suites.Problem{}, err
	}
	if dim != 0 && dim != problem.Dim() {
		return suites.Problem{}, usage.Errorf("--dim %d: %s has the fixed dimension %d", dim, problem.Name(), problem.Dim())
	}
	return problem, nil
}
