package catalog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/optim/external"
)

// Algorithm builds the algorithm that a SPEC such as "ode:jr=0.3,np=50" names. An "=" before any
// ":" sets a label; otherwise the SPEC is its own.
func Algorithm(typed string) (harness.Algorithm, error) {
	label, spec, err := cutLabel(typed)
	if err != nil {
		return harness.Algorithm{}, err
	}
	if err := limits.Check(len(label), limits.Field, "bytes"); err != nil {
		return harness.Algorithm{}, fmt.Errorf("the name %.40q has %w", label, err)
	}
	name, list, _ := strings.Cut(spec, ":")
	if isExec(name) {
		return outsideProgram(label, strings.TrimSpace(list))
	}
	if usercode.IsLanguage(name) {
		return outsideFunction(label, spec)
	}
	nameOf := func(a algorithm) string { return a.about().Name }
	entry, err := usage.Pick("algorithm", strings.TrimSpace(name), algorithms, nameOf)
	if err != nil {
		return harness.Algorithm{}, cmp.Or(AdviseOnCode(typed), err)
	}
	given, err := parseParameters(list)
	if err != nil {
		return harness.Algorithm{}, fmt.Errorf("algorithm %q: %w", spec, err)
	}
	built := entry.optimizer(given)
	if err := given.check(); err != nil {
		return harness.Algorithm{}, fmt.Errorf("algorithm %q: %w", spec, err)
	}
	// So that no run starts with bad settings.
	if settings, ok := built.(interface{ Validate() error }); ok {
		if err := settings.Validate(); err != nil {
			return harness.Algorithm{}, usage.Errorf("algorithm %q: %w", spec, err)
		}
	}
	canonical := given.canonical(nameOf(entry))
	return harness.Algorithm{Label: label, Spec: canonical, Optimizer: built}, nil
}

// cutLabel parts a SPEC from its label. Without one, the SPEC is both.
func cutLabel(typed string) (label, spec string, err error) {
	head, _, _ := strings.Cut(typed, ":")
	cut := strings.LastIndex(head, "=") // the last, so that a label may hold one too
	if cut < 0 {
		return typed, typed, nil
	}
	label = strings.TrimSpace(typed[:cut])
	if label == "" {
		return "", "", usage.Errorf("algorithm %q: the label before \"=\" is empty", typed[cut:])
	}
	return label, typed[cut+1:], nil
}

func isExec(name string) bool { return strings.EqualFold(strings.TrimSpace(name), "exec") }

func outsideFunction(label, spec string) (harness.Algorithm, error) {
	function, err := usercode.Parse(spec)
	if err != nil {
		return harness.Algorithm{}, fmt.Errorf("algorithm %q: %w", spec, err)
	}
	return harness.Algorithm{Label: label, Spec: function.Spec(), Optimizer: function}, nil
}

func outsideProgram(label, command string) (harness.Algorithm, error) {
	program := &external.Program{Command: command}
	if err := program.Validate(); err != nil {
		return harness.Algorithm{}, usage.Errorf("%w", err)
	}
	return harness.Algorithm{Label: label, Spec: "exec:" + command, Optimizer: program}, nil
}

// AlgorithmList builds the algorithm of each SPEC, or those of its Sweep. Their labels must differ.
func AlgorithmList(typed ...string) (list []harness.Algorithm, err error) {
	var specs []string
	for i, spec := range typed {
		swept, err := Sweep(spec)
		if err != nil {
			return nil, err
		}
		specs = append(specs, swept...)
		least := len(specs) + len(typed[i+1:])
		if err := limits.Check(least, limits.Algorithms, "algorithms"); err != nil {
			return nil, err
		}
	}
	for _, spec := range specs {
		built, err := Algorithm(spec)
		if err != nil {
			return nil, err
		}
		sameLabel := func(a harness.Algorithm) bool { return a.Label == built.Label }
		if slices.ContainsFunc(list, sameLabel) {
			return nil, usage.Errorf("two algorithms are called %q; "+
				"give one a label, as in mine=%s", built.Label, built.Spec)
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
