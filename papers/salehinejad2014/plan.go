package salehinejad2014

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	evolution "github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

const (
	de    = "de"
	ode   = "ode"
	odeII = "ode-ii"
	// Our additions: every Type-II point evaluated before selection, and interpolation without Type-II opposition.
	paid    = "ode-ii-paid"
	control = "control"

	dim            = 2
	setting        = "dim=2"
	populationSize = 50
	budget         = 10000 * dim
)

var (
	algorithms = []string{de, ode, odeII}
	titles     = map[string]string{de: "DE", ode: "ODE", odeII: "ODE-II", paid: "ODE-II, all paid", control: "control"}
	functions  = catalog.FunctionIDs(cec2013.Suite)
	// plotted are the functions of Fig. 3.
	plotted = []string{"f4", "f8", "f23"}
	sources = []string{evolution.SurvivorsDE, evolution.SurvivorsTypeI, evolution.SurvivorsTypeII}
)

func plan(o design.Options) (cells []harness.Cell, err error) {
	problems, err := catalog.Problems(cec2013.Suite, dim, o.Data)
	if err != nil {
		return nil, err
	}
	base := fmt.Sprintf(":np=%d,f=0.5,cr=0.9,ties=trial,stop-after=pass", populationSize) + o.Parameters("forced", "bounds", "update")
	typeII := odeII + base + ",jr=0.3" + o.Parameters("span", "table")
	rivals, err := catalog.AlgorithmList(
		de+"="+de+base,
		ode+"="+ode+base+",jr=0.3"+o.Parameters("span", "jump"),
		odeII+"="+typeII+o.Parameters("evaluate", "target"),
		paid+"="+typeII+",evaluate=all"+o.Parameters("target"),
		control+"="+typeII+",target=own"+o.Parameters("evaluate"),
	)
	if err != nil {
		return nil, err
	}
	for _, p := range lists.Where(problems, func(p suites.Problem) bool { return o.Includes(p.ID) }) {
		for _, algorithm := range rivals {
			protocol := optim.Protocol{Budget: budget, Target: verdict.Floor, FinishSweep: true}
			if slices.Contains(plotted, p.ID) {
				protocol.Watch = []string{optim.Convergence}
			}
			if p.ID == "f8" && algorithm.Label == odeII {
				protocol.Watch = slices.Concat(protocol.Watch, sources, []string{evolution.Generation})
			}
			cells = append(cells, harness.Cell{Algorithm: algorithm, Problem: p, Setting: setting, Protocol: protocol, Runs: o.Runs})
		}
	}
	return cells, nil
}

// The metrics of a cell.
const (
	nfc        vocab.Metric = "nfc"
	sr                      = vocab.SuccessRate
	closer     vocab.Metric = "p_closer"
	earlyError vocab.Metric = "early error"
	lastError  vocab.Metric = "last error"
	early                   = " early"
	late                    = " late"

	earlyEvaluations = 1000
	lastEarly        = 5 // generations
	firstLate        = 20
)

func metrics(o design.Options) map[vocab.Metric]measure.Formula {
	evaluations := recorded.Evaluations
	if o.Readings["table-start"] == "uncounted" {
		evaluations = func(r harness.Record) float64 { return float64(r.Evaluations - r.Tallies[evolution.TableStart]) }
	}
	all := map[vocab.Metric]measure.Formula{
		nfc:        {PerRun: evaluations, FailureCost: budget},
		sr:         {PerRun: recorded.Success},
		closer:     {PerRun: recorded.FinalError},
		earlyError: {PerRun: recorded.ErrorAt(earlyEvaluations)},
		lastError:  {PerRun: func(r harness.Record) float64 { return max(r.Error, verdict.Floor) }},
	}
	if o.Readings["failed"] == "left-out" {
		all[nfc] = measure.OverSuccesses(evaluations)
	}
	for _, source := range sources {
		all[survivorsOf(source, early)] = measure.Formula{PerRun: survivors(source, 1, lastEarly)}
		all[survivorsOf(source, late)] = measure.Formula{PerRun: survivors(source, firstLate, math.MaxInt)}
	}
	return all
}

// survivorsOf names the metric of the survivors from one source, early or late.
func survivorsOf(source, period string) vocab.Metric { return vocab.Metric(source + period) }

// survivors is a run's mean number of survivors from one source, over its jumps in some generations.
func survivors(source string, first, last int) func(harness.Record) float64 {
	return func(r harness.Record) float64 {
		var counts []float64
		for i, step := range r.Series[evolution.Generation] {
			if generation := int(step.Value); generation >= first && generation <= last {
				counts = append(counts, r.Series[source][i].Value)
			}
		}
		return measure.MeanOfDefined(counts)
	}
}
