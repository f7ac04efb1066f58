package de_test

import (
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/optim/opposition"
)

func cube(dim int, lower, upper float64) optim.Box {
	return optim.Box{Lower: slices.Repeat([]float64{lower}, dim), Upper: slices.Repeat([]float64{upper}, dim)}
}

func TestRepairs(t *testing.T) {
	for name, c := range map[string]struct {
		repair       optim.Repair
		above, below float64
	}{
		"clamp": {optim.Clamp, 10, 0}, "reflect": {optim.Reflect, 7, 10}, "midpoint": {optim.Midpoint, 7, 2}, "unbounded": {optim.Unbounded, 13, -25},
	} {
		if above, below := c.repair(13, 4, 0, 10, nil), c.repair(-25, 4, 0, 10, nil); above != c.above || below != c.below {
			t.Errorf("%s: 13 becomes %v and -25 becomes %v, want %v and %v", name, above, below, c.above, c.below)
		}
	}
}

// With a constant objective and strict selection the population never changes, so a trial's parent
// is known.
func TestCrossoverTakesTheRightShareFromTheMutant(t *testing.T) {
	const dim, np, sweeps = 11, 10, 500
	for _, c := range []struct {
		cr       float64
		unforced bool
		want     float64
	}{{0, false, 1}, {0, true, 0}, {0.9, false, 10}, {0.9, true, 9.9}, {1, true, 11}} {
		var seen [][]float64
		task := optim.Task{Box: cube(dim, 0, 1), Objective: func(x []float64) float64 { seen = append(seen, slices.Clone(x)); return 0 }}
		d := de.DE{NP: np, F: 0.5, CR: c.cr, Unforced: c.unforced, Strict: true, Repair: optim.Redraw}
		testkit.Must(optim.Run(t.Context(), d, task, optim.Protocol{Budget: np * (sweeps + 1)}, optim.NewRand(1)))
		changed := 0.0
		for i, trial := range seen[np:] {
			for j, v := range trial {
				if v != seen[i%np][j] {
					changed++
				}
			}
		}
		if mean := changed / (np * sweeps); mean < c.want-0.05 || mean > c.want+0.05 {
			t.Errorf("CR %v, unforced %v: %v coordinates change, want %v", c.cr, c.unforced, mean, c.want)
		}
	}
}

func TestOppositesArePaidFor(t *testing.T) {
	task := optim.Task{Objective: formula.Sphere, Box: cube(3, -5, 5)}
	got := testkit.Must(optim.Run(t.Context(), de.ODE(1), task, optim.Protocol{Budget: 1000}, optim.NewRand(1)))
	if built := got.Tallies[opposition.Built]; built != 500 {
		t.Errorf("%d of 1000 evaluations went to opposites, want half", built)
	}
	if kept := got.Tallies[opposition.KeptAtStart]; kept != 50 {
		t.Errorf("%d initial opposites survived on a symmetric function, want 50", kept)
	}
}

func TestSweepsDoNotAllocate(t *testing.T) {
	task := optim.Task{Objective: formula.Sphere, Box: cube(30, -5, 5)}
	allocations := func(budget int) float64 {
		return testing.AllocsPerRun(3, func() {
			testkit.Must(optim.Run(t.Context(), de.Classic(), task, optim.Protocol{Budget: budget}, optim.NewRand(1)))
		})
	}
	if short, long := allocations(200), allocations(20_000); long > short {
		t.Errorf("a long run allocates %v times, and a short one %v", long, short)
	}
}
