package slurm

import (
	"os"
	"runtime"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// Options are what the user asks of a submission.
type Options struct {
	Shards   int
	Throttle int      // the most tasks that run at a time, or 0 for any number
	Sbatch   []string // further arguments of both calls of sbatch
	DryRun   bool
	Command  []string // the program and its arguments, without --out and --shard
	Merge    []string // the program and the arguments of its merge, without folders
}

// SetSbatch takes the user's arguments for sbatch, but for those that would undo the submission.
// Of an --array it keeps the limit after the %, since the tasks are ours to number.
func (o *Options) SetSbatch(arguments []string) error {
	for i := 0; i < len(arguments); i++ {
		argument := arguments[i]
		name, _, _ := strings.Cut(argument, "=")
		switch {
		case name == "-Q" || abbreviates(name, "--quiet", "--qu"):
			// It would hide the jobs' numbers, and sbatch prints nothing else here.
		case strings.HasPrefix(name, "-a") || abbreviates(name, "--array", "--ar"):
			valueFollows := argument == name && (name == "-a" || strings.HasPrefix(name, "--"))
			if valueFollows && i+1 < len(arguments) {
				i++
			}
			if err := o.throttleBy(arguments[i]); err != nil {
				return err
			}
		case abbreviates(name, "--test-only", "--te"), abbreviates(name, "--wrap", "--wr"):
			return usage.Errorf("--sbatch=%s would submit no shard; --dry-run prints the script",
				name)
		default:
			o.Sbatch = append(o.Sbatch, argument)
		}
	}
	return nil
}

// abbreviates reports whether sbatch takes name for an option, which it does from a shortest form.
func abbreviates(name, option, shortest string) bool {
	return strings.HasPrefix(option, name) && strings.HasPrefix(name, shortest)
}

func (o *Options) throttleBy(array string) error {
	_, limit, _ := strings.Cut(array, "%")
	throttle, err := strconv.Atoi(limit)
	if err != nil || throttle < 1 {
		return usage.Errorf("--sbatch cannot choose the tasks of the array; " +
			"--shards N gives their number, and --throttle N how many run at a time")
	}
	if o.Throttle == 0 {
		o.Throttle = throttle
	}
	return nil
}

// Processors returns how many processors this process should use. Not every cluster confines a job
// to those that it was given.
func Processors() int {
	visible := runtime.GOMAXPROCS(0)
	for _, variable := range []string{"SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE"} {
		if given, err := strconv.Atoi(os.Getenv(variable)); err == nil && given > 0 {
			return min(given, visible)
		}
	}
	return visible
}
