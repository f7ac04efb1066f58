package study

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/suites"
)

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
