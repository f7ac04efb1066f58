package catalog

import (
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/suites"
)

// Instances describes a suite that has many numbered instances of each function.
type Instances struct {
	Default []int // that runs go through in turn
	// Problem returns the function whose ID is "f" and k.
	Problem func(k, dim, instance int) (suites.Problem, error)
}

// InInstance returns a problem of the catalog in another of its instances.
func InInstance(p suites.Problem, instance int) (suites.Problem, error) {
	instances := SuiteOf(p.Name()).Instances
	k, err := strconv.Atoi(strings.TrimPrefix(p.ID, "f"))
	if instances == nil || err != nil {
		return p, usage.Errorf("--instance: %s has no numbered instances", p.Name())
	}
	return instances.Problem(k, p.Dim(), instance)
}
