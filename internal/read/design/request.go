package design

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
)

// A Request is what a user asked for, of one paper or several.
type Request struct {
	Seed      uint64
	Runs      int // 0 for the paper's own
	Quick     bool
	Functions []string
	Readings  []string // KEY=VALUE
	Data      *catalog.Data
	// OwnSeed lets a paper from a study file keep that file's seed.
	OwnSeed bool
}

// Resolve applies a request to papers. A function or reading applies to the papers that have it,
// and must suit at least one. A paper that has none of the named functions is left out.
func (r Request) Resolve(papers ...*Design) (selections []Selection, err error) {
	wanted, err := pickFunctions(r.Functions, papers)
	if err != nil {
		return nil, fmt.Errorf("--functions: %w", err)
	}
	for _, p := range papers {
		o := Options{
			Seed:  r.Seed,
			Runs:  cmp.Or(r.Runs, p.defaultRuns(r.Quick)),
			Quick: r.Quick,
			Data:  r.Data,
		}
		if r.OwnSeed && p.Source != "" {
			o.Seed = p.Seed
		}
		for _, name := range p.Functions {
			if wanted[strings.ToLower(name)] || wanted[strings.ToLower(p.fullName(name))] {
				o.Functions = append(o.Functions, name)
			}
		}
		if len(wanted) == 0 || o.Functions != nil {
			selections = append(selections, Selection{Design: p, Options: p.WithDefaults(o)})
		}
	}
	for _, pair := range r.Readings {
		if err := setReading(selections, pair); err != nil {
			return nil, fmt.Errorf("--reading %s: %w", pair, err)
		}
	}
	return selections, nil
}

// pickFunctions checks that some paper has each name, and returns the names in lower case. A name
// with a suite, such as cec2013/f1, stands for that suite's function alone.
func pickFunctions(names []string, papers []*Design) (map[string]bool, error) {
	wanted := map[string]bool{}
	for _, name := range names {
		name = strings.TrimSpace(name)
		var known []string
		for _, p := range papers {
			if strings.Contains(name, "/") {
				known = append(known, lists.Each(p.Functions, p.fullName)...)
			} else {
				known = append(known, p.Functions...)
			}
		}
		if _, err := usage.PickName("function", name, known); err != nil {
			return nil, err
		}
		wanted[strings.ToLower(name)] = true
	}
	return wanted, nil
}

// setReading gives a KEY=VALUE to each selection that takes it. It fails only if none does.
func setReading(selections []Selection, pair string) error {
	key, value, found := strings.Cut(pair, "=")
	if !found {
		return usage.Errorf("it takes KEY=VALUE; `antipode list readings` shows them")
	}
	known := map[string]bool{}
	taken := false
	var refusal error
	for _, s := range selections {
		choices := s.Design.Choices()
		for k := range choices {
			known[k] = true
			if strings.EqualFold(k, key) {
				key = k
			}
		}
		if choices[key] == nil {
			continue
		}
		value, err := usage.PickName("value", value, choices[key])
		if err != nil {
			refusal = cmp.Or(refusal, fmt.Errorf("for %s: %w", s.Design.Name, err))
			continue
		}
		taken = true
		if key == PresetKey {
			maps.Copy(s.Options.Readings, s.Design.Presets[value])
		} else {
			s.Options.Readings[key] = value
		}
	}
	if !known[key] {
		return usage.Unknown("reading", key, slices.Sorted(maps.Keys(known)))
	}
	if !taken {
		return refusal
	}
	return nil
}
