package sarkhel2017

import (
	"testing"

	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
)

// Nothing is published, so the expected values come from a separately written prototype, with 20 runs a cell.
func TestAgainstThePrototype(t *testing.T) {
	for _, c := range []struct {
		experiment          experiment
		function, algorithm string
		metric              vocab.Metric
		want, factor        float64
	}{
		{generations, "S1", hs, cost, 10_010, 1},
		{generations, "S1", ohs, cost, 40_020, 1.02},
		{generations, "S1", iohs, cost, 85_010, 1.02},
		{evaluations, "S1", iohs, cost, 50_000, 1},
		{generations, "S1", hs, "median", 24, 1.4},
		{generations, "S3", ohs, "median", 2500, 1.7},
		{generations, "S3", iohs, "median", 270, 1.7},
		{evaluations, "S4", hs, "median", 1.7, 1.4},
		{evaluations, "S4", ohs, "median", 5.2, 1.4},
		{evaluations, "S14", iohs, "median", 210, 1.3},
	} {
		cell := recorded.Key{Function: c.function, Algorithm: c.algorithm, Setting: c.experiment.name}
		if got := papertest.Measure(t, description, "hms=10", 12, cell, c.metric); !(got <= c.want*c.factor && got >= c.want/c.factor) {
			t.Errorf("%s of %v is %v, want %v within a factor of %v", c.metric, cell, got, c.want, c.factor)
		}
	}
}
