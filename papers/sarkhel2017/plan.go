package sarkhel2017

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/harmony"
)

const (
	hs   = "hs"
	ohs  = "ohs"
	iohs = "iohs"
	// matched is our control: OHS that improvises as IOHS does, so that the two differ in their opposition alone.
	matched = "ohs-matched"

	dim = 30
)

var (
	algorithms = []string{hs, ohs, matched, iohs}
	titles     = map[string]string{hs: "HS", ohs: "OHS", iohs: "IOHS", matched: "matched OHS"}
	functions  = catalog.FunctionIDs(harmony.Suite)
)

// An experiment is a kind of budget, and a place of the optimum.
type experiment struct {
	name                vocab.Setting
	title               string
	generations, budget int
	shift               float64
}

const neverSpent = 1_000_000

var (
	generations        = experiment{"budget=generations", "Equal generations (10,000).", 10_000, neverSpent, 0}
	evaluations        = experiment{"budget=evaluations", "Equal evaluations (50,000).", 0, 50_000, 0}
	shiftedGenerations = experiment{"budget=generations;shift=0.5", "Equal generations, with the optimum shifted.", 10_000, neverSpent, 0.5}
	shiftedEvaluations = experiment{"budget=evaluations;shift=0.5", "Equal evaluations, with the optimum shifted.", 0, 50_000, 0.5}
	experiments        = []experiment{generations, evaluations, shiftedGenerations, shiftedEvaluations}
)

func plan(o design.Options) (cells []harness.Cell, err error) {
	for _, e := range experiments {
		common := fmt.Sprintf(":hmcr=0.95,par-first=0.35,par-last=0.99,generations=%d", e.generations) + o.Parameters("hms", "bw")
		improvising := common + o.Parameters("improvise", "draw")
		list, err := catalog.AlgorithmList("hs=hs"+common, "ohs=ohs"+common+",jr=0.3", matched+"=ohs"+improvising+",jr=0.3",
			"iohs=iohs"+improvising+",jr-first=0.6,jr-last=0,oprob=0.9,inner-size=5,inner-iterations=20"+o.Parameters("inner-start"))
		if err != nil {
			return nil, err
		}
		for _, p := range lists.Where(harmony.Problems(dim), func(p suites.Problem) bool { return o.Includes(p.ID) }) {
			moved := suites.Shift(p, e.shift)
			if p.DipsOutside {
				moved = suites.CarryBox(moved, p)
			}
			for _, algorithm := range list {
				cells = append(cells, harness.Cell{Algorithm: algorithm, Problem: moved, Setting: string(e.name), Protocol: optim.Protocol{Budget: e.budget}, Runs: o.Runs})
			}
		}
	}
	return cells, nil
}

const (
	cost    vocab.Metric = "evaluations"
	rankSum vocab.Metric = "rank-sum against IOHS"
)

func metrics(design.Options) map[vocab.Metric]measure.Formula {
	all := measure.ErrorMetrics()
	all[cost], all[rankSum] = measure.Formula{PerRun: recorded.Evaluations}, measure.RankSumAgainst(iohs)
	return all
}

func (e experiment) of(v measure.View, metric vocab.Metric, function, algorithm string) float64 {
	return v(recorded.Key{Function: function, Algorithm: algorithm, Setting: e.name}, metric)
}

func (e experiment) each(v measure.View, metric vocab.Metric, algorithm string) []float64 {
	return lists.Each(functions, func(f string) float64 { return e.of(v, metric, f, algorithm) })
}

// lower counts the functions on which an algorithm has a lower mean than a rival.
func (e experiment) lower(v measure.View, algorithm, rival string) judge.Share {
	return judge.ShareOf(lists.Each(functions, func(f string) float64 {
		return e.of(v, vocab.Mean, f, rival) - e.of(v, vocab.Mean, f, algorithm)
	}), judge.Positive)
}

// improvement is our guess at the paper's measure: how far IOHS's mean lies below OHS's, in percent.
func (e experiment) improvement(v measure.View, function string) float64 {
	baseline := e.of(v, vocab.Mean, function, ohs)
	if baseline == 0 {
		return math.NaN()
	}
	return 100 * (baseline - e.of(v, vocab.Mean, function, iohs)) / math.Abs(baseline)
}

// costRatio is how many times the evaluations of a rival IOHS spends.
func (e experiment) costRatio(v measure.View, rival string) float64 {
	return measure.MeanOfDefined(e.each(v, cost, iohs)) / measure.MeanOfDefined(e.each(v, cost, rival))
}
