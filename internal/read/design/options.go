package design

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
)

// DefaultSeed is the master seed when none is given.
const DefaultSeed = 1

// Options are all that determines one paper's plan. The store keeps them as JSON.
type Options struct {
	Seed      uint64            `json:"seed"`
	Runs      int               `json:"runs"`
	Quick     bool              `json:"quick,omitempty"`
	Functions []string          `json:"functions,omitempty"` // none means all
	Readings  map[string]string `json:"readings"`            // every one, defaults too

	Data *catalog.Data `json:"-"`
}

// Includes reports whether a function is to be run.
func (o Options) Includes(function string) bool {
	return o.Functions == nil || slices.Contains(o.Functions, function)
}

// Parameters returns the named readings as the parameters of a SPEC, each after a comma.
func (o Options) Parameters(keys ...string) (list string) {
	for _, key := range keys {
		list += "," + key + "=" + o.Readings[key]
	}
	return list
}

// A Selection is a design with its options.
type Selection struct {
	Design  *Design
	Options Options
}

// Plan returns the runs that the selection calls for.
func (s Selection) Plan() (harness.Plan, error) {
	cells, err := s.Design.Plan(s.Options)
	if err != nil {
		return harness.Plan{}, err
	}
	plan := harness.Plan{Seed: s.Options.Seed, Cells: cells}
	if err := limits.Check(plan.Runs(), limits.PlannedRuns, "runs in all"); err != nil {
		return harness.Plan{}, fmt.Errorf("%s would have %w", s.Design.Name, err)
	}
	return plan, nil
}

// ChangedReadings lists, as KEY=VALUE, the readings that are not at their default.
func (s Selection) ChangedReadings() (pairs []string) {
	for _, reading := range s.Design.Readings {
		if value := s.Options.Readings[reading.Key]; value != reading.Choices[0] {
			pairs = append(pairs, reading.Key+"="+value)
		}
	}
	return pairs
}

// Command returns the command line that makes this selection.
func (s Selection) Command() string {
	o := s.Options
	paper := cmp.Or(s.Design.Source, s.Design.Name)
	command := fmt.Sprintf("antipode reproduce %s --seed %d", paper, o.Seed)
	if o.Quick {
		command += " --quick"
	}
	if o.Runs != s.Design.defaultRuns(o.Quick) {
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
