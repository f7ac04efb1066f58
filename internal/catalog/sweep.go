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
	type variant struct{ pairs, swept []string }
	variants := []variant{{}}
	for _, pair := range usercode.Fields(list, ',') {
		key, text, _ := strings.Cut(pair, "=")
		values := usercode.Fields(text, '|')
		if len(values) < 2 {
			for i := range variants {
				variants[i].pairs = append(variants[i].pairs, pair)
			}
			continue
		}
		if err := limits.Check(len(variants)*len(values), limits.Algorithms, "algorithms"); err != nil {
			return nil, fmt.Errorf("the sweep %.80q makes %w", typed, err)
		}
		var longer []variant
		for _, v := range variants {
			for _, value := range values {
				if strings.TrimSpace(value) == "" {
					return nil, usage.Errorf("algorithm %q: the sweep of %s has an empty value", spec, key)
				}
				one := []string{strings.TrimSpace(key) + "=" + strings.TrimSpace(value)}
				longer = append(longer, variant{slices.Concat(v.pairs, one), slices.Concat(v.swept, one)})
			}
		}
		variants = longer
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
