// Package slurm submits the shards of a command as a job array, and their merge as a job that
// follows it.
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
	dir := words.Shell(s.ShardDir)
	return strings.Join([]string{
		"#!/bin/sh",
		"set -e",
		"mkdir -p " + dir,
		"cd " + dir,
		"submit_shards() {", s.submitShards(), "}",
		"submit_merge() {", s.submitMerge(), "}",
		"array=$(submit_shards)",
		`echo "Job ${array%%;*} runs the shards."`,
		`merge=$(submit_merge "${array%%;*}")`,
		`echo "Job ${merge%%;*} then merges them, and writes the reports."`,
		"",
	}, "\n")
}

// submitShards returns the command that submits the array. Each task writes to a folder of its own.
func (s Submission) submitShards() string {
	subcommand := words.Shell(s.Command[:2]...)
	arguments := words.Shell(s.Command[2:]...)
	run := fmt.Sprintf(
		`exec %s --shard "$SLURM_ARRAY_TASK_ID/%d" --out %s/"$SLURM_ARRAY_TASK_ID" %s`,
		subcommand, s.Shards, words.Shell(s.ShardDir), arguments)
	enter := "cd " + words.Shell(s.WorkDir)
	return s.sbatch("antipode", "%A_%a.log", "--array="+ranges(s.Tasks), enter, run)
}

// submitMerge returns the command that submits the merge, to follow the job whose number is $1.
func (s Submission) submitMerge() string {
	// afterany, since what a killed task had finished is worth merging.
	const dependency = `--dependency="afterany:$1"`
	collect := "for store in " + words.Shell(s.ShardDir) + "/*/runs.db; " +
		`do [ ! -s "$store" ] || set -- "$@" "${store%/*}"; done`
	merge := fmt.Sprintf(`exec %s --out %s "$@"`, words.Shell(s.Merge...), words.Shell(s.Out))
	return s.sbatch("antipode-merge", "%j.log", dependency, collect, merge)
}

// sbatch returns a call of sbatch with the job's lines in a here-document. Our option comes after
// the user's, so that it holds.
func (s Submission) sbatch(name, log, option string, lines ...string) string {
	job := strings.Join(lines, "\n")
	// The quoted delimiter keeps the shell's hands off the job; no quoted word can make a line
	// equal to it.
	delimiter := "END"
	for strings.Contains(job, delimiter) {
		delimiter += "_"
	}
	options := strings.TrimSpace(words.Shell(s.Sbatch...) + " " + option)
	call := fmt.Sprintf("sbatch --parsable --job-name=%s --output=%s %s <<'%s'",
		name, log, options, delimiter)
	return strings.Join([]string{call, "#!/bin/sh", "set -e", job, delimiter}, "\n")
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
	shell.Stdin = strings.NewReader(s.script())
	shell.Stdout = results
	shell.Stderr = log
	if err := shell.Run(); err != nil {
		return fmt.Errorf("submitting to Slurm failed: %w", errors.Join(err, ctx.Err()))
	}
	_, err := fmt.Fprintf(results, "Logs are in %s%c\n", s.ShardDir, os.PathSeparator)
	return err
}

// ranges writes rising numbers as sbatch takes them, such as 1-3,7.
func ranges(numbers []int) string {
	var parts []string
	for len(numbers) > 0 {
		length := 1
		for length < len(numbers) && numbers[length] == numbers[0]+length {
			length++
		}
		part := strconv.Itoa(numbers[0])
		if length > 1 {
			part += "-" + strconv.Itoa(numbers[length-1])
		}
		parts = append(parts, part)
		numbers = numbers[length:]
	}
	return strings.Join(parts, ",")
}
