package measure

import (
	"math"
	"slices"
	"sort"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/stats"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

// Results are cells with the runs that exist of them. Without the runs they are the outline of a plan, which the
// store keeps as JSON, so that reports need neither the optimisers nor the problems' data.
type Results struct {
	Seed  uint64 `json:"seed"`
	Cells []Cell `json:"cells"`
}

// A Case is what several algorithms are compared on.
type Case struct {
	Problem string `json:"problem"`
	Dim     int    `json:"dim"` // 0 if it is not known
	Setting string `json:"setting,omitempty"`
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
	// FixedDim says that the dimension comes with the function, so that its suite is ranked as a whole.
	FixedDim bool `json:"fixed_dim,omitempty"`
	// Unranked keeps a diagnostic variant or a control out of the ranks.
	Unranked bool `json:"unranked,omitempty"`

	// Floor is the error below which a run counts as solved. It is no part of a run's identity.
	Floor float64 `json:"-"`

	Records []harness.Record `json:"-"`
	// Summary stands in for Records where a file has only statistics, by the names that Statistic takes.
	Summary map[string]float64 `json:"-"`
}

// Outline describes a plan's cells.
func Outline(plan harness.Plan) Results {
	r := Results{Seed: plan.Seed}
	for _, c := range plan.Cells {
		p := c.Problem
		r.Cells = append(r.Cells, Cell{
			Case: Case{p.Name(), p.Dim(), c.Setting}, Digest: c.Key(plan.Seed), Algorithm: c.Algorithm.Label, Spec: c.Algorithm.Spec,
			Function: p.ID, Instance: p.Instance, Runs: c.Runs, Budget: c.Protocol.Budget, Target: c.Protocol.Target,
			FixedDim: p.FixedDim, Unranked: p.Variant,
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

// Totals returns the number of runs that were planned and that exist, and the evaluations that these spent.
func (r Results) Totals() (planned, runs, evaluations int) {
	for _, cell := range r.Cells {
		planned, runs = planned+cell.Runs, runs+len(cell.Records)
		for _, record := range cell.Records {
			evaluations += record.Evaluations
		}
	}
	return planned, runs, evaluations
}

// Key returns the cell's name in a paper's tables.
func (c Cell) Key() Key { return Key{c.Function, c.Algorithm, c.Setting} }

// OnStandIn reports whether the cell was run on generated data in place of the official ones.
func (c Cell) OnStandIn() bool { return c.Instance == cec2013.StandIn }

// Errors returns the final error of each run, with 0 for one that reached its target or the floor.
func (c Cell) Errors() []float64 { return lists.Each(c.Records, c.countedError) }

// Statistics are the names that Statistic takes.
var Statistics = []string{"mean", "sd", "median", "best", "worst"}

// Statistic returns one of the Statistics of the final errors, or NaN if it has none.
func (c Cell) Statistic(name string) float64 {
	if value, printed := c.Summary[name]; printed {
		return value
	}
	switch name {
	case "mean":
		return OrNaN(stats.Mean(c.Errors()))
	case "sd":
		return OrNaN(stats.SD(c.Errors()))
	}
	return OrNaN(stats.Quantile(c.Errors(), map[string]float64{"best": 0, "median": 0.5, "worst": 1}[name]))
}

// FinalError is the PerRun of most metrics.
func FinalError(r harness.Record) float64 { return r.Error }

// Evaluations is the PerRun of a run's cost.
func Evaluations(r harness.Record) float64 { return float64(r.Evaluations) }

// Success is the PerRun of a success rate.
func Success(r harness.Record) float64 { return Indicator(r.Success) }

// ErrorAt returns the PerRun of the least error after so many evaluations. A run that has ended keeps its last;
// before its first point there is none.
func ErrorAt(evaluations int) func(harness.Record) float64 {
	return func(r harness.Record) float64 {
		trace := r.Series[optim.Convergence]
		after := sort.Search(len(trace), func(i int) bool { return trace[i].Evaluations > evaluations })
		if after == 0 {
			return math.NaN()
		}
		return trace[after-1].Value
	}
}

// CaseOf returns a cell's case.
func CaseOf(c Cell) Case { return c.Case }

// AlgorithmOf returns a cell's algorithm.
func AlgorithmOf(c Cell) string { return c.Algorithm }
