package judge

import (
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/published"
)

// An Outcome is a paper's numbers and claims, judged.
type Outcome struct {
	Tables     *Tables
	Experiment *measure.Experiment
	Findings   []Finding // one for each printed number, in the order of the published file
	Rulings    []Ruling

	findings          map[published.Address]*Finding
	rareRunsAreLikely bool
}

// Assess judges every printed number by an experiment, finished or not. Its caller fills in
// Rulings, by Rule.
func Assess(tables *Tables, experiment *measure.Experiment) *Outcome {
	o := &Outcome{
		Tables:     tables,
		Experiment: experiment,
		findings:   map[published.Address]*Finding{},
	}
	o.rareRunsAreLikely = o.couldRareRunsExplain()
	o.Findings = lists.Each(tables.Entries, o.Judge)
	for i, f := range o.Findings {
		o.findings[f.Address] = &o.Findings[i]
	}
	return o
}

// Find returns the finding at an address, or nil if the paper prints nothing there.
func (o *Outcome) Find(address published.Address) *Finding { return o.findings[address] }

// Counted returns the findings that meet a condition, with each number once however often it is
// printed.
func (o *Outcome) Counted(condition func(Finding) bool) (findings []Finding) {
	for _, f := range o.Findings {
		if f.Repeats == nil && condition(f) {
			findings = append(findings, f)
		}
	}
	return findings
}
