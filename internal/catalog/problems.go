package catalog

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/suites"
)

// DefaultDim is the dimension of a scalable function when none is given.
const DefaultDim = 30

// Problems finds "SUITE", "SUITE/FUNCTION" or a range "SUITE/FIRST-LAST", ignoring case. A whole
// suite comes without its variants and what was withdrawn. A dim of 0 means a function's own, or
// the default. Of a suite of fixed dimensions, a dim picks the functions that have it.
func Problems(name string, dim int, data *Data) ([]suites.Problem, error) {
	suiteName, id, hasID := strings.Cut(strings.TrimSpace(name), "/")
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
	ids := suite.members()
	if hasID {
		ids, err = suite.pick(id)
		if err != nil {
			return nil, err
		}
	}
	all, err := data.Problems(suite, cmp.Or(dim, suite.DefaultDim, DefaultDim))
	if err != nil {
		return nil, err
	}
	// Where only some dimensions are fixed, a dim is meant for the others.
	keepsOwn := len(ids) > 1 && slices.ContainsFunc(all, isScalable)
	problems := lists.Where(all, func(p suites.Problem) bool {
		return slices.Contains(ids, p.ID) && (dim == 0 || p.Dim() == dim || keepsOwn)
	})
	if len(problems) == 0 {
		return nil, suite.lacks(ids, dim)
	}
	return problems, nil
}

func isScalable(p suites.Problem) bool { return !p.FixedDim }

func idOf(p suites.Problem) string { return p.ID }

// members returns the functions that the suite's name stands for.
func (s Suite) members() []string {
	isMember := func(p suites.Problem) bool {
		return !p.Variant && !slices.Contains(s.Withdrawn, p.ID)
	}
	return lists.Each(lists.Where(s.Sample(), isMember), idOf)
}

// functionRange matches f1-f10, and f1-10.
var functionRange = regexp.MustCompile(`^([A-Za-z])(\d+)\s*[-–]\s*[A-Za-z]?(\d+)$`)

// pick returns the function that a text names, or those of a range.
func (s Suite) pick(text string) ([]string, error) {
	all := s.Sample()
	position := func(id string) (int, error) {
		p, err := usage.Pick("function", s.Name+"/"+id, all, suites.Problem.Name)
		return slices.Index(lists.Each(all, idOf), p.ID), err
	}
	firstID, lastID := text, text
	if ends := functionRange.FindStringSubmatch(text); ends != nil {
		firstID = ends[1] + ends[2]
		lastID = ends[1] + ends[3]
	}
	first, err := position(firstID)
	if err != nil {
		return nil, err
	}
	last, err := position(lastID)
	if err != nil {
		return nil, err
	}
	if last < first {
		return nil, usage.Errorf("the range %s/%s runs backwards", s.Name, text)
	}
	return lists.Each(all[first:last+1], idOf), nil
}

// DimsOf returns the dimensions in which a suite's data have a function.
func (s Suite) DimsOf(id string) []int {
	return lists.Where(s.Data.Dims, func(dim int) bool {
		problems, _ := s.Build(dim) // only data can be wrong
		return slices.Contains(lists.Each(problems, idOf), id)
	})
}

// lacks says why none of some functions has a dimension.
func (s Suite) lacks(ids []string, dim int) error {
	name := s.Name + "/" + ids[0]
	if s.Data != nil {
		return usage.Errorf("--dim %d: %s has only the dimensions %v", dim, name, s.DimsOf(ids[0]))
	}
	if len(ids) > 1 {
		return usage.Errorf("--dim %d: %s has fixed dimensions, and no function of this one",
			dim, s.Name)
	}
	all := s.Sample()
	p := all[slices.Index(lists.Each(all, idOf), ids[0])]
	return usage.Errorf("--dim %d: %s has the fixed dimension %d", dim, name, p.Dim())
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
	if len(problems) > 1 {
		return suites.Problem{}, usage.Errorf("%s is a range; name one function", name)
	}
	return problems[0], nil
}

// FunctionIDs lists the members of a suite, by the name that its package gives it.
func FunctionIDs(suite string) []string {
	problems, _ := Problems(suite, 0, nil) // only data can be wrong
	return lists.Each(problems, idOf)
}
