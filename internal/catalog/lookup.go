package catalog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/optim/external"
)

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
	entry, err := usage.Pick("algorithm", strings.TrimSpace(name), algorithms, func(a algorithm) string { return a.about().Name })
	if err != nil {
		return harness.Algorithm{}, err
	}
	given, err := parseParameters(list)
	if err != nil {
		return harness.Algorithm{}, fmt.Errorf("algorithm %q: %w", spec, err)
	}
	built := entry.optimizer(given)
	if err := given.check(); err != nil {
		return harness.Algorithm{}, fmt.Errorf("algorithm %q: %w", spec, err)
	}
	if settings, ok := built.(interface{ Validate() error }); ok { // so that no run starts with bad ones
		if err := settings.Validate(); err != nil {
			return harness.Algorithm{}, usage.Errorf("algorithm %q: %w", spec, err)
		}
	}
	return harness.Algorithm{Label: label, Spec: given.canonical(entry.about().Name), Optimizer: built}, nil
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

// Algorithms describes every algorithm.
func Algorithms() (infos []AlgorithmInfo) {
	for _, entry := range algorithms {
		var none parameters
		entry.optimizer(&none)
		info := entry.about()
		info.Defaults = none.defaults()
		infos = append(infos, info)
	}
	return infos
}

// CheckMemory refuses an algorithm that could come to hold too many coordinates in one run.
func CheckMemory(a harness.Algorithm, dim, budget int) error {
	name, _, _ := strings.Cut(a.Spec, ":")
	points := 1 // all that we hold of an outside program's
	for _, entry := range algorithms {
		if entry.about().Name == name {
			points = entry.pointsHeld(a.Optimizer, dim, budget)
		}
	}
	if err := limits.Check(points*dim, limits.Coordinates, "coordinates"); err != nil {
		return fmt.Errorf("at D = %d, %s would hold up to %w", dim, a.Label, err)
	}
	return nil
}
