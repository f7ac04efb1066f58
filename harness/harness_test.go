package harness_test

import (
	"context"
	"errors"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/testkit"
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

func newStore(t *testing.T) *store.Store {
	t.Helper()
	s := testkit.Must(store.Open(filepath.Join(t.TempDir(), "runs.db")))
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

func TestAPanicNamesItsRunAndKeepsTheOthers(t *testing.T) {
	plan, s := smallPlan(), newStore(t)
	plan.Cells[2].Problem.NewObjective = suites.Formula(func([]float64) float64 { panic("no such luck") })
	_, err := harness.Execute(t.Context(), plan, harness.Options{Jobs: 1, Store: s})
	if err == nil || !strings.Contains(err.Error(), "run 1 of qode:np=10 on classic58/F9") || !strings.Contains(err.Error(), "no such luck") {
		t.Errorf("error %v", err)
	}
	if len(testkit.Must(s.Load(plan.Cells[1].Key(plan.Seed)))) == 0 {
		t.Error("the runs before the panic were not stored")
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
