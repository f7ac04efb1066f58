package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// The objective fails outside its box, which is lopsided, and its peak is 7.
func TestEveryAlgorithmMaximisesAnObjectiveOfOnesOwn(t *testing.T) {
	for _, bounds := range []string{"0.5:3", "0.5:3,-100:2"} {
		t.Run(bounds, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			testkit.Tool(t, dir, "python3", "--version")
			testkit.Write(t, filepath.Join(dir, "peak.py"),
				"def f(x):\n    assert 0.5 <= x[0] <= 3\n    return 7 - sum(abs(v - 1) for v in x)\n")
			args := []string{"run", "--problem", "peak=python:peak.py:f", "--bounds", bounds, "--better", "higher",
				"--runs", "1", "--budget", "400", "--format", "csv"}
			if !strings.Contains(bounds, ",") {
				args = append(args, "--dim", "1")
			}
			for _, a := range catalog.Algorithms() {
				args = append(args, "--algorithm", a.Name)
			}
			testkit.Tool(t, dir, "antipode", args...)
			runs := testkit.ReadCSV(t, filepath.Join(dir, "out", "runs.csv"))
			if len(runs) != len(catalog.Algorithms()) {
				t.Errorf("%d runs", len(runs))
			}
			for _, run := range runs {
				if value := testkit.Numbers(t, run["error"])[0]; run["evaluations"] != "400" || value > 7 || value < -20 {
					t.Error(run)
				}
			}
		})
	}
}
