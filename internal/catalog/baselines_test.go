package catalog_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

var baselines = strings.Fields(`jade jso lsrtde pso gwo woa lshade:zero-cr=recovers
	jade:np=4,archive=0 jso:np=4,h=2,archive=0 jso:final-np=0 lsrtde:np=4,h=1 lsrtde:final-np=9000
	pso:np=2,w=2,c=10 gwo:np=3 woa:np=2 jade:rule=quasi jso:rule=random,jump=instead`)

// minimize runs a SPEC on [1, 3]^dim, which does not hold the origin. Every point must lie in that
// box, and the budget must be spent exactly.
func minimize(t *testing.T, spec string, dim, budget int, f func([]float64) float64) optim.Result {
	t.Helper()
	task := optim.Task{
		Box: optim.Box{
			Lower: slices.Repeat([]float64{1}, dim),
			Upper: slices.Repeat([]float64{3}, dim),
		},
		Objective: func(x []float64) float64 {
			if !(slices.Min(x) >= 1 && slices.Max(x) <= 3) { // NaN too
				t.Fatalf("%s at D = %d evaluates %v", spec, dim, x)
			}
			return f(x)
		},
	}
	optimizer := testkit.Must(catalog.Algorithm(spec)).Optimizer
	protocol := optim.Protocol{Budget: budget}
	got, err := optim.Run(t.Context(), optimizer, task, protocol, optim.NewRand(1))
	if err != nil || got.Evaluations != budget {
		t.Fatalf("%s at D = %d spends %d of %d: %v", spec, dim, got.Evaluations, budget, err)
	}
	return got
}

func TestBaselinesAtAnySize(t *testing.T) {
	for _, spec := range baselines {
		for _, dim := range []int{1, 2, 3, 100} {
			for _, budget := range []int{1, 2, 29, 31, 61, 4321} {
				minimize(t, spec, dim, budget, formula.Sphere)
			}
		}
	}
}

func TestBaselinesOnValuesThatAreNotFinite(t *testing.T) {
	for _, spec := range baselines {
		for _, constant := range []float64{math.NaN(), math.Inf(1), math.Inf(-1), 0} {
			minimize(t, spec, 3, 2000, func([]float64) float64 { return constant })
		}
		gainsOverflow := func(x []float64) float64 { return (x[0] - 2) * math.MaxFloat64 }
		minimize(t, spec, 3, 2000, gainsOverflow)
	}
	// The least value is 3, in a corner of the quarter of the box that has values.
	mostlyUndefined := func(x []float64) float64 {
		if x[0] > 1.5 {
			return math.NaN()
		}
		return formula.Sphere(x)
	}
	for _, spec := range baselines[:7] {
		if got := minimize(t, spec, 3, 10_000, mostlyUndefined); got.Error > 3.001 {
			t.Errorf("%s ends at %v", spec, got.Error)
		}
	}
}

// A run allocates its population and its archive, and nothing for a generation.
func TestBaselinesDoNotAllocateAsTheyGo(t *testing.T) {
	const specs = "jade:np=20 jso:np=20 lshade:np=20 lsrtde:np=20 pso gwo woa"
	for spec := range strings.FieldsSeq(specs) {
		allocations := func(budget int) float64 {
			return testing.AllocsPerRun(1, func() { minimize(t, spec, 5, budget, formula.Sphere) })
		}
		if short, long := allocations(2000), allocations(20_000); long > short+20 {
			t.Errorf("%s allocates %v times in a short run, %v in a long one", spec, short, long)
		}
	}
}

func TestBadSettingsOfBaselines(t *testing.T) {
	for spec, want := range map[string]string{
		"jade:np=0":              "at least 4",
		"jade:c=1.5":             "c must be from 0 to 1",
		"jade:archive=-1":        "the archive from 0 to 100",
		"jso:h=1":                "at least 2 slots",
		"jso:p=0":                "p takes a share",
		"lsrtde:final-np=3":      "at least 4",
		"lsrtde:h=0":             "at least 1 slot",
		"pso:np=1":               "at least 2",
		"pso:w=1e300":            "w must be",
		"pso:c=0":                "c must be",
		"gwo:np=2":               "at least 3",
		"woa:np=-1":              "at least 2",
		"shade:zero-cr=recovers": "zero-cr",
	} {
		_, err := catalog.Algorithm(spec)
		if !usage.IsMistake(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error %v, want a usage error with %q", spec, err, want)
		}
	}
}
