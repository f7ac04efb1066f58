package rows_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/optim/harmony"
	"github.com/antipode-bench/antipode/optim/internal/rows"
	"github.com/antipode-bench/antipode/optim/jade"
	"github.com/antipode-bench/antipode/optim/jso"
	"github.com/antipode-bench/antipode/optim/opposition"
	"github.com/antipode-bench/antipode/optim/random"
	"github.com/antipode-bench/antipode/optim/shade"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// algorithms returns every form of algorithm that takes a rule.
func algorithms(rule opposition.Rule, embed opposition.Embedding) map[string]optim.Optimizer {
	scheme := &opposition.Scheme{Rule: rule, Embedding: embed, JumpingRate: 0.5}
	opposed := func(d de.DE) de.DE {
		d.NP = 12
		d.Opposition = scheme
		return d
	}
	inheriting := func(from de.Inheritance) de.DE {
		d := opposed(de.JDE())
		d.Adaptation.RandomStart = true
		d.Adaptation.Opposites = from
		return d
	}
	synchronous := opposed(de.Classic())
	synchronous.Synchronous = true
	typeII := de.ODEII()
	typeII.Base.NP = 12
	typeII.Rule = rule
	linear := shade.Linear()
	linear.NP = 20
	linear.Opposition = scheme
	drifting := jade.Original()
	drifting.NP = 12
	drifting.Opposition = scheme
	staged := jso.Original()
	staged.NP = 20
	staged.Opposition = scheme
	search := harmony.HS()
	search.Opposition = scheme
	return map[string]optim.Optimizer{
		"DE":               opposed(de.Classic()),
		"synchronous DE":   synchronous,
		"jDE":              inheriting(de.StayWithSlot),
		"jDE, from source": inheriting(de.FromSource),
		"jDE, from start":  inheriting(de.FromStart),
		"ODE-II":           typeII,
		"L-SHADE":          linear,
		"JADE":             drifting,
		"jSO":              staged,
		"harmony search":   search,
	}
}

// run returns all the values that a run meets, on a bowl that is off the centre.
func run(t *testing.T, optimizer optim.Optimizer, dim int) (values []float64, err error) {
	t.Helper()
	p := suites.Shift(yao13.Problems(dim)[0], 0.3)
	f := p.NewObjective(suites.NoNoise)
	task := optim.Task{
		Box: optim.Box{Lower: p.Lower, Upper: p.Upper},
		Objective: func(x []float64) float64 {
			values = append(values, f(x))
			return values[len(values)-1]
		},
	}
	_, err = optim.Run(t.Context(), optimizer, task, optim.Protocol{Budget: 800}, optim.NewRand(1))
	return values, err
}

func wantSameRuns(t *testing.T, style string, got, want map[string]optim.Optimizer, dim int) {
	t.Helper()
	for name := range want {
		a := testkit.Must(run(t, got[name], dim))
		b := testkit.Must(run(t, want[name], dim))
		if !slices.Equal(a, b) {
			t.Errorf("%s at D = %d runs differently with %s", name, dim, style)
		}
	}
}

// onRows is the rule Quasi, written to the slices that row chooses.
func onRows(row func(i int, given optim.Population) []float64) opposition.Rule {
	return func(counterparts, members optim.Population, span, box optim.Box, random *optim.Rand) {
		given := slices.Clone(counterparts)
		for i := range counterparts {
			counterparts[i].X = row(i, given)
		}
		opposition.Quasi(counterparts, members, span, box, random)
	}
}

func TestARuleMayUseItsOwnSlices(t *testing.T) {
	for _, dim := range []int{3, 8, 10} {
		block := make([]float64, 32*dim)
		for style, row := range map[string]func(int, optim.Population) []float64{
			"fresh slices": func(int, optim.Population) []float64 {
				return make([]float64, dim)
			},
			"one reused block": func(i int, _ optim.Population) []float64 {
				return block[i*dim:][:dim]
			},
			"rotated rows": func(i int, given optim.Population) []float64 {
				return given[(i+1)%len(given)].X
			},
		} {
			got := algorithms(onRows(row), opposition.Pooled)
			wantSameRuns(t, style, got, algorithms(opposition.Quasi, opposition.Pooled), dim)
		}
	}
}

// placing picks the survivors as embed does, and lets place put each in its slot.
func placing(
	embed opposition.Embedding, place func(slot *optim.Member, x []float64),
) opposition.Embedding {
	return func(members, counterparts optim.Population, ties bool) int {
		survivors := rows.Snapshot(members)
		kept := embed(survivors, rows.Snapshot(counterparts), ties)
		for i, survivor := range survivors {
			members[i].Value = survivor.Value
			place(&members[i], survivor.X)
		}
		return kept
	}
}

func TestAnEmbeddingMayUseItsOwnSlices(t *testing.T) {
	clone := func(slot *optim.Member, x []float64) { slot.X = slices.Clip(slices.Clone(x)) }
	overwrite := func(slot *optim.Member, x []float64) { copy(slot.X, x) }
	for _, embed := range []opposition.Embedding{opposition.Pooled, opposition.OneToOne} {
		for style, own := range map[string]opposition.Embedding{
			"clones":          placing(embed, clone),
			"copies in place": placing(embed, overwrite),
			"shared rows": func(members, counterparts optim.Population, ties bool) int {
				return embed(members, slices.Clone(counterparts), ties)
			},
		} {
			for _, dim := range []int{3, 8, 10} {
				want := algorithms(opposition.Quasi, embed)
				wantSameRuns(t, style, algorithms(opposition.Quasi, own), want, dim)
			}
		}
	}
}

func TestACounterpartOfTheWrongLengthFailsTheRun(t *testing.T) {
	short := func(counterparts, _ optim.Population, _, _ optim.Box, _ *optim.Rand) {
		counterparts[0].X = []float64{1}
	}
	for name, optimizer := range algorithms(short, opposition.Pooled) {
		_, err := run(t, optimizer, 10)
		if err == nil || !strings.Contains(err.Error(), "a point of length 1") {
			t.Errorf("%s: got the error %v", name, err)
		}
	}
}

// Random search makes its own slice, here of exactly the dimension's length.
func TestAnOptimizerMayUseItsOwnSlices(t *testing.T) {
	for _, dim := range []int{3, 8, 10} {
		if values := testkit.Must(run(t, random.Search{}, dim)); len(values) != 800 {
			t.Errorf("D = %d: %d evaluations, want 800", dim, len(values))
		}
	}
}
