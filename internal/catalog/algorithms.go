// Package catalog turns the names that users type into algorithms and problems.
package catalog

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/usage"
	"github.com/antipode-bench/antipode/optim"
)

// An optimizer can check its settings before any run starts.
type optimizer interface {
	optim.Optimizer
	Validate() error
}

type algorithm struct {
	name, summary string
	build         func(*parameters) optimizer
}

var algorithms = []algorithm{
	{"de", "differential evolution, rand/1/bin", evolution(nil)},
	{"ode", "opposition-based DE", evolution(&opposing{"min-max", "pooled", 0.3})},
	{"qode", "quasi-oppositional DE", evolution(&opposing{"quasi", "pooled", 0.05})},
	{"ode-ind", "ODE in which an opposite meets only its own member", evolution(&opposing{"min-max", "one-to-one", 0.05})},
}

// Algorithm builds the algorithm that a SPEC such as "ode:jr=0.3,np=50" names. Its label is the SPEC.
func Algorithm(spec string) (harness.Algorithm, error) {
	name, list, _ := strings.Cut(spec, ":")
	entry, err := usage.Pick("algorithm", strings.TrimSpace(name), algorithms, func(a algorithm) string { return a.name })
	if err != nil {
		return harness.Algorithm{}, err
	}
	given, err := parseParameters(list)
	if err != nil {
		return harness.Algorithm{}, fmt.Errorf("algorithm %q: %w", spec, err)
	}
	built := entry.build(given)
	if err := given.check(); err != nil {
		return harness.Algorithm{}, fmt.Errorf("algorithm %q: %w", spec, err)
	}
	if err := built.Validate(); err != nil {
		return harness.Algorithm{}, usage.Errorf("algorithm %q: %w", spec, err)
	}
	return harness.Algorithm{Label: spec, Spec: given.canonical(entry.name), Optimizer: built}, nil
}

// An AlgorithmInfo describes an algorithm for `antipode list`.
type AlgorithmInfo struct {
	Name, Summary string
	Defaults      []string // KEY=VALUE
}

// Algorithms describes every algorithm.
func Algorithms() (infos []AlgorithmInfo) {
	for _, entry := range algorithms {
		var none parameters
		entry.build(&none)
		infos = append(infos, AlgorithmInfo{entry.name, entry.summary, none.defaults()})
	}
	return infos
}
