package design_test

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/testkit"
)

var first = &design.Design{
	Name:      "first",
	Runs:      50,
	QuickRuns: 5,
	Functions: []string{"F1", "F2"},
	SuiteOf:   design.AllIn("old"),
	Readings: []design.Reading{
		{Key: "bounds", Choices: []string{"clamp", "wrap"}},
		{Key: "ties", Choices: []string{"trial", "parent"}},
	},
	Presets: map[string]map[string]string{"literal": {"bounds": "wrap", "ties": "parent"}},
}

var second = &design.Design{
	Name:      "second",
	Source:    "second.toml",
	Seed:      9,
	Runs:      30,
	QuickRuns: 3,
	Functions: []string{"f1"},
	SuiteOf:   design.AllIn("new"),
	Readings:  []design.Reading{{Key: "bounds", Choices: []string{"clamp", "redraw"}}},
}

// A selection shows in the command that would make it.
func TestResolve(t *testing.T) {
	for _, c := range []struct {
		request design.Request
		want    string
	}{
		{design.Request{Seed: 4, OwnSeed: true}, "first --seed 4 | second.toml --seed 9"},
		{
			design.Request{Quick: true, Runs: 5},
			"first --seed 0 --quick | second.toml --seed 0 --quick --runs 5",
		},
		{design.Request{Functions: []string{"f2"}}, "first --seed 0 --functions F2"},
		{design.Request{Functions: []string{"new/F1"}}, "second.toml --seed 0 --functions f1"},
		{
			design.Request{Readings: []string{"Bounds=redraw"}},
			"first --seed 0 | second.toml --seed 0 --reading bounds=redraw",
		},
		{
			design.Request{Readings: []string{"preset=literal", "ties=trial"}},
			"first --seed 0 --reading bounds=wrap | second.toml --seed 0",
		},
	} {
		var commands []string
		for _, s := range testkit.Must(c.request.Resolve(first, second)) {
			commands = append(commands, strings.TrimPrefix(s.Command(), "antipode reproduce "))
		}
		if got := strings.Join(commands, " | "); got != c.want {
			t.Errorf("%+v: %q, want %q", c.request, got, c.want)
		}
	}
}

func TestWhatSuitsNoPaperIsRefused(t *testing.T) {
	for want, request := range map[string]design.Request{
		`unknown function "new/f2"`:       {Functions: []string{"new/f2"}},
		`unknown reading "size"`:          {Readings: []string{"size=3"}},
		`for first: unknown value "stop"`: {Readings: []string{"bounds=stop"}},
		"it takes KEY=VALUE":              {Readings: []string{"bounds"}},
	} {
		_, err := request.Resolve(first, second)
		if !usage.IsMistake(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want a mistake with %q", err, want)
		}
	}
}
