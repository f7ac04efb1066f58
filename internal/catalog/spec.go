package catalog

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// parameters hands the KEY=VALUE pairs of a SPEC to an algorithm's builder. Asking for a key
// declares it, so the builder is also the list of valid keys and defaults.
type parameters struct {
	given    map[string]string
	declared []parameter
	err      error  // the first bad value
	hint     string // for a key that is unknown only because of another's value
}

type parameter struct{ key, fallback, value string }

func parseParameters(list string) (*parameters, error) {
	p := &parameters{given: map[string]string{}}
	if strings.TrimSpace(list) == "" {
		return p, nil
	}
	for pair := range strings.SplitSeq(list, ",") {
		key, value, found := strings.Cut(strings.ToLower(pair), "=")
		key = strings.TrimSpace(key)
		value = strings.TrimSpace(value)
		if !found || key == "" || value == "" {
			return nil, usage.Errorf("%q is not KEY=VALUE", pair)
		}
		if _, twice := p.given[key]; twice {
			return nil, usage.Errorf("%s is set twice", key)
		}
		p.given[key] = value
	}
	return p, nil
}

func (p *parameters) declare(key, fallback, value string) {
	p.declared = append(p.declared, parameter{key: key, fallback: fallback, value: value})
}

// fail keeps the first error, so that a builder need not check after each parameter.
func (p *parameters) fail(err error) { p.err = cmp.Or(p.err, err) }

func (p *parameters) number(key string, fallback float64) float64 {
	value := fallback
	if text, ok := p.given[key]; ok {
		var err error
		value, err = strconv.ParseFloat(text, 64)
		if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
			p.fail(usage.Errorf("%s takes a number, not %q", key, text))
		}
	}
	format := func(v float64) string { return strconv.FormatFloat(v, 'g', -1, 64) }
	p.declare(key, format(fallback), format(value))
	return value
}

func (p *parameters) integer(key string, fallback int) int {
	value := fallback
	if text, ok := p.given[key]; ok {
		var err error
		value, err = strconv.Atoi(text)
		if err != nil {
			p.fail(usage.Errorf("%s takes a whole number, not %q", key, text))
		}
	}
	p.declare(key, strconv.Itoa(fallback), strconv.Itoa(value))
	return value
}

func choose[T any](p *parameters, key, fallback string, choices map[string]T) T {
	names := slices.Sorted(maps.Keys(choices))
	name, err := usage.PickName(key, cmp.Or(p.given[key], fallback), names)
	p.fail(err)
	p.declare(key, fallback, name)
	return choices[name]
}

// toggle is a choice between the names of false and true.
func (p *parameters) toggle(key string, fallback bool, off, on string) bool {
	fallbackName := off
	if fallback {
		fallbackName = on
	}
	return choose(p, key, fallbackName, map[string]bool{off: false, on: true})
}

// size is an integer that decides how much memory a run takes.
func (p *parameters) size(key string, fallback int) int {
	value := p.integer(key, fallback)
	if value > limits.Size {
		p.fail(usage.Errorf("%s is %d, beyond the limit of %d", key, value, limits.Size))
	}
	return value
}

func (p *parameters) share(key string, fallback float64) float64 {
	value := p.number(key, fallback)
	if !(value > 0 && value <= 1) {
		p.fail(usage.Errorf("%s takes a share above 0 and at most 1, not %v", key, value))
	}
	return value
}

// check reports an unknown key or a bad value, once the builder has asked for all that it takes.
func (p *parameters) check() error {
	if p.err != nil {
		return p.err
	}
	var known []string
	for _, declared := range p.declared {
		known = append(known, declared.key)
	}
	for _, key := range slices.Sorted(maps.Keys(p.given)) {
		if slices.Contains(known, key) {
			continue
		}
		if p.hint != "" && (key == "jr" || key == "embedding") {
			return usage.Errorf("%s: %s", key, p.hint)
		}
		return usage.Unknown("parameter", key, known)
	}
	return nil
}

// canonical leaves defaults out, so that giving an algorithm a new parameter changes no seed.
func (p *parameters) canonical(name string) string {
	var changed []string
	for _, declared := range p.declared {
		if declared.value != declared.fallback {
			changed = append(changed, declared.key+"="+declared.value)
		}
	}
	if changed == nil {
		return name
	}
	slices.Sort(changed)
	return name + ":" + strings.Join(changed, ",")
}

func (p *parameters) defaults() (pairs []string) {
	for _, declared := range p.declared {
		pairs = append(pairs, declared.key+"="+declared.fallback)
	}
	return pairs
}
