package harness_test

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/workspace/database"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

func smallPlan() harness.Plan {
	plan := harness.Plan{Seed: 7}
	for _, spec := range []string{"de:np=10", "qode:np=10"} {
		for _, name := range []string{"classic58/F9", "classic58/F24"} {
			plan.Cells = append(plan.Cells, harness.Cell{
				Algorithm: testkit.Must(catalog.Algorithm(spec)), Problem: testkit.Must(catalog.Problem(name, 0, nil)),
				Protocol: optim.Protocol{Budget: 300, Target: 1e-3, Watch: []string{optim.Convergence}}, Runs: 10,
			})
		}
	}
	return plan
}

func newStore(t *testing.T) *database.Store {
	t.Helper()
	s := testkit.Must(database.Open(filepath.Join(t.TempDir(), "runs.db")))
	t.Cleanup(func() {
		if err := s.Close(); err != nil {
			t.Error(err)
		}
	})
	return s
}

// execute also returns the number of runs that were not stored yet.
func execute(t *testing.T, plan harness.Plan, options harness.Options) (records [][]harness.Record, performed int) {
	t.Helper()
	options.Progress = func(done, _ int) { performed = done }
	records, err := harness.Execute(t.Context(), plan, options)
	if err != nil {
		t.Fatal(err)
	}
	return records, performed
}

func TestResultsDependOnNeitherWorkersNorOtherCells(t *testing.T) {
	plan := smallPlan()
	want, _ := execute(t, plan, harness.Options{Jobs: 1})
	if got, _ := execute(t, plan, harness.Options{Jobs: 7}); !reflect.DeepEqual(got, want) {
		t.Error("seven workers give other results than one")
	}
	plan.Cells = []harness.Cell{plan.Cells[3], plan.Cells[0]}
	if got, _ := execute(t, plan, harness.Options{}); !reflect.DeepEqual(got, [][]harness.Record{want[3], want[0]}) {
		t.Error("dropping and reordering cells changes the others")
	}
	seeds := map[uint64]bool{}
	for _, record := range slices.Concat(want...) {
		seeds[record.Seed] = true
	}
	if len(seeds) != 40 {
		t.Errorf("40 runs have %d seeds", len(seeds))
	}
}

func TestAnInterruptedPlanLosesNothingAndCarriesOn(t *testing.T) {
	plan, s := smallPlan(), newStore(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var started atomic.Int32
	interrupting := smallPlan()
	for i, cell := range plan.Cells {
		interrupting.Cells[i].Problem.NewObjective = func(noise suites.Noise) suites.Objective {
			if started.Add(1) == 13 {
				cancel()
			}
			return cell.Problem.NewObjective(noise)
		}
	}
	finished := 0
	_, err := harness.Execute(ctx, interrupting, harness.Options{Jobs: 2, Store: s, Progress: func(done, _ int) { finished = done }})
	if !errors.Is(err, context.Canceled) || finished < 11 || finished > 14 {
		t.Fatalf("%d runs finished, with the error %v", finished, err)
	}

	got, performed := execute(t, plan, harness.Options{Store: s})
	if performed != 40-finished {
		t.Errorf("%d runs had finished, yet %d of 40 were performed again", finished, performed)
	}
	if want, _ := execute(t, plan, harness.Options{}); !reflect.DeepEqual(got, want) {
		t.Error("the resumed plan differs from an unbroken one")
	}
}

func TestARunIsReusedOnlyIfNothingThatDeterminesItChanged(t *testing.T) {
	s := newStore(t)
	execute(t, smallPlan(), harness.Options{Store: s})
	for name, c := range map[string]struct {
		change func(*harness.Plan, *harness.Cell)
		want   int
	}{
		"label":      {func(_ *harness.Plan, c *harness.Cell) { c.Algorithm.Label = "mine" }, 0},
		"fewer runs": {func(_ *harness.Plan, c *harness.Cell) { c.Runs = 4 }, 0},
		"more runs":  {func(_ *harness.Plan, c *harness.Cell) { c.Runs = 13 }, 3},
		"seed":       {func(p *harness.Plan, _ *harness.Cell) { p.Seed++ }, 40},
		"parameter":  {func(_ *harness.Plan, c *harness.Cell) { c.Algorithm = testkit.Must(catalog.Algorithm("de:np=11")) }, 10},
		"budget":     {func(_ *harness.Plan, c *harness.Cell) { c.Protocol.Budget++ }, 10},
		"target":     {func(_ *harness.Plan, c *harness.Cell) { c.Protocol.Target /= 2 }, 10},
		"sweeps":     {func(_ *harness.Plan, c *harness.Cell) { c.Protocol.FinishSweep = true }, 10},
		"series":     {func(_ *harness.Plan, c *harness.Cell) { c.Protocol.Watch = nil }, 10},
		"optimum":    {func(_ *harness.Plan, c *harness.Cell) { c.Problem = suites.Translate(c.Problem, 0.1) }, 10},
		"objective":  {func(_ *harness.Plan, c *harness.Cell) { c.Problem.Version = "2" }, 10},
		"box":        {func(_ *harness.Plan, c *harness.Cell) { c.Problem.Upper = []float64{5, 5} }, 10},
	} {
		plan := smallPlan()
		c.change(&plan, &plan.Cells[0])
		if records, performed := execute(t, plan, harness.Options{Store: s}); performed != c.want || len(records[0]) != plan.Cells[0].Runs {
			t.Errorf("%s: %d runs performed, want %d; %d returned", name, performed, c.want, len(records[0]))
		}
	}
	if _, performed := execute(t, smallPlan(), harness.Options{Store: s.AtRevision("another")}); performed != 40 {
		t.Errorf("another numerical revision performed %d runs, want all 40", performed)
	}
}

type fullDisk struct{}

var errFull = errors.New("disk full")

func (fullDisk) Load(string) ([]harness.Record, error) { return nil, nil }
func (fullDisk) Save([]harness.Finished) error         { return errFull }

func TestAFailedSaveIsReported(t *testing.T) {
	if _, err := harness.Execute(t.Context(), smallPlan(), harness.Options{Store: fullDisk{}}); !errors.Is(err, errFull) {
		t.Errorf("error %v, want %v", err, errFull)
	}
}

// brittle reads past the end of its point, in the runs whose first draw is low.
type brittle struct{}

func (brittle) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	x := make([]float64, box.Dim())
	if random.Float64() < 0.5 {
		x[box.Dim()] = 1
	}
	gate.Evaluate(x)
	return nil
}

func TestAPanicNamesItsRunAndKeepsTheOthers(t *testing.T) {
	plan, s := smallPlan(), newStore(t)
	plan.Cells[2].Algorithm = harness.Algorithm{Label: "brittle", Spec: "brittle", Optimizer: brittle{}}
	var failing []int
	for run := 1; run <= 10; run++ {
		if _, err := plan.Cells[2].Perform(t.Context(), plan.Seed, run); err != nil {
			failing = append(failing, run)
		}
	}
	if len(failing) < 2 || len(failing) > 8 {
		t.Fatalf("the runs %v fail; the test needs some of each kind", failing)
	}

	records, err := harness.Execute(t.Context(), plan, harness.Options{Jobs: 3, Store: s})
	failure, ok := errors.AsType[*harness.RunError](err)
	want := fmt.Sprintf(`^run %d of brittle on classic58/F9 .*panic at harness_test.go:\d+: .*out of range.*; %d runs panicked in all`, failing[0], len(failing))
	if !ok || !regexp.MustCompile(want).MatchString(err.Error()) || failure.ID != harness.RunID(plan.Cells[2].Key(plan.Seed), failing[0]) {
		t.Errorf("error %v, want %s", err, want)
	}
	for i, want := range []int{10, 10, 10 - len(failing), 10} {
		if stored := testkit.Must(s.Load(plan.Cells[i].Key(plan.Seed))); len(stored) != want || len(records[i]) != want {
			t.Errorf("cell %d: %d runs stored and %d returned, want %d", i, len(stored), len(records[i]), want)
		}
	}
}

func TestAPlanThatMakesNoSenseIsRefused(t *testing.T) {
	for want, spoil := range map[string]func(*harness.Cell){
		"needs a Spec": func(c *harness.Cell) { c.Algorithm.Spec = "" },
		"an Optimizer": func(c *harness.Cell) { c.Algorithm.Optimizer = nil },
		"has -2 runs":  func(c *harness.Cell) { c.Runs = -2 },
		"0 lower":      func(c *harness.Cell) { c.Problem = suites.OnCube(c.Problem, -1, 5, 0) },
	} {
		plan := smallPlan()
		spoil(&plan.Cells[1])
		if _, err := harness.Execute(t.Context(), plan, harness.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestAProblemsVersionKeepsItsSeeds(t *testing.T) {
	cell := smallPlan().Cells[0]
	before := testkit.Must(cell.Perform(t.Context(), 7, 1))
	cell.Problem.Version = "2"
	if after := testkit.Must(cell.Perform(t.Context(), 7, 1)); !reflect.DeepEqual(before, after) {
		t.Errorf("%+v became %+v", before, after)
	}
}
