package guo2016

import (
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

const (
	jde   = "jde"
	ode   = "ode"
	gojde = "gojde"
	eojde = "eojde"
	// control is our addition: EOjDE that never opposes.
	control = "control"

	dim    = 30
	budget = 150_000

	sphere   = "f1"
	schwefel = "f8"
)

var (
	algorithms = []string{jde, ode, gojde, eojde}
	titles     = map[string]string{
		jde:     "jDE",
		ode:     "ODE",
		gojde:   "GOjDE",
		eojde:   "EOjDE",
		control: "control",
	}
	functions = catalog.FunctionIDs(yao13.Suite)
	// movable leaves out f8, whose optimum is far off centre already.
	movable = lists.Where(functions, func(f string) bool { return f != schwefel })
)

// An experiment is some functions, with their optimum at some place. Only plain is the paper's.
type experiment struct {
	name      vocab.Setting
	shift     float64
	carryBox  bool
	functions []string
}

var (
	plain   = experiment{name: inDim, functions: functions}
	shifted = experiment{name: shiftedBy(0.5), shift: 0.5, functions: movable}

	// These two tell a pull to the origin from a pull to the centre of the box (claim G10).
	carried = experiment{
		name:      shiftedBy(0.5).And(vocab.Set("box", "moved")),
		shift:     0.5,
		carryBox:  true,
		functions: []string{sphere},
	}
	nudged = experiment{name: shiftedBy(0.01), shift: 0.01, functions: []string{sphere}}
)

var inDim = vocab.Set("dim", dim)

func shiftedBy(shift float64) vocab.Setting { return inDim.And(vocab.Set("shift", shift)) }

func (e experiment) cell(function, algorithm string) recorded.Key {
	return recorded.Key{Function: function, Algorithm: algorithm, Setting: e.name}
}

// The ranges from which F and CR are drawn. The narrow ones are those of equations 4 and 5, and
// the wide ones those of Brest et al.
const (
	narrowRanges = ",f-min=0.2,f-max=0.4,cr-min=0.8,cr-max=1"
	wideRanges   = ",f-min=0.1,f-max=1,cr-min=0,cr-max=1"
)

// specs returns the four algorithms of Table 1, and our control.
func specs(o design.Options) []string {
	common := ":np=100,f=0.5,cr=0.9" + o.Parameters("update", "bounds")
	adaptive := common + ",tau=0.1" + o.Parameters("first-values")
	opposed := adaptive + ",adapt-on=gain,jump=instead" + o.Parameters("k", "inherit")

	gojdeRanges := narrowRanges
	if o.Readings["gojde-ranges"] == "jde" {
		gojdeRanges = wideRanges
	}
	gojdeJumps := ",jr=0.05,start=" + o.Readings["gojde-start"] + o.Parameters("redraw-outside")

	return []string{
		"jde=jde" + adaptive + wideRanges + ",adapt-on=" + o.Readings["jde-adapts-on"],
		"ode=ode" + common + ",jr=0.3,jump=" + o.Readings["ode-jump"],
		"gojde=gojde" + opposed + gojdeRanges + gojdeJumps,
		"eojde=eojde" + opposed + narrowRanges + ",jr=0.05,elite=0.1",
		"control=eojde" + opposed + narrowRanges + ",jr=0",
	}
}

func plan(o design.Options) (cells []harness.Cell, err error) {
	list, err := catalog.AlgorithmList(specs(o)...)
	if err != nil {
		return nil, err
	}
	for _, e := range []experiment{plain, shifted, carried, nudged} {
		for _, p := range yao13.Problems(dim) {
			if !o.Includes(p.ID) || !slices.Contains(e.functions, p.ID) {
				continue
			}
			moved := suites.Shift(p, e.shift)
			if e.carryBox {
				moved = suites.CarryBox(moved, p)
			}
			for _, algorithm := range list {
				if algorithm.Label == control && !slices.Contains(movable, p.ID) {
					continue
				}
				cells = append(cells, harness.Cell{
					Algorithm: algorithm,
					Problem:   moved,
					Setting:   string(e.name),
					Protocol:  optim.Protocol{Budget: budget},
					Runs:      o.Runs,
				})
			}
		}
	}
	return cells, nil
}
