package ventresca2007

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/anneal"
	"github.com/antipode-bench/antipode/suites/annealing"
)

const (
	sa  = "sa"
	osa = "osa"
	rsa = "rsa"
	// equalCost is our addition: OSA, stopped at SA's 5001 evaluations.
	equalCost = "osa-equal-cost"

	iterations = 5000

	sumOnly     = "schwefel-sum"
	withProduct = "schwefel-2.22"
)

var (
	functions = []string{"sphere", "rosenbrock", "rastrigin", "schwefel", "alpine", "dejong"}
	titles    = map[string]string{sa: "SA", osa: "OSA", rsa: "RSA", equalCost: "OSA, equal cost"}
)

// A setting is a dimension n, and a number m of moves for a neighbour.
type setting struct{ n, m int }

var (
	byDimension = []setting{{10, 1}, {25, 1}, {50, 1}, {100, 1}}
	byMoves     = []setting{{100, 1}, {100, 3}, {100, 5}}
	allSettings = slices.Concat(byDimension, byMoves[1:])
)

func (s setting) name() vocab.Setting { return vocab.Set("dim", s.n).And(vocab.Set("m", s.m)) }

func (s setting) cell(function, algorithm string) recorded.Key {
	return recorded.Key{Function: function, Algorithm: algorithm, Setting: s.name()}
}

// A layout is one of the paper's tables: a rival against OSA, on every function at some settings.
type layout struct {
	number, rival string
	settings      []setting
}

var (
	tableI   = layout{"I", sa, byDimension}
	tableII  = layout{"II", sa, byMoves}
	tableIII = layout{"III", rsa, byMoves}
	tables   = []layout{tableI, tableII, tableIII}
)

func (l layout) tests() []measure.TTest { return tests(l.rival, osa, l.settings) }

func againstSA(algorithm string) []measure.TTest { return tests(sa, algorithm, allSettings) }

func tests(rival, control string, settings []setting) (list []measure.TTest) {
	for _, function := range functions {
		for _, s := range settings {
			list = append(list, measure.Against(s.cell(function, rival), control))
		}
	}
	return list
}

func aliases(o design.Options) map[string]string {
	if o.Readings["schwefel"] == "with-product" {
		return map[string]string{withProduct: "schwefel"}
	}
	return map[string]string{sumOnly: "schwefel"}
}

func plan(o design.Options) (cells []harness.Cell, err error) {
	for _, s := range allSettings {
		algorithms, err := catalog.AlgorithmList(specs(s, o)...)
		if err != nil {
			return nil, err
		}
		for _, p := range slices.Concat(annealing.Problems(s.n), annealing.Variants(s.n)) {
			function, _, _ := strings.Cut(p.ID, "-")
			p.Variant = function == "schwefel" && aliases(o)[p.ID] == ""
			for _, algorithm := range algorithms {
				if !o.Includes(function) || p.Variant && algorithm.Label == equalCost {
					continue
				}
				protocol := optim.Protocol{Budget: 1 + 2*iterations}
				if algorithm.Label == equalCost || o.Readings["length"] == "evaluations" {
					protocol.Budget = 1 + iterations
				}
				if isPlotted(s.cell(function, algorithm.Label)) {
					protocol.Watch = []string{anneal.BestByIteration}
				}
				cells = append(cells, harness.Cell{Algorithm: algorithm, Problem: p, Setting: string(s.name()), Protocol: protocol, Runs: o.Runs})
			}
		}
	}
	return cells, nil
}

func specs(s setting, o design.Options) []string {
	step := map[string]float64{"width/15": 1.0 / 15, "as-printed": 0, "width/30": 1.0 / 30, "width/14": 1.0 / 14, "width/16": 1.0 / 16}
	common := fmt.Sprintf(":m=%d,step=%v,cooling=0.95,iterations=%d,temperature=%v", s.m, step[o.Readings["step"]], iterations,
		measure.Indicator(o.Readings["temperature"] == "one")) + o.Parameters("distance", "bounds", "coordinates")
	opposite := osa + common + ",k=500,second=" + o.Readings["opposite"]
	list := []string{sa + "=" + sa + common, osa + "=" + opposite, equalCost + "=" + opposite}
	if slices.Contains(byMoves, s) {
		list = append(list, rsa+"="+rsa+common+",k=500,second="+o.Readings["random"])
	}
	return list
}

// The metrics of a cell, beyond the mean and sd.
const (
	evaluations vocab.Metric = "evaluations"
	at500       vocab.Metric = "at iteration 500"
	at1000      vocab.Metric = "at iteration 1000"
)

func metrics(design.Options) map[vocab.Metric]measure.Formula {
	all := measure.ErrorMetrics()
	all[evaluations] = measure.Formula{PerRun: recorded.Evaluations}
	all[at500] = measure.Formula{PerRun: errorAtIteration(500)}
	all[at1000] = measure.Formula{PerRun: errorAtIteration(1000)}
	return all
}

func errorAtIteration(iteration int) func(harness.Record) float64 {
	return func(r harness.Record) float64 {
		if series := r.Series[anneal.BestByIteration]; iteration/anneal.ObserveEvery < len(series) {
			return series[iteration/anneal.ObserveEvery].Value
		}
		return math.NaN()
	}
}
