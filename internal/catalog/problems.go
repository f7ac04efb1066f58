package catalog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/cecdata"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/annealing"
	"github.com/antipode-bench/antipode/suites/cec2013"
	"github.com/antipode-bench/antipode/suites/classic58"
	"github.com/antipode-bench/antipode/suites/harmony"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// DefaultDim is the dimension of a scalable function when none is given.
const DefaultDim = 30

// competitionFloor is the error below which the CEC competitions count a run as solved.
const competitionFloor = 1e-8

// A Suite is a named list of problems, with its variants last.
type Suite struct {
	Name, Summary string
	Build         func(dim int, data *cecdata.Source) ([]suites.Problem, error)
	// Floor is the error below which a study counts a run as solved, unless it sets its own.
	Floor float64
}

// Suites lists every suite.
var Suites = []Suite{
	{
		Name:    classic58.Suite,
		Summary: "58 classic functions of fixed dimension, 2 to 30",
		Build: withoutData(func(int) []suites.Problem {
			return slices.Concat(classic58.Problems(), classic58.Variants())
		}),
	},
	{
		Name:    cec2013.Suite,
		Summary: "the 28 functions of CEC-2013, on official data or a stand-in",
		Build:   withCECData,
		Floor:   competitionFloor,
	},
	{
		Name:    yao13.Suite,
		Summary: "the 13 scalable functions of Yao, Liu and Lin",
		Build:   withoutData(yao13.Problems),
	},
	{
		Name:    annealing.Suite,
		Summary: "the 6 scalable functions of Ventresca and Tizhoosh",
		Build:   withoutData(annealing.Problems, annealing.Variants),
	},
	{
		Name:    harmony.Suite,
		Summary: "14 scalable functions that stand in for those of Sarkhel et al.",
		Build:   withoutData(harmony.Problems),
	},
}

// FloorOf returns the floor of a problem that is named SUITE/FUNCTION, and 0 for any other name.
func FloorOf(problem string) float64 {
	name, _, qualified := strings.Cut(problem, "/")
	for _, suite := range Suites {
		if qualified && suite.Name == name {
			return suite.Floor
		}
	}
	return 0
}

func withoutData(parts ...func(dim int) []suites.Problem) func(int, *cecdata.Source) ([]suites.Problem, error) {
	return func(dim int, _ *cecdata.Source) (problems []suites.Problem, _ error) {
		for _, part := range parts {
			problems = append(problems, part(dim)...)
		}
		return problems, nil
	}
}

func withCECData(dim int, data *cecdata.Source) ([]suites.Problem, error) {
	instance, err := data.Instance(dim)
	if err != nil {
		return nil, err
	}
	return cec2013.Problems(instance), nil
}

// Sample returns a suite's problems at D = 2 and without data, for their names.
func (s Suite) Sample() []suites.Problem {
	problems, _ := s.Build(2, nil) // only data can be wrong
	return problems
}

// Problems finds "SUITE" or "SUITE/FUNCTION", ignoring case; a whole suite comes without its variants. A dim of 0
// means a function's own, or DefaultDim. Of a suite of fixed dimensions, a dim picks the functions that have it.
func Problems(name string, dim int, data *cecdata.Source) ([]suites.Problem, error) {
	suiteName, id, single := strings.Cut(strings.TrimSpace(name), "/")
	suite, err := usage.Pick("suite", suiteName, Suites, func(s Suite) string { return s.Name })
	if err != nil {
		return nil, err
	}
	if dim == 1 {
		return nil, usage.Errorf("%s needs a dimension (--dim) of 2 or more", name)
	}
	problems, err := suite.Build(cmp.Or(dim, DefaultDim), data)
	if err != nil {
		return nil, err
	}
	if !single {
		problems = slices.DeleteFunc(problems, func(p suites.Problem) bool { return p.Variant || dim != 0 && p.Dim() != dim })
		if len(problems) == 0 {
			return nil, usage.Errorf("--dim %d: %s has fixed dimensions, and no function of this one", dim, suite.Name)
		}
		return problems, nil
	}
	problem, err := usage.Pick("function", suite.Name+"/"+id, problems, suites.Problem.Name)
	if err != nil {
		return nil, err
	}
	if dim != 0 && dim != problem.Dim() {
		return nil, usage.Errorf("--dim %d: %s has the fixed dimension %d", dim, problem.Name(), problem.Dim())
	}
	return []suites.Problem{problem}, nil
}

// Problem is Problems for a name that must be "SUITE/FUNCTION".
func Problem(name string, dim int, data *cecdata.Source) (suites.Problem, error) {
	if !strings.Contains(name, "/") {
		return suites.Problem{}, usage.Errorf("%q is not SUITE/FUNCTION, such as classic58/F5", name)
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
