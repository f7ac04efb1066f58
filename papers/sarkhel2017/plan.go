package sarkhel2017

import (
	"fmt"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/harmony"
)

const (
	hs   = "hs"
	ohs  = "ohs"
	iohs = "iohs"
	// matched is our control: OHS that improvises as IOHS does, so that the two differ in their
	// opposition alone.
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

// neverSpent is the budget of a run that ends by its generations.
const neverSpent = 1_000_000

var (
	generations = experiment{
		name:        vocab.Set("budget", "generations"),
		title:       "Equal generations (10,000).",
		generations: 10_000,
		budget:      neverSpent,
	}
	evaluations = experiment{
		name:   vocab.Set("budget", "evaluations"),
		title:  "Equal evaluations (50,000).",
		budget: 50_000,
	}
	shiftedGenerations = generations.shifted("Equal generations, with the optimum shifted.")
	shiftedEvaluations = evaluations.shifted("Equal evaluations, with the optimum shifted.")

	experiments = []experiment{generations, evaluations, shiftedGenerations, shiftedEvaluations}
)

// shifted returns the experiment with its optimum moved by up to a quarter of the box.
func (e experiment) shifted(title string) experiment {
	e.shift = 0.5
	e.name = e.name.And(vocab.Set("shift", e.shift))
	e.title = title
	return e
}

// specs returns the algorithms. Table R1 of the report says which parameters are assumed.
func (e experiment) specs(o design.Options) []string {
	common := fmt.Sprintf(":hmcr=0.95,par-first=0.35,par-last=0.99,generations=%d", e.generations)
	common += o.Parameters("hms", "bw")
	improvising := common + o.Parameters("improvise", "draw")
	innerSearch := ",oprob=0.9,inner-size=5,inner-iterations=20" + o.Parameters("inner-start")
	return []string{
		"hs=hs" + common,
		"ohs=ohs" + common + ",jr=0.3",
		matched + "=ohs" + improvising + ",jr=0.3",
		"iohs=iohs" + improvising + ",jr-first=0.6,jr-last=0" + innerSearch,
	}
}

func plan(o design.Options) (cells []harness.Cell, err error) {
	for _, e := range experiments {
		list, err := catalog.AlgorithmList(e.specs(o)...)
		if err != nil {
			return nil, err
		}
		for _, p := range harmony.Problems(dim) {
			if !o.Includes(p.ID) {
				continue
			}
			moved := suites.Shift(p, e.shift)
			if p.DipsOutside { // a fixed box would take in values below the minimum
				moved = suites.CarryBox(moved, p)
			}
			for _, algorithm := range list {
				cells = append(cells, harness.Cell{
					Algorithm: algorithm,
					Problem:   moved,
					Setting:   string(e.name),
					Protocol:  optim.Protocol{Budget: e.budget},
					Runs:      o.Runs,
				})
			}
		}
	}
	return cells, nil
}
