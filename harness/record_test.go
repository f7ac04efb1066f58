package harness_test

import (
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

func TestRunsAreTimedOnRequest(t *testing.T) {
	plan := harness.Plan{Cells: []harness.Cell{{
		Algorithm: testkit.Must(catalog.Algorithm("random")), Problem: testkit.Must(catalog.Problem("yao13/f1", 2, nil)),
		Protocol: optim.Protocol{Budget: 1}, Runs: 1,
	}}}
	plain := testkit.Must(harness.Execute(t.Context(), plan, harness.Options{}))[0][0]
	timed := testkit.Must(harness.Execute(t.Context(), plan, harness.Options{Timed: true}))[0][0]
	if plain.Seconds != 0 || timed.Seconds <= 0 || plain.String() != timed.String() {
		t.Errorf("%v took %v, and %v took %v", plain, plain.Seconds, timed, timed.Seconds)
	}
}
