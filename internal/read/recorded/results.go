// Package recorded holds results in one form, whether a plan made them or a file did.
package recorded

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// Results are cells with the runs that exist of them. Without the runs they are the outline of a
// plan, which the store keeps as JSON, so that reports need neither the optimisers nor the
// problems' data.
type Results struct {
	Seed  uint64 `json:"seed"`
	Cells []Cell `json:"cells"`
	// Better is vocab.Higher if all values are such as accuracy. They keep their sign.
	Better vocab.Direction `json:"better,omitempty"`
}

// A Key names a cell as a paper's tables do.
type Key struct {
	Function, Algorithm string
	Setting             vocab.Setting
}

// A Case is what several algorithms are compared on.
type Case struct {
	Problem string        `json:"problem"`
	Dim     int           `json:"dim"` // 0 if it is not known
	Setting vocab.Setting `json:"setting,omitempty"`
}

// A Cell is one algorithm in one case.
type Cell struct {
	Case
	Digest    string  `json:"key"` // harness.Cell.Key; empty for results made elsewhere
	Algorithm string  `json:"algorithm"`
	Spec      string  `json:"spec"`
	Function  string  `json:"function"`
	Instance  string  `json:"instance,omitempty"`
	Runs      int     `json:"runs"` // that were planned
	Budget    int     `json:"budget"`
	Target    float64 `json:"target,omitempty"`
	// Instances, if set, are those that the runs go through in turn.
	Instances []string `json:"instances,omitempty"`
	// FixedDim says that the dimension comes with the function, so that its suite is ranked as a
	// whole.
	FixedDim bool `json:"fixed_dim,omitempty"`
	// Unranked keeps a diagnostic variant or a control out of the ranks.
	Unranked bool `json:"unranked,omitempty"`

	// UnknownMinimum says that the errors are function values.
	UnknownMinimum bool `json:"unknown_minimum,omitempty"`
	// Own says that the problem is a user's own objective, and is named by its label.
	Own bool `json:"own,omitempty"`

	// Floor is the error below which a run counts as solved. It is no part of a run's identity.
	Floor float64 `json:"-"`
	// Better is the direction of the cell's case. Unless it is vocab.Higher, lower is better.
	Better vocab.Direction `json:"-"`

	Records []harness.Record `json:"-"`
	// Summary stands in for Records where a file has only statistics.
	Summary map[vocab.Metric]float64 `json:"-"`
}

// Outline describes a plan's cells.
func Outline(plan harness.Plan) Results {
	r := Results{Seed: plan.Seed}
	for _, c := range plan.Cells {
		p := c.Problem
		name := p.Name()
		_, objective := usercode.Parts(c)
		if objective != nil {
			name = objective.Label
		}
		if objective != nil && objective.Maximised {
			r.Better = vocab.Higher
		}
		r.Cells = append(r.Cells, Cell{
			Case: Case{Problem: name, Dim: p.Dim(), Setting: vocab.Setting(c.Setting)},

			Digest:         c.Key(plan.Seed),
			Algorithm:      c.Algorithm.Label,
			Spec:           c.Algorithm.Spec,
			Function:       p.ID,
			Instance:       p.Instance,
			Instances:      instancesOf(c),
			Runs:           c.Runs,
			Budget:         c.Protocol.Budget,
			Target:         c.Protocol.Target,
			FixedDim:       p.FixedDim,
			Unranked:       p.Variant,
			UnknownMinimum: p.UnknownMinimum,
			Own:            objective != nil,
		})
	}
	return r
}

// With returns the results with the records of each cell.
func (r Results) With(records [][]harness.Record) Results {
	r.Cells = slices.Clone(r.Cells)
	for i := range r.Cells {
		r.Cells[i].Records = records[i]
	}
	return r
}

// Totals returns the number of runs that were planned and that exist, and the evaluations that
// these spent.
func (r Results) Totals() (planned, runs, evaluations int) {
	for _, cell := range r.Cells {
		planned += cell.Runs
		runs += len(cell.Records)
		for _, record := range cell.Records {
			evaluations += record.Evaluations
		}
	}
	return planned, runs, evaluations
}

// Key returns the cell's name in a paper's tables.
func (c Cell) Key() Key {
	return Key{Function: c.Function, Algorithm: c.Algorithm, Setting: c.Setting}
}

// IsOurs reports whether Antipode made the cell's runs, so that its protocol is known.
func (c Cell) IsOurs() bool { return c.Digest != "" }

// AllOurs reports whether Antipode made the runs of all of some cells.
func AllOurs(cells []Cell) bool {
	return !slices.ContainsFunc(cells, func(c Cell) bool { return !c.IsOurs() })
}

// Suite returns the suite of the cell's problem, or the zero Suite if it has none.
func (c Cell) Suite() catalog.Suite { return catalog.SuiteOf(c.Problem) }

// SuiteNameOf returns the name of a cell's Suite.
func SuiteNameOf(c Cell) string { return c.Suite().Name }

// StandsInFor returns the data set in whose place the cell was run on generated data, or else nil.
func (c Cell) StandsInFor() *dataset.Set {
	if c.Instance != dataset.StandIn {
		return nil
	}
	return c.Suite().Data
}

// MissingData returns the data sets that some cell had a stand-in for.
func (r Results) MissingData() []*dataset.Set {
	sets := lists.Distinct(r.Cells, Cell.StandsInFor)
	return slices.DeleteFunc(sets, func(set *dataset.Set) bool { return set == nil })
}

// Errors returns the final error of each run, with 0 for one that reached its target or the floor.
func (c Cell) Errors() []float64 { return lists.Each(c.Records, c.countedError) }

// Statistic returns one of vocab.OfErrors, or NaN if it has none.
func (c Cell) Statistic(metric vocab.Metric) float64 {
	if value, printed := c.Summary[metric]; printed {
		return value
	}
	value, err := c.statistic(metric)
	if err != nil {
		return math.NaN()
	}
	return value
}

func (c Cell) statistic(metric vocab.Metric) (float64, error) {
	errors := c.Errors()
	best := 0.0 // as a quantile
	if c.Maximised() {
		best = 1
	}
	switch metric {
	case vocab.Mean:
		return stats.Mean(errors)
	case vocab.SD:
		return stats.SD(errors)
	case vocab.Best:
		return stats.Quantile(errors, best)
	case vocab.Worst:
		return stats.Quantile(errors, 1-best)
	}
	return stats.Median(errors)
}

// CaseOf returns a cell's case.
func CaseOf(c Cell) Case { return c.Case }

// AlgorithmOf returns a cell's algorithm.
func AlgorithmOf(c Cell) string { return c.Algorithm }

// RunColumns are the columns of runs.csv.
var RunColumns = []string{
	"algorithm", "problem", "dim", "setting", "run", "seed", "evaluations", "error", "success",
	"instance", "id",
}
