package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/testkit"
)

var shellBlock = regexp.MustCompile("(?s)```sh\n(.*?)```")

// Each guide's commands run in an empty folder, and must print what its text promises.
func TestGuides(t *testing.T) {
	for guide, promises := range map[string][]string{
		"algorithm": {"mine is called with fobj", "290 runs, 145,000 evaluations", "mine: no-evidence", "mine stride=1.1", "nothing to run; 290 runs"},
		"results":   {"6 runs of DE and Mine", "Mine 1.33, DE 1.67, PSO 3.00"},
		"review":    {"1 inconsistent", "mark of DE on f4", "out/submission/report.pdf"},
	} {
		t.Run(guide, func(t *testing.T) {
			t.Parallel()
			dir, script := t.TempDir(), "set -e\n"
			testkit.Tool(t, dir, "python3", "--version")
			if guide == "algorithm" { // the data come from a folder, into a cache of the test's own
				script += "export HOME=$PWD XDG_CACHE_HOME=$PWD ANTIPODE_PYTHON=/usr/bin/python3\n" +
					"antipode() { [ $1 != data ] || set -- data import " + words.Shell(testkit.DataOf(t, "cec2017")) + `; command antipode "$@"; }` + "\n"
			}
			for _, block := range shellBlock.FindAllSubmatch(testkit.Must(os.ReadFile("../../docs/guides/"+guide+".md")), -1) {
				script += string(block[1])
			}
			printed := testkit.Tool(t, dir, "bash", "-c", script)
			for _, promise := range promises {
				if !strings.Contains(printed, promise) {
					t.Errorf("no %q in:\n%s", promise, printed)
				}
			}
		})
	}
}

func TestExampleOptimisersBeatRandomSearch(t *testing.T) {
	examples := testkit.Must(filepath.Abs("../../examples/optimisers"))
	// Debian's SciPy belongs to the system's Python.
	for spec, interpreter := range map[string]string{
		"exec:python3 hill_climber.py":           "python3",
		"exec:/usr/bin/python3 scipy_de.py":      "/usr/bin/python3",
		"exec:octave-cli -qH shrinking_search.m": "octave-cli",
		"python:heron.py:optimise":               "/usr/bin/python3",
		"python:scipy_wrapped.py:optimise":       "/usr/bin/python3",
		"octave:heron.m":                         "octave-cli",
	} {
		t.Run(spec, func(t *testing.T) {
			t.Parallel()
			out := t.TempDir()
			testkit.Tool(t, out, interpreter, "--version")
			testkit.Tool(t, examples, "env", "ANTIPODE_PYTHON=/usr/bin/python3", "antipode", "run", "--algorithm", "mine="+spec, "--algorithm", "random",
				"--problem", "yao13/f1", "--dim", "4", "--runs", "3", "--budget", "2011", "--jobs", "1", "--format", "csv", "--out", out)
			for _, run := range testkit.ReadCSV(t, filepath.Join(out, "runs.csv")) {
				if run["evaluations"] != "2011" || (testkit.Numbers(t, run["error"])[0] < 1) != (run["algorithm"] == "mine") {
					t.Error(run)
				}
			}
		})
	}
}
