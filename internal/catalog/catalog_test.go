package catalog_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

func TestEqualAlgorithmsHaveOneSpec(t *testing.T) {
	for typed, want := range map[string]string{
		"DE":                      "de",
		"ode:jr=0.30,NP=100":      "ode",
		"ode: np=50, jr=5e-2":     "ode:jr=0.05,np=50",
		"qode:bounds=Clamp,f=0.5": "qode:bounds=clamp",
	} {
		if got, err := catalog.Algorithm(typed); err != nil || got.Spec != want || got.Label != typed {
			t.Errorf("%q: got %q, %v; want %q", typed, got.Spec, err, want)
		}
	}
}

func TestBadSpecsNameTheirCause(t *testing.T) {
	for typed, want := range map[string]string{
		"qoed":           `did you mean "qode"`,
		"de:bonds=clamp": `did you mean "bounds"`,
		"de:bounds=clip": `did you mean "clamp"`,
		"de:np=many":     `np takes a whole number, not "many"`,
		"de:f=nan":       "f takes a number",
		"de:np=3":        "at least 4",
		"ode:jr=2":       "from 0 to 1",
		"de:np":          "not KEY=VALUE",
		"de:f=1,f=0.5":   "set twice",
	} {
		if _, err := catalog.Algorithm(typed); !usage.IsMistake(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want a usage error with %q", typed, err, want)
		}
	}
}

func TestEveryAlgorithmKeepsTheBudgetAndTheBox(t *testing.T) {
	testkit.SeedProperties(t)
	for _, info := range catalog.Algorithms() {
		algorithm := testkit.Must(catalog.Algorithm(info.Name))
		t.Run(info.Name, rapid.MakeCheck(func(t *rapid.T) {
			dim, budget := rapid.IntRange(1, 12).Draw(t, "dim"), rapid.IntRange(1, 2500).Draw(t, "budget")
			lower := rapid.Float64Range(-100, 100).Draw(t, "lower")
			upper := lower + rapid.Float64Range(0.001, 100).Draw(t, "width")
			calls := 0
			task := optim.Task{
				Box: optim.Box{Lower: slices.Repeat([]float64{lower}, dim), Upper: slices.Repeat([]float64{upper}, dim)},
				Objective: func(x []float64) float64 {
					if calls++; len(x) != dim || !(slices.Min(x) >= lower && slices.Max(x) <= upper) {
						t.Fatalf("evaluation %d is at %v, outside [%v, %v]", calls, x, lower, upper)
					}
					return formula.Sphere(x)
				},
			}
			random := optim.NewRand(rapid.Uint64().Draw(t, "seed"))
			got, err := optim.Run(t.Context(), algorithm.Optimizer, task, optim.Protocol{Budget: budget}, random)
			if err != nil || calls != budget || got.Evaluations != budget || got.Error != formula.Sphere(got.Best) {
				t.Fatalf("%d calls under a budget of %d: %+v, %v", calls, budget, got, err)
			}
		}))
	}
}
