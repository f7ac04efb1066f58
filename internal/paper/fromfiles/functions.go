package fromfiles

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/suites"
)

// A naming gives, by a paper's name for it, the problem that a function is: "yao23/f6-smooth" for
// "f6". The other functions go by our names.
type naming map[string]string

func (n naming) names() []string { return slices.Sorted(maps.Keys(n)) }

func (n naming) problems() []string {
	return lists.Each(n.names(), func(name string) string { return n[name] })
}

// find returns the name that the table gives a problem, if it does.
func (n naming) find(p suites.Problem) (name string, found bool) {
	for _, name := range n.names() {
		if strings.EqualFold(n[name], p.Name()) {
			return name, true
		}
	}
	return "", false
}

// of returns the paper's name for a problem.
func (n naming) of(p suites.Problem) string {
	if name, found := n.find(p); found {
		return name
	}
	return p.ID
}

// displaces reports whether a problem's name has gone to another, and it has no new one.
func (n naming) displaces(p suites.Problem) bool {
	_, found := n.find(p)
	return !found && containsFold(n.names(), p.ID)
}

// check asks that each name has found a problem of its own among the cells.
func (n naming) check(cells []harness.Cell) error {
	if len(lists.Distinct(n.names(), strings.ToLower)) < len(n) {
		return usage.Errorf("[paper.functions]: two names differ only in letter case")
	}
	found := lists.Distinct(cells, func(c harness.Cell) string { return n.of(c.Problem) })
	for _, name := range n.names() {
		if !slices.Contains(found, name) {
			return usage.Errorf("[paper.functions]: %s = %q must name one function, which has no "+
				"other name there", name, n[name])
		}
	}
	return nil
}

// sentence tells a reader which functions are not the ones that their names suggest.
func (n naming) sentence() string {
	const mostListed = 4
	switch {
	case len(n) == 0:
		return ""
	case len(n) > mostListed:
		return fmt.Sprintf("The study file matches %d of the paper's functions to ours.", len(n))
	}
	pairs := lists.Each(n.names(), func(name string) string { return name + " as " + n[name] })
	return "We run the paper's " + words.List(pairs) + "."
}

func containsFold(names []string, name string) bool {
	return slices.ContainsFunc(names, func(n string) bool { return strings.EqualFold(n, name) })
}
