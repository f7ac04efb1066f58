package salehinejad2014

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	evolution "github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

const (
	de    = "de"
	ode   = "ode"
	odeII = "ode-ii"
	// Our additions: every Type-II point evaluated before selection, and interpolation without
	// Type-II opposition.
	paid    = "ode-ii-paid"
	control = "control"

	dim            = 2
	populationSize = 50
	budget         = 10000 * dim

	// traced is the function of Fig. 4, which follows the sources of ODE-II's survivors.
	traced = "f8"
)

var (
	setting    = vocab.Set("dim", dim)
	algorithms = []string{de, ode, odeII}
	titles     = map[string]string{
		de:      "DE",
		ode:     "ODE",
		odeII:   "ODE-II",
		paid:    "ODE-II, all paid",
		control: "control",
	}
	functions = catalog.FunctionIDs(cec2013.Suite)
	// plotted are the functions of Fig. 3.
	plotted = []string{"f4", "f8", "f23"}
	sources = []string{evolution.SurvivorsDE, evolution.SurvivorsTypeI, evolution.SurvivorsTypeII}
)

// specs returns the paper's three algorithms with the parameters of Table I, and our two.
func specs(o design.Options) []string {
	base := fmt.Sprintf(":np=%d,f=0.5,cr=0.9,ties=trial,stop-after=pass", populationSize)
	base += o.Parameters("forced", "bounds", "update")
	typeII := odeII + base + ",jr=0.3" + o.Parameters("span", "table")
	return []string{
		de + "=" + de + base,
		ode + "=" + ode + base + ",jr=0.3" + o.Parameters("span", "jump"),
		odeII + "=" + typeII + o.Parameters("evaluate", "target"),
		paid + "=" + typeII + ",evaluate=all" + o.Parameters("target"),
		control + "=" + typeII + ",target=own" + o.Parameters("evaluate"),
	}
}

func plan(o design.Options) (cells []harness.Cell, err error) {
	problems, err := catalog.Problems(cec2013.Suite, dim, o.Data)
	if err != nil {
		return nil, err
	}
	rivals, err := catalog.AlgorithmList(specs(o)...)
	if err != nil {
		return nil, err
	}
	for _, p := range problems {
		if !o.Includes(p.ID) {
			continue
		}
		for _, algorithm := range rivals {
			protocol := optim.Protocol{Budget: budget, Target: verdict.Floor, FinishSweep: true}
			if slices.Contains(plotted, p.ID) {
				protocol.Watch = []string{optim.Convergence}
			}
			if p.ID == traced && algorithm.Label == odeII {
				protocol.Watch = append(protocol.Watch, sources...)
				protocol.Watch = append(protocol.Watch, evolution.Generation)
			}
			cells = append(cells, harness.Cell{
				Algorithm: algorithm,
				Problem:   p,
				Setting:   string(setting),
				Protocol:  protocol,
				Runs:      o.Runs,
			})
		}
	}
	return cells, nil
}

func cellOf(function, algorithm string) recorded.Key {
	return recorded.Key{Function: function, Algorithm: algorithm, Setting: setting}
}
