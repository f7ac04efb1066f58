package salehinejad2014

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
)

func TestAuditFindsTheOneMisprint(t *testing.T) {
	if got, want := papertest.Inconsistent(description), []string{"Table III, all, ode, dim=2, sr_avg = 0.8864"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// The expected values come from a separately written prototype: 200,000 trials, and 500 runs a cell.
func TestAgainstThePrototype(t *testing.T) {
	options := design.Options{Seed: 1, Runs: 50, Readings: map[string]string{"samples": "50"}}
	ours := table(measure.NewExperiment(recorded.Results{Cells: simulate(options)}, metrics(options), nil).Measured)
	for dim, want := range map[int]float64{1: 0.477, 10: 0.517, 200: 0.550} {
		if got := ours.chance(centroid, dim); math.Abs(got-want) > 0.02 { // four standard errors of 10,000 trials
			t.Errorf("Fig. 2 at d = %d: %v, want %v", dim, got, want)
		}
	}
	for _, c := range []struct {
		reading, function, algorithm string
		metric                       vocab.Metric
		want, within                 float64
	}{
		{"evaluate=survivors", "f1", odeII, nfc, 1887, 70},
		{"evaluate=survivors", "f1", control, nfc, 1887 * 0.83, 130},
		{"table-start=uncounted", "f1", odeII, nfc, 1887 - 50, 70},
		{"bounds=none", "f16", de, sr, 0.92, 0.15},
		{"bounds=clamp", "f16", de, sr, 0.04, 0.12},
	} {
		cell := recorded.Key{Function: c.function, Algorithm: c.algorithm, Setting: setting}
		if got := papertest.Measure(t, description, c.reading, 50, cell, c.metric); !(math.Abs(got-c.want) <= c.within) {
			t.Errorf("%s: %s of %v is %v, want %v ± %v", c.reading, c.metric, cell, got, c.want, c.within)
		}
	}
}
