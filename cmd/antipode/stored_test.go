package main

import (
	"bytes"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/antipode-bench/antipode/internal/testkit"
)

func sameBytes(t *testing.T, got, want string, names ...string) {
	t.Helper()
	for _, name := range names {
		if !bytes.Equal(testkit.Must(os.ReadFile(filepath.Join(got, name))), testkit.Must(os.ReadFile(filepath.Join(want, name)))) {
			t.Errorf("%s differs between %s and %s", name, got, want)
		}
	}
}

func TestKilledAtRandomMoments(t *testing.T) {
	t.Parallel()
	dir, random := t.TempDir(), rand.New(rand.NewPCG(1, 2))
	study := []string{"run", "--algorithm", "de", "--algorithm", "jde", "--problem", "yao13", "--dim", "5", "--runs", "20", "--budget", "15000", "--jobs", "1", "--format", "csv"}
	began := time.Now()
	testkit.Tool(t, dir, "antipode", slices.Concat(study, []string{"--out", "unbroken"})...)
	whole := time.Since(began)
	for kill := range 50 {
		command := exec.CommandContext(t.Context(), "antipode", study...)
		command.Dir = dir
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		// Early kills fall on the making of the store, and later ones on runs and outputs.
		timer := time.AfterFunc(time.Duration(random.Float64()*float64(whole)*float64(kill+1)/80), func() { _ = command.Process.Kill() })
		if err := command.Wait(); timer.Stop() && err != nil {
			t.Fatalf("after %d kills: %v", kill, err)
		}
	}
	testkit.Tool(t, dir, "antipode", study...)
	sameBytes(t, filepath.Join(dir, "out"), filepath.Join(dir, "unbroken"), "runs.csv", "summary.csv", "tests.csv", "ranks.csv")
}

// The files in testdata/format1 stand for what users have stored. Never make them again.
func TestFormat1OpensWhole(t *testing.T) {
	const kept = "../../testdata/format1"
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(kept)); err != nil {
		t.Fatal(err)
	}
	testkit.Tool(t, dir, "antipode", "report", ".", "--format", "md")
	testkit.Tool(t, dir, "antipode", "export", ".")
	testkit.Tool(t, dir, "antipode", "run", "study.toml", "--format", "csv", "--out", "again")
	for name, stored := range map[string]string{"study-runs.csv": "runs.csv", "paper-runs.csv": "guo2016/runs.csv"} {
		want, got := testkit.ReadCSV(t, filepath.Join(kept, name)), testkit.ReadCSV(t, filepath.Join(dir, stored))
		if !slices.EqualFunc(want, got, func(a, b map[string]string) bool {
			for column, value := range a {
				if b[column] != value {
					return false
				}
			}
			return true
		}) {
			t.Errorf("%s is not what was stored", stored)
		}
	}
	if again, before := testkit.ReadCSV(t, filepath.Join(dir, "again/runs.csv")), testkit.ReadCSV(t, filepath.Join(kept, "study-runs.csv")); len(again) != len(before) {
		t.Errorf("the study file now has %d runs, not %d", len(again), len(before))
	}
}

func wantRefusal(t *testing.T, command *exec.Cmd, status int, message string) {
	t.Helper()
	printed, _ := command.CombinedOutput() // the status is checked below
	if got := command.ProcessState.ExitCode(); got != status || !strings.Contains(string(printed), message) {
		t.Errorf("exit status %d, want %d and %q in: %.400s", got, status, message, printed)
	}
}

var smallStudy = strings.Fields("run --algorithm de --problem yao13 --dim 3 --runs 5 --budget 500 --format csv")

func TestAStoreThatCannotBeUsedIsLeftAsItIs(t *testing.T) {
	t.Parallel()
	const page, versionAt = 4096, 63 // as SQLite's file format has them
	dir := t.TempDir()
	testkit.Tool(t, dir, "antipode", smallStudy...)
	path := filepath.Join(dir, "out", "runs.db")
	sound := testkit.Must(os.ReadFile(path))
	spoilt := map[string][][]byte{
		"damaged":        {sound[:len(sound)/2], sound[:len(sound)-page]},
		"newer Antipode": {slices.Concat(sound[:versionAt], []byte{2}, sound[versionAt+1:])},
	}
	for at := 0; at < len(sound); at += page {
		spoilt["damaged"] = append(spoilt["damaged"], slices.Concat(sound[:at], make([]byte, page), sound[at+page:]))
	}
	for message, contents := range spoilt {
		for i, content := range contents {
			testkit.Write(t, path, string(content))
			for _, args := range [][]string{append(slices.Clone(smallStudy), "--seed", "2"), {"report", "out"}, {"merge", "out", "--out", "merged"}} {
				command := exec.CommandContext(t.Context(), "antipode", args...)
				command.Dir = dir
				wantRefusal(t, command, exitFailed, message)
				if !bytes.Equal(testkit.Must(os.ReadFile(path)), content) {
					t.Fatalf("%s changed store %d of those that are %s", args[0], i, message)
				}
			}
		}
	}
}
