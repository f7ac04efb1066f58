package ventresca2007

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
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

	// The two forms of schwefel. The formula has the product, and the tables fit the sum alone.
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
	byDimension = []setting{{n: 10, m: 1}, {n: 25, m: 1}, {n: 50, m: 1}, {n: 100, m: 1}}
	byMoves     = []setting{{n: 100, m: 1}, {n: 100, m: 3}, {n: 100, m: 5}}
	allSettings = lists.Unique(slices.Concat(byDimension, byMoves))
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
	tableI   = layout{number: "I", rival: sa, settings: byDimension}
	tableII  = layout{number: "II", rival: sa, settings: byMoves}
	tableIII = layout{number: "III", rival: rsa, settings: byMoves}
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

// aliases says which form stands for the paper's schwefel. The other is run as a variant.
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
				cells = append(cells, harness.Cell{
					Algorithm: algorithm,
					Problem:   p,
					Setting:   string(s.name()),
					Protocol:  protocol(s.cell(function, algorithm.Label), o),
					Runs:      o.Runs,
				})
			}
		}
	}
	return cells, nil
}

func protocol(cell recorded.Key, o design.Options) optim.Protocol {
	// The starting point, and at most two neighbours an iteration.
	rules := optim.Protocol{Budget: 1 + 2*iterations}
	if cell.Algorithm == equalCost || o.Readings["length"] == "evaluations" {
		rules.Budget = 1 + iterations
	}
	if isPlotted(cell) {
		rules.Watch = []string{anneal.BestByIteration}
	}
	return rules
}

// stepShares gives each reading of the largest move as a share of the box's width.
var stepShares = map[string]float64{
	"width/15":   1.0 / 15,
	"as-printed": 0, // (L + H)/15, on boxes with L = −H
	"width/30":   1.0 / 30,
	"width/14":   1.0 / 14,
	"width/16":   1.0 / 16,
}

func specs(s setting, o design.Options) []string {
	step := stepShares[o.Readings["step"]]
	temperature := measure.Indicator(o.Readings["temperature"] == "one") // 0 takes the first value
	common := fmt.Sprintf(":m=%d,step=%v,cooling=0.95,iterations=%d,temperature=%v",
		s.m, step, iterations, temperature)
	common += o.Parameters("distance", "bounds", "coordinates")
	opposite := osa + common + ",k=500,second=" + o.Readings["opposite"]
	list := []string{sa + "=" + sa + common, osa + "=" + opposite, equalCost + "=" + opposite}
	if slices.Contains(byMoves, s) { // only Table III has RSA
		list = append(list, rsa+"="+rsa+common+",k=500,second="+o.Readings["random"])
	}
	return list
}
