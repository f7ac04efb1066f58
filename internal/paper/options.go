package paper

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/cecdata"
)

// DefaultSeed is the master seed when none is given.
const DefaultSeed = 1

// presetKey is the reading that stands for a set of others.
const presetKey = "preset"

// Options are all that determines one paper's plan. The store keeps them as JSON.
type Options struct {
	Seed      uint64            `json:"seed"`
	Runs      int               `json:"runs"`
	Quick     bool              `json:"quick,omitempty"`
	Functions []string          `json:"functions,omitempty"` // none means all
	Readings  map[string]string `json:"readings"`            // every one, defaults too

	Data *cecdata.Source `json:"-"`
}

// A Request is what a user asked for, of one paper or several.
type Request struct {
	Seed      uint64
	Runs      int // 0 for the paper's own
	Quick     bool
	Functions []string
	Readings  []string // KEY=VALUE
	Data      *cecdata.Source
	// OwnSeed lets a paper from a study file keep that file's seed.
	OwnSeed bool
}

// A Selection is a paper with its options.
type Selection struct {
	Paper   *Paper
	Options Options
}

// Resolve applies a request to papers. A function or reading applies to the papers that have it, and must suit
// at least one. A paper that has none of the named functions is left out.
func (r Request) Resolve(papers ...*Paper) (selections []Selection, err error) {
	wanted, err := pickFunctions(r.Functions, papers)
	if err != nil {
		return nil, fmt.Errorf("--functions: %w", err)
	}
	for _, p := range papers {
		o := Options{Seed: r.Seed, Runs: cmp.Or(r.Runs, p.defaultRuns(r.Quick)), Quick: r.Quick, Data: r.Data}
		if r.OwnSeed && p.Source != "" {
			o.Seed = p.Seed
		}
		for _, name := range p.Functions {
			if wanted[strings.ToLower(name)] || wanted[strings.ToLower(p.fullName(name))] {
				o.Functions = append(o.Functions, name)
			}
		}
		if len(wanted) == 0 || o.Functions != nil {
			selections = append(selections, Selection{p, p.WithDefaults(o)})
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
func pickFunctions(names []string, papers []*Paper) (map[string]bool, error) {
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

func (p *Paper) fullName(function string) string { return p.SuiteOf(function) + "/" + function }

// WithDefaults gives the readings that options lack their defaults. A stored plan lacks any that were added since.
func (p *Paper) WithDefaults(o Options) Options {
	readings := map[string]string{}
	for _, reading := range p.Readings {
		readings[reading.Key] = cmp.Or(o.Readings[reading.Key], reading.Choices[0])
	}
	o.Readings = readings
	return o
}

func (p *Paper) defaultRuns(quick bool) int {
	if quick {
		return p.QuickRuns
	}
	return p.Runs
}

// Choices maps each key that --reading takes to its values.
func (p *Paper) Choices() map[string][]string {
	choices := map[string][]string{}
	for _, reading := range p.Readings {
		choices[reading.Key] = reading.Choices
	}
	if len(p.Presets) > 0 {
		choices[presetKey] = slices.Sorted(maps.Keys(p.Presets))
	}
	return choices
}

func setReading(selections []Selection, pair string) error {
	key, value, found := strings.Cut(pair, "=")
	if !found {
		return usage.Errorf("it takes KEY=VALUE; `antipode list readings` shows them")
	}
	known, taken := map[string]bool{}, false
	var refusal error
	for _, s := range selections {
		choices := s.Paper.Choices()
		for k := range choices {
			if known[k] = true; strings.EqualFold(k, key) {
				key = k
			}
		}
		if choices[key] == nil {
			continue
		}
		value, err := usage.PickName("value", value, choices[key])
		if err != nil {
			refusal = cmp.Or(refusal, fmt.Errorf("for %s: %w", s.Paper.Name, err))
			continue
		}
		if taken = true; key == presetKey {
			maps.Copy(s.Options.Readings, s.Paper.Presets[value])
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

// Includes reports whether a function is to be run.
func (o Options) Includes(function string) bool {
	return o.Functions == nil || slices.Contains(o.Functions, function)
}

// ChangedReadings lists, as KEY=VALUE, the readings that are not at their default.
func (s Selection) ChangedReadings() (pairs []string) {
	for _, reading := range s.Paper.Readings {
		if value := s.Options.Readings[reading.Key]; value != reading.Choices[0] {
			pairs = append(pairs, reading.Key+"="+value)
		}
	}
	return pairs
}

// Command returns the command line that makes this selection.
func (s Selection) Command() string {
	o := s.Options
	command := fmt.Sprintf("antipode reproduce %s --seed %d", cmp.Or(s.Paper.Source, s.Paper.Name), o.Seed)
	if o.Quick {
		command += " --quick"
	}
	if o.Runs != s.Paper.defaultRuns(o.Quick) {
		command += fmt.Sprint(" --runs ", o.Runs)
	}
	if o.Functions != nil {
		command += " --functions " + strings.Join(o.Functions, ",")
	}
	for _, pair := range s.ChangedReadings() {
		command += " --reading " + words.Shell(pair)
	}
	return command
}

// Parameters returns the named readings as the parameters of a SPEC, each after a comma.
func (o Options) Parameters(keys ...string) (list string) {
	for _, key := range keys {
		list += "," + key + "=" + o.Readings[key]
	}
	return list
}
