package catalog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/suites"
)

// DefaultDim is the dimension of a scalable function when none is given.
const DefaultDim = 30

// Problems finds "SUITE" or "SUITE/FUNCTION", ignoring case; a whole suite comes without its
// variants. A dim of 0 means a function's own, or DefaultDim. Of a suite of fixed dimensions, a dim
// picks the functions that have it.
func Problems(name string, dim int, data *Data) ([]suites.Problem, error) {
	suiteName, id, single := strings.Cut(strings.TrimSpace(name), "/")
	suite, err := usage.Pick("suite", suiteName, Suites, func(s Suite) string { return s.Name })
	if err != nil {
		return nil, err
	}
	if dim == 1 {
		return nil, usage.Errorf("%s needs a dimension (--dim) of 2 or more", name)
	}
	if suite.LargestDim > 0 && dim > suite.LargestDim {
		return nil, usage.Errorf("--dim %d: %s goes up to D = %d",
			dim, suite.Name, suite.LargestDim)
	}
	problems, err := data.problems(suite, cmp.Or(dim, DefaultDim))
	if err != nil {
		return nil, err
	}
	if !single {
		problems = slices.DeleteFunc(problems, func(p suites.Problem) bool {
			return p.Variant || dim != 0 && p.Dim() != dim
		})
		if len(problems) == 0 {
			return nil, usage.Errorf("--dim %d: %s has fixed dimensions, "+
				"and no function of this one", dim, suite.Name)
		}
		return problems, nil
	}
	problem, err := usage.Pick("function", suite.Name+"/"+id, problems, suites.Problem.Name)
	if err != nil {
		return nil, err
	}
	if dim != 0 && dim != problem.Dim() {
		return nil, usage.Errorf("--dim %d: %s has the fixed dimension %d",
			dim, problem.Name(), problem.Dim())
	}
	return []suites.Problem{problem}, nil
}

// Problem is Problems for a name that must be "SUITE/FUNCTION".
func Problem(name string, dim int, data *Data) (suites.Problem, error) {
	if !strings.Contains(name, "/") {
		return suites.Problem{}, usage.Errorf("%q is not SUITE/FUNCTION, "+
			"such as classic58/F5", name)
	}
	problems, err := Problems(name, dim, data)
	if err != nil {
		return suites.Problem{}, err
	}
	return problems[0], nil
}

// FunctionIDs lists the members of a suite, by the name that its package gives it.
func FunctionIDs(suite string) []string {
	problems, _ := Problems(suite, 0, nil) // only data can be wrong
	return lists.Each(problems, func(p suites.Problem) string { return p.ID })
}
