package guo2016

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/stats"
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
)

var (
	algorithms = []string{jde, ode, gojde, eojde}
	titles     = map[string]string{jde: "jDE", ode: "ODE", gojde: "GOjDE", eojde: "EOjDE", control: "control"}
	functions  = catalog.FunctionIDs(yao13.Suite)
	// movable leaves out f8, whose optimum is far off centre already.
	movable = lists.Where(functions, func(f string) bool { return f != "f8" })
)

// An experiment is some functions, with their optimum at some place. Only the first is the paper's.
type experiment struct {
	name      vocab.Setting
	shift     float64
	carryBox  bool
	functions []string
}

var (
	plain   = experiment{"dim=30", 0, false, functions}
	shifted = experiment{"dim=30;shift=0.5", 0.5, false, movable}
	carried = experiment{"dim=30;shift=0.5;box=moved", 0.5, true, functions[:1]}
	nudged  = experiment{"dim=30;shift=0.01", 0.01, false, functions[:1]}
)

func (e experiment) cell(function, algorithm string) recorded.Key {
	return recorded.Key{Function: function, Algorithm: algorithm, Setting: e.name}
}

func plan(o design.Options) (cells []harness.Cell, err error) {
	common := ":np=100,f=0.5,cr=0.9" + o.Parameters("update", "bounds")
	adaptive := common + ",tau=0.1" + o.Parameters("first-values")
	opposed := adaptive + ",adapt-on=gain,jump=instead" + o.Parameters("k", "inherit")
	const narrow, wide = ",f-min=0.2,f-max=0.4,cr-min=0.8,cr-max=1", ",f-min=0.1,f-max=1,cr-min=0,cr-max=1"
	list, err := catalog.AlgorithmList(
		"jde=jde"+adaptive+wide+",adapt-on="+o.Readings["jde-adapts-on"],
		"ode=ode"+common+",jr=0.3,jump="+o.Readings["ode-jump"],
		"gojde=gojde"+opposed+map[string]string{"narrow": narrow, "jde": wide}[o.Readings["gojde-ranges"]]+
			",jr=0.05,start="+o.Readings["gojde-start"]+o.Parameters("redraw-outside"),
		"eojde=eojde"+opposed+narrow+",jr=0.05,elite=0.1",
		"control=eojde"+opposed+narrow+",jr=0",
	)
	if err != nil {
		return nil, err
	}
	for _, e := range []experiment{plain, shifted, carried, nudged} {
		for _, p := range yao13.Problems(dim) {
			moved := suites.Shift(p, e.shift)
			if e.carryBox {
				moved = suites.CarryBox(moved, p)
			}
			for _, algorithm := range list {
				if o.Includes(p.ID) && slices.Contains(e.functions, p.ID) && (algorithm.Label != control || slices.Contains(movable, p.ID)) {
					cells = append(cells, harness.Cell{Algorithm: algorithm, Problem: moved, Setting: string(e.name), Protocol: optim.Protocol{Budget: budget}, Runs: o.Runs})
				}
			}
		}
	}
	return cells, nil
}

const (
	median               = vocab.Median
	rankSum vocab.Metric = "rank-sum against EOjDE"
	// rankSumWithJDE has jDE as its control, so a loss is a gain from opposition.
	rankSumWithJDE vocab.Metric = "rank-sum against jDE"
)

func metrics(design.Options) map[vocab.Metric]measure.Formula {
	all := measure.ErrorMetrics()
	all[rankSum] = measure.RankSumAgainst(eojde)
	all[rankSumWithJDE] = measure.RankSumAgainst(jde)
	for _, name := range []vocab.Metric{vocab.Mean, median} {
		metric := all[name]
		metric.Offsets = map[string]float64{"f8": 12569.5 + yao13.Problems(dim)[7].Minimum} // the paper's minimum is rounded
		all[name] = metric
	}
	return all
}

// tests returns the t-tests of a rival against EOjDE in Table 1.
func tests(rival string) []measure.TTest {
	return lists.Each(functions, func(f string) measure.TTest { return measure.Against(plain.cell(f, rival), eojde) })
}

// rankSums tallies the rank-sum tests of a rival against EOjDE, on the functions that can be shifted.
func (e experiment) rankSums(v measure.View, rival string) measure.Tally {
	return e.tally(v, rival, rankSum)
}

func (e experiment) tally(v measure.View, algorithm string, test vocab.Metric) measure.Tally {
	return measure.TallyOf(lists.Each(movable, func(f string) float64 { return v(e.cell(f, algorithm), test) }))
}

// tTests tallies the t-tests of a rival against EOjDE in Table 1.
func tTests(v measure.View, rival string) measure.Tally {
	return measure.TallyOf(measure.Marks(v, tests(rival)))
}

func (e experiment) means(v measure.View, on []string) [][]float64 {
	return lists.Each(on, func(f string) []float64 {
		return lists.Each(algorithms, func(a string) float64 { return v(e.cell(f, a), vocab.Mean) })
	})
}

// ranks returns each algorithm's average rank of the mean error.
func (e experiment) ranks(v measure.View, on []string) []float64 {
	ranks, err := stats.FriedmanRanks(e.means(v, on))
	if err != nil {
		return slices.Repeat([]float64{math.NaN()}, len(algorithms))
	}
	return ranks
}

func (e experiment) ranksByName(v measure.View, on []string) map[string]float64 {
	byName := map[string]float64{}
	for i, rank := range e.ranks(v, on) {
		byName[algorithms[i]] = rank
	}
	return byName
}
