//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
)

func TestAReadOnlyFolder(t *testing.T) {
	const nobody = 65534
	dir := t.TempDir()
	testkit.Tool(t, dir, "antipode", smallStudy...)
	testkit.Tool(t, dir, "cp", "-R", "out", "before")
	testkit.Tool(t, dir, "sh", "-c", `cp "$(command -v antipode)" . && mkdir open && chmod -R a+rX .. && chmod a+w open && chmod -R a-w out`)
	defer testkit.Tool(t, dir, "chmod", "-R", "u+w", "out")
	antipode := func(args ...string) *exec.Cmd {
		command := exec.CommandContext(t.Context(), "./antipode", args...)
		if command.Dir = dir; os.Geteuid() == 0 { // whom no permission stops
			command.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
		}
		return command
	}
	wantRefusal(t, antipode(smallStudy...), exitFailed, "write-protected")
	wantRefusal(t, antipode(append(slices.Clone(smallStudy), "--out", "out/below")...), exitFailed, "cannot make the output folder")
	wantRefusal(t, antipode("report", "out"), exitFailed, "permission denied")
	sameBytes(t, filepath.Join(dir, "out"), filepath.Join(dir, "before"), "runs.db", "runs.csv")

	// Its runs can still be had.
	if printed, err := antipode("merge", "out", "--out", "open", "--format", "csv").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, printed)
	}
	sameBytes(t, filepath.Join(dir, "open"), filepath.Join(dir, "before"), "runs.csv")
}
