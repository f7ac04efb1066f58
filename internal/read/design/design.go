// Package design says what a paper runs, and turns a user's flags into a choice from that. It is to
// a paper what package study is to `antipode run`.
package design

import (
	"cmp"
	"maps"
	"slices"

	"github.com/antipode-bench/antipode/harness"
)

// A Design is the experiment of a paper.
type Design struct {
	Name string // as typed, such as "xu2019"
	// Source is the name of its study file in a command, if it came from one, and Seed the one that
	// the file sets.
	Source string
	Seed   uint64

	Runs      int // of each cell, in the paper
	QuickRuns int
	Functions []string
	// SuiteOf names the suite that one of the Functions belongs to.
	SuiteOf  func(function string) string
	Readings []Reading
	// Presets are named sets of readings, chosen with --reading preset=NAME.
	Presets map[string]map[string]string

	Plan func(Options) ([]harness.Cell, error)
}

// AllIn returns the SuiteOf of a paper that uses one suite.
func AllIn(suite string) func(string) string {
	return func(string) string { return suite }
}

// A Reading is a point that the paper leaves open.
type Reading struct {
	Key      string
	Question string
	Choices  []string // the default first
	Basis    string   // why the default is the default
	Fitted   bool     // the default was chosen by its fit to the tables that it is now tested on
}

// PresetKey is the reading that stands for a set of others.
const PresetKey = "preset"

func (d *Design) fullName(function string) string { return d.SuiteOf(function) + "/" + function }

// WithDefaults gives the readings that options lack their defaults. A stored plan lacks any that
// were added since.
func (d *Design) WithDefaults(o Options) Options {
	readings := map[string]string{}
	for _, reading := range d.Readings {
		readings[reading.Key] = cmp.Or(o.Readings[reading.Key], reading.Choices[0])
	}
	o.Readings = readings
	return o
}

func (d *Design) defaultRuns(quick bool) int {
	if quick {
		return d.QuickRuns
	}
	return d.Runs
}

// Choices maps each key that --reading takes to its values.
func (d *Design) Choices() map[string][]string {
	choices := map[string][]string{}
	for _, reading := range d.Readings {
		choices[reading.Key] = reading.Choices
	}
	if len(d.Presets) > 0 {
		choices[PresetKey] = slices.Sorted(maps.Keys(d.Presets))
	}
	return choices
}
