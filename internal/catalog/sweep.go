package catalog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
)

// Sweep returns the SPECs that one stands for: "de:f=0.3|0.5" gives "de:f=0.3" and "de:f=0.5", and
// several swept parameters give every combination. A label is followed by the swept values, as in
// "mine f=0.3".
func Sweep(typed string) (specs []string, err error) {
	label, spec, err := cutLabel(typed)
	if err != nil {
		return nil, err
	}
	head, list := splitSpec(spec)
	if !strings.Contains(list, "|") {
		return []string{typed}, nil
	}
	variants := []variant{{}}
	for _, pair := range usercode.Fields(list, ',') {
		variants, err = extend(variants, pair)
		if err != nil {
			return nil, fmt.Errorf("algorithm %.200q: %w", spec, err)
		}
	}
	for _, v := range variants {
		one := head + ":" + strings.Join(v.pairs, ",")
		if label != typed {
			// A colon would end the label.
			swept := strings.ReplaceAll(strings.Join(v.swept, ","), ":", ";")
			one = strings.TrimSpace(label+" "+swept) + "=" + one
		}
		specs = append(specs, one)
	}
	return specs, nil
}

// A variant is one combination of a sweep: all its KEY=VALUE pairs, and those that were swept.
type variant struct{ pairs, swept []string }

// extend returns each variant with each value of a further parameter.
func extend(variants []variant, pair string) (longer []variant, err error) {
	key, text, _ := strings.Cut(pair, "=")
	values := usercode.Fields(text, '|')
	if len(values) < 2 {
		for _, v := range variants {
			longer = append(longer, variant{slices.Concat(v.pairs, []string{pair}), v.swept})
		}
		return longer, nil
	}
	if err := limits.Check(len(variants)*len(values), limits.Algorithms, "algorithms"); err != nil {
		return nil, fmt.Errorf("the sweep makes %w", err)
	}
	for _, v := range variants {
		for _, value := range values {
			if strings.TrimSpace(value) == "" {
				return nil, usage.Errorf("the sweep of %s has an empty value", key)
			}
			one := []string{strings.TrimSpace(key) + "=" + strings.TrimSpace(value)}
			next := variant{slices.Concat(v.pairs, one), slices.Concat(v.swept, one)}
			longer = append(longer, next)
		}
	}
	return longer, nil
}

// splitSpec parts a SPEC from its list of parameters. A command has none, and its | is the shell's.
func splitSpec(spec string) (head, list string) {
	name, list, _ := strings.Cut(spec, ":")
	switch {
	case isExec(name):
		return spec, ""
	case usercode.IsLanguage(name):
		return usercode.Split(spec)
	}
	return name, list
}
