// Package catalog turns the names that users type into algorithms and problems.
package catalog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/anneal"
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/optim/external"
	"github.com/antipode-bench/antipode/optim/harmony"
	"github.com/antipode-bench/antipode/optim/random"
	"github.com/antipode-bench/antipode/optim/shade"
)

type algorithm struct {
	name, summary string
	build         func(*parameters) optim.Optimizer
}

var algorithms = []algorithm{
	{"de", "differential evolution, rand/1/bin", evolution(de.Classic, "none", "pooled")},
	{"ode", "opposition-based DE", evolution(jumping(de.ODE, 0.3), "min-max", "pooled")},
	{"qode", "quasi-oppositional DE", evolution(jumping(de.QODE, 0.05), "quasi", "pooled")},
	{"ode-ind", "ODE in which an opposite meets only its own member", evolution(jumping(de.ODEInd, 0.05), "min-max", "one-to-one")},
	{"ode-ii", "ODE with opposite values too (Type-II)", typeII},
	{"jde", "self-adaptive DE", evolution(de.JDE, "none", "pooled")},
	{"gojde", "jDE with generalised opposition", evolution(de.GOjDE, "generalised", "pooled")},
	{"eojde", "jDE with elite opposition", evolution(de.EOjDE, "elite", "pooled")},
	{"shade", "success-history based adaptive DE", successHistory(shade.Original)},
	{"lshade", "SHADE with a shrinking population; np=0 means 18·D", successHistory(shade.Linear)},
	{"cmaes", "CMA-ES with restarts (IPOP); lambda=0 means 4 + 3·ln D", covarianceAdaptation},
	{"random", "uniform random search", func(*parameters) optim.Optimizer { return random.Search{} }},
	{"sa", "simulated annealing", annealer(anneal.SA, "none")},
	{"osa", "annealing with an opposite second neighbour", annealer(anneal.OSA, "mirrored")},
	{"rsa", "annealing with a random second neighbour", annealer(anneal.RSA, "fresh")},
	{"hs", "harmony search", harmonySearch(harmony.HS, "none")},
	{"ohs", "opposition-based harmony search", harmonySearch(harmony.OHS, "min-max")},
	{"iohs", "harmony search with an inner opposition-based search", harmonySearch(harmony.IOHS, "none")},
}

func jumping(preset func(float64) de.DE, rate float64) func() de.DE {
	return func() de.DE { return preset(rate) }
}

// Algorithm builds the algorithm that a SPEC such as "ode:jr=0.3,np=50" names. An "=" before any ":" sets a label;
// otherwise the SPEC is its own.
func Algorithm(spec string) (harness.Algorithm, error) {
	label := spec
	head, _, _ := strings.Cut(spec, ":")
	if cut := strings.LastIndex(head, "="); cut >= 0 { // the last, so that a label may hold one too
		if label, spec = strings.TrimSpace(spec[:cut]), spec[cut+1:]; label == "" {
			return harness.Algorithm{}, usage.Errorf("algorithm %q: the label before \"=\" is empty", "="+spec)
		}
	}
	if err := limits.Check(len(label), limits.Field, "bytes"); err != nil {
		return harness.Algorithm{}, fmt.Errorf("the name %.40q has %w", label, err)
	}
	name, list, _ := strings.Cut(spec, ":")
	if strings.EqualFold(strings.TrimSpace(name), "exec") {
		program := &external.Program{Command: strings.TrimSpace(list)}
		if err := program.Validate(); err != nil {
			return harness.Algorithm{}, usage.Errorf("%w", err)
		}
		return harness.Algorithm{Label: label, Spec: "exec:" + program.Command, Optimizer: program}, nil
	}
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
	if settings, ok := built.(interface{ Validate() error }); ok { // so that no run starts with bad ones
		if err := settings.Validate(); err != nil {
			return harness.Algorithm{}, usage.Errorf("algorithm %q: %w", spec, err)
		}
	}
	return harness.Algorithm{Label: label, Spec: given.canonical(entry.name), Optimizer: built}, nil
}

// AlgorithmList builds the algorithm of each SPEC. Their labels must differ.
func AlgorithmList(specs ...string) (list []harness.Algorithm, err error) {
	if err := limits.Check(len(specs), limits.Algorithms, "algorithms"); err != nil {
		return nil, err
	}
	for _, spec := range specs {
		built, err := Algorithm(spec)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(list, func(a harness.Algorithm) bool { return a.Label == built.Label }) {
			return nil, usage.Errorf("two algorithms are called %q; give one a label, as in mine=%s", built.Label, built.Spec)
		}
		list = append(list, built)
	}
	return list, nil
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
