// Package slurm submits the shards of a command as a job array, and their merge as a job that follows it.
package slurm

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
)

// Options are what the user asks of a submission.
type Options struct {
	Shards  int
	Sbatch  []string // further arguments of both calls of sbatch
	DryRun  bool
	Command []string // the program and its arguments, without --out and --shard
	Merge   []string // the program and the arguments of its merge, without folders
}

// A Submission is one job array with its merge. Its paths are absolute.
type Submission struct {
	Options
	Tasks    []int  // the shards that have runs to do
	WorkDir  string // where the command was typed
	Out      string
	ShardDir string // holds a folder for each shard, and the logs
}

// script returns the shell script that submits both jobs, and prints their numbers.
func (s Submission) script() string {
	sbatch := func(name, log, last string, job ...string) string {
		// The quoted delimiter keeps the shell's hands off the job; no quoted word can make a line equal to it.
		delimiter := "END"
		for strings.Contains(strings.Join(job, "\n"), delimiter) {
			delimiter += "_"
		}
		return fmt.Sprintf("sbatch --parsable --job-name=%s --output=%s %s <<'%s'\n#!/bin/sh\nset -e\n%s\n%s",
			name, log, strings.TrimSpace(words.Shell(s.Sbatch...)+" "+last), delimiter, strings.Join(job, "\n"), delimiter)
	}
	dir := words.Shell(s.ShardDir)
	return strings.Join([]string{
		"#!/bin/sh", "set -e", "mkdir -p " + dir, "cd " + dir,
		"submit_shards() {",
		sbatch("antipode", "%A_%a.log", "--array="+ranges(s.Tasks), "cd "+words.Shell(s.WorkDir),
			fmt.Sprintf(`exec %s --shard "$SLURM_ARRAY_TASK_ID/%d" --out %s/"$SLURM_ARRAY_TASK_ID" %s`, words.Shell(s.Command[:2]...), s.Shards, dir, words.Shell(s.Command[2:]...))),
		"}",
		"submit_merge() {",
		// afterany, since what a killed task had finished is worth merging.
		sbatch("antipode-merge", "%j.log", `--dependency="afterany:$1"`,
			`for store in `+dir+`/*/runs.db; do [ ! -s "$store" ] || set -- "$@" "${store%/*}"; done`,
			fmt.Sprintf(`exec %s --out %s "$@"`, words.Shell(s.Merge...), words.Shell(s.Out))),
		"}",
		"array=$(submit_shards)", `echo "Job ${array%%;*} runs the shards."`,
		`merge=$(submit_merge "${array%%;*}")`, `echo "Job ${merge%%;*} then merges them, and writes the reports."`, "",
	}, "\n")
}

// Submit runs the script, or prints it.
func (s Submission) Submit(ctx context.Context, results, log io.Writer) error {
	if s.DryRun {
		_, err := io.WriteString(results, s.script())
		return err
	}
	if _, err := exec.LookPath("sbatch"); err != nil {
		return usage.Errorf("--slurm needs sbatch on the PATH; --dry-run prints the script")
	}
	shell := exec.CommandContext(ctx, "sh", "-s")
	shell.Stdin, shell.Stdout, shell.Stderr = strings.NewReader(s.script()), results, log
	if err := shell.Run(); err != nil {
		return fmt.Errorf("submitting to Slurm failed: %w", errors.Join(err, ctx.Err()))
	}
	_, err := fmt.Fprintf(results, "Logs are in %s%c\n", s.ShardDir, os.PathSeparator)
	return err
}

// ranges writes rising numbers as sbatch takes them, such as 1-3,7.
func ranges(numbers []int) string {
	var parts []string
	for first, last := 0, 0; first < len(numbers); first = last + 1 {
		for last = first; last+1 < len(numbers) && numbers[last+1] == numbers[last]+1; {
			last++
		}
		part := strconv.Itoa(numbers[first])
		if last > first {
			part += "-" + strconv.Itoa(numbers[last])
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ",")
}
