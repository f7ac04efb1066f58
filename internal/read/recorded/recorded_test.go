package recorded_test

import (
	"math"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
)

func run(finalError float64, success bool) harness.Record {
	return harness.Record{Result: optim.Result{Error: finalError, Success: success}}
}

func TestErrorsAsTheyAreCounted(t *testing.T) {
	ours := recorded.Cell{Digest: "key"}
	floored := recorded.Cell{Floor: 1e-8}
	for _, c := range []struct {
		name string
		cell recorded.Cell
		run  harness.Record
		want float64
	}{
		{"a success", ours, run(0.25, true), 0},
		{"below the floor", floored, run(9e-9, false), 0},
		{"at the floor", floored, run(1e-8, false), 1e-8},
		{"negative by rounding", ours, run(-1e-9, false), 0},
		{"clearly below the minimum", ours, run(-2, true), -2},
		{"a value from elsewhere", recorded.Cell{}, run(-1e-9, false), -1e-9},
	} {
		c.cell.Records = []harness.Record{c.run}
		if got := c.cell.Errors()[0]; got != c.want {
			t.Errorf("%s: %v, want %v", c.name, got, c.want)
		}
	}
}

func TestStatistic(t *testing.T) {
	// The deviations from 3 are 3, -1, -1 and -1, so the variance is 12/3.
	cell := recorded.Cell{
		Records: []harness.Record{run(6, false), run(2, false), run(2, false), run(2, false)},
	}
	for metric, want := range map[vocab.Metric]float64{
		vocab.Mean: 3, vocab.SD: 2, vocab.Median: 2, vocab.Best: 2, vocab.Worst: 6,
	} {
		if got := cell.Statistic(metric); got != want {
			t.Errorf("%s: %v, want %v", metric, got, want)
		}
	}
	summed := recorded.Cell{Summary: map[vocab.Metric]float64{vocab.Mean: 7}}
	if summed.Statistic(vocab.Mean) != 7 || !math.IsNaN(summed.Statistic(vocab.SD)) {
		t.Error("a summary must give its mean, and no sd")
	}
}

func TestErrorAt(t *testing.T) {
	var r harness.Record
	r.Series = map[string][]optim.Observation{
		optim.Convergence: {{Evaluations: 5, Value: 8}, {Evaluations: 20, Value: 3}},
	}
	for evaluations, want := range map[int]float64{5: 8, 19: 8, 20: 3, 1000: 3} {
		if got := recorded.ErrorAt(evaluations)(r); got != want {
			t.Errorf("after %d: %v, want %v", evaluations, got, want)
		}
	}
	if got := recorded.ErrorAt(4)(r); !math.IsNaN(got) {
		t.Errorf("before the first point: %v", got)
	}
}
