package xu2019

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/classic58"
)

const (
	de     = "de"
	ode    = "ode"
	qode   = "qode"
	odeInd = "ode-ind"

	populationSize = 100
	budget         = 1_000_000
	target         = 1e-8 // the error at which a run succeeds
)

var (
	table2Algorithms = []string{de, ode, qode}
	table4Algorithms = []string{de, ode, odeInd}
	titles           = map[string]string{de: "DE", ode: "ODE", qode: "QODE", odeInd: "ODE(Ind)"}
)

// A setting is a translation factor and a jumping rate. Its name gives what is not at its usual
// value.
type setting struct {
	name        vocab.Setting
	tr, jr      float64
	synchronous bool // whatever the reading of update
}

// usualJr is the jumping rate of section III.B.
const usualJr = 0.05

func translatedBy(tr float64) setting {
	return setting{name: vocab.Set("tr", tr), tr: tr, jr: usualJr}
}

func jumpingAt(jr float64) setting { return setting{name: vocab.Set("jr", jr), jr: jr} }

var (
	plain        = translatedBy(0)
	nearest      = translatedBy(0.1)
	farthest     = translatedBy(0.3)
	oftenJumping = jumpingAt(0.3)

	// translations are the settings of Table 2.
	translations = slices.Concat([]setting{plain}, movedOptima)
	movedOptima  = []setting{nearest, translatedBy(0.2), farthest}

	// jumpingRates are the settings of Table 5.
	jumpingRates = slices.Concat([]setting{plain}, raisedRates)
	raisedRates  = []setting{
		jumpingAt(0.1),
		jumpingAt(0.15),
		jumpingAt(0.2),
		jumpingAt(0.25),
		oftenJumping,
	}

	// synchronousJumping is our addition: the experiment of the work that claim 21 cites.
	synchronousJumping = setting{
		name:        vocab.Set("jr", 0.3).And(vocab.Set("update", "synchronous")),
		jr:          0.3,
		synchronous: true,
	}
)

// baseline is the DE that updates as the setting does, on the functions as they stand.
func (s setting) baseline() trial {
	if s.synchronous {
		return trial{de, s}
	}
	return trial{de, plain}
}

// A trial is an algorithm at a setting.
type trial struct {
	algorithm string
	setting   setting
}

func (t trial) cell(function string) recorded.Key {
	return recorded.Key{Function: function, Algorithm: t.algorithm, Setting: t.setting.name}
}

// trials lists what is run on a function: 18 of the paper's cells, or 9 for type III, and our
// additions.
func trials(p suites.Problem) (list []trial) {
	for _, s := range translations {
		for _, algorithm := range table2Algorithms {
			if s == plain || p.Type != suites.TypeIII {
				list = append(list, trial{algorithm, s})
			}
		}
	}
	for _, s := range jumpingRates {
		list = append(list, trial{odeInd, s})
	}
	if slices.Contains(solvedByDE, p.ID) {
		list = append(list, trial{ode, oftenJumping})
		list = append(list, trial{de, synchronousJumping}, trial{ode, synchronousJumping})
	}
	if p.ID == "F51-rounded" { // only ODE solves F51, so only its cells can change
		list = slices.DeleteFunc(list, func(t trial) bool { return t.algorithm != ode })
	}
	return list
}

// original returns the function that a variant varies.
func original(id string) string {
	function, _, _ := strings.Cut(id, "-")
	return function
}

func plan(o design.Options) (cells []harness.Cell, err error) {
	for _, p := range slices.Concat(classic58.Problems(), classic58.Variants()) {
		if !o.Includes(original(p.ID)) {
			continue
		}
		runs := o.Runs
		if o.Quick && slices.Contains(beyondDE, original(p.ID)) {
			runs = (runs + 4) / 5 // these six take most of the time
		}
		for _, t := range trials(p) {
			algorithm, err := catalog.Algorithm(t.algorithm + "=" + spec(t, o))
			if err != nil {
				return nil, err
			}
			cells = append(cells, harness.Cell{
				Algorithm: algorithm,
				Problem:   translate(p, t.setting.tr, o.Readings),
				Setting:   string(t.setting.name),
				Protocol:  protocol(p.ID, t, o),
				Runs:      runs,
			})
		}
	}
	return cells, nil
}

func protocol(function string, t trial, o design.Options) optim.Protocol {
	rules := optim.Protocol{
		Budget:      budget,
		Target:      target,
		FinishSweep: o.Readings["stop"] == "finish-sweep",
	}
	// Figs. 6 and A1 follow these runs step by step.
	if slices.Contains(typical, function) && t.setting == plain && t.algorithm != qode {
		rules.Watch = []string{opposition.Utilisation, optim.Diversity}
	}
	return rules
}

func spec(t trial, o design.Options) string {
	update := o.Readings["update"]
	if t.setting.synchronous {
		update = "synchronous"
	}
	spec := fmt.Sprintf("%s:np=%d,f=0.5,cr=0.9,update=%s", t.algorithm, populationSize, update)
	spec += o.Parameters("bounds", "ties", "forced")
	if t.algorithm != de {
		spec += fmt.Sprint(",jr=", t.setting.jr)
	}
	if t.algorithm == odeInd {
		spec += o.Parameters("jump-ties")
	}
	if t.algorithm == qode && o.Readings["quasi-draw"] == "per-point" {
		spec += ",rule=quasi-on-line"
	}
	return spec
}

// translate moves the optimum by a share of the box. On type II (part), the reading of coordinates
// decides which of them move.
func translate(p suites.Problem, factor float64, readings map[string]string) suites.Problem {
	if readings["direction"] == "minus" {
		factor = -factor
	}
	which := readings["coordinates"]
	if which != "central" && p.Type == suites.TypeIIPart {
		p.Central = nil
		for j, x := range p.Minimiser {
			position := (x - p.Lower[j]) / (p.Upper[j] - p.Lower[j])
			inWideBand := position >= 0.3 && position <= 0.7
			if which == "all" || inWideBand {
				p.Central = append(p.Central, j)
			}
		}
	}
	if readings["box"] == "moved" {
		return suites.CarryBox(suites.Translate(p, factor), p)
	}
	return suites.Translate(p, factor)
}
