// Package slurm submits the shards of a command as a job array, and their merge as a job that
// follows it. Each submission has a Folder, by which a later one learns what has become of it.
package slurm

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// A Submission is one job array with its merge. Its paths are absolute.
type Submission struct {
	Options
	Order       string            // what the shards are to do, in a form that they read
	Environment map[string]string // what the shards need of ours, whatever Slurm exports
	After       []string          // further jobs that the merge waits for
	WorkDir     string            // where the command was typed
	Out         string
	Folder      Folder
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
	var complaints strings.Builder
	shell := exec.CommandContext(ctx, "sh", "-s")
	shell.Stdin = strings.NewReader(s.script())
	shell.Stdout = results
	shell.Stderr = io.MultiWriter(log, &complaints)
	if err := shell.Run(); err != nil {
		return s.explain(errors.Join(err, ctx.Err()), complaints.String())
	}
	_, err := fmt.Fprintf(results, "Logs are in %s%c\n", s.Folder, os.PathSeparator)
	return err
}

// explain says how far a failed script has come.
func (s Submission) explain(err error, complaints string) error {
	if strings.Contains(complaints, "Invalid job array specification") {
		return usage.Errorf("this Slurm takes no array of %d tasks; give fewer --shards "+
			"(its MaxArraySize allows 1000 by default)", s.Shards)
	}
	if jobs, _ := s.Folder.jobs(); len(jobs) > 0 {
		return fmt.Errorf("job %s was submitted, but then sbatch failed: %w; "+
			"once the job has ended, the same command merges its runs", jobs[0].id, err)
	}
	return fmt.Errorf("submitting to Slurm failed: %w", err)
}
