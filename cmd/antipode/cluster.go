package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/workspace"
	"github.com/antipode-bench/antipode/internal/workspace/output"
	"github.com/antipode-bench/antipode/internal/workspace/slurm"
)

func mergeCommand() *cobra.Command {
	var w workspace.Workspace
	command := &cobra.Command{
		Use:   "merge DIR...",
		Short: "Gather the runs of shards, and write the outputs",
		Long: `Takes the folders of shards in any order, and copies their runs into the store of --out. It
refuses stores that conflict, and says which runs are missing.`,
		Example: "  antipode merge shard1 shard2 shard3 --out out",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, dirs []string) error {
			return attached(w, command).Merge(command.Context(), dirs)
		},
	}
	outFlag(command, &w.Dir)
	formatFlag(command, &w)
	return command
}

// slurmFlags are those that mean nothing without --slurm.
var slurmFlags = []string{"shards", "throttle", "sbatch", "dry-run"}

// submissionFlags are not passed on to the shards, whose script sets its own.
var submissionFlags = append([]string{"slurm", "out", "allow-exec"}, slurmFlags...)

// clusterFlags adds the flags that spread a plan over machines.
func clusterFlags(command *cobra.Command, w *workspace.Workspace) {
	flags := command.Flags()
	options := slurm.Options{Shards: 16}
	shardFlag(command, &w.Shard)
	submit := flags.Bool("slurm", false,
		"submit the shards as a Slurm job array, and a job that merges them")
	countFlag(command, &options.Shards, "shards", limits.Shards,
		"tasks of the job array; a default Slurm allows 1000")
	countFlag(command, &options.Throttle, "throttle", limits.Shards,
		"tasks of the array that may run at a time (default: all)")
	sbatch := flags.StringArray("sbatch", nil,
		"an `OPTION` for sbatch, as in --sbatch=--time=2:00:00; repeats")
	flags.BoolVar(&options.DryRun, "dry-run", false,
		"print the script of --slurm, and submit nothing")
	order := flags.String("order", "", "the `FILE` in which --slurm tells a shard what to do")
	flags.Lookup("order").Hidden = true

	command.PreRunE = func(*cobra.Command, []string) error {
		switch {
		case !*submit && slices.ContainsFunc(slurmFlags, flags.Changed):
			return usage.Errorf("--shards, --throttle, --sbatch and --dry-run go with --slurm")
		case *submit && flags.Changed("shard"):
			return usage.Errorf("--slurm makes the shards itself; give their number with --shards")
		case *order != "" && !flags.Changed("shard"):
			return usage.Errorf("--order goes with --shard")
		case flags.Changed("shard"):
			w.Formats = nil // reports wait for the merge
			if *order != "" {
				return w.Follow(*order)
			}
		case *submit:
			program, err := os.Executable()
			if err != nil {
				return err
			}
			// Consent is asked before the submission.
			start := []string{program, command.Name(), "--allow-exec"}
			options.Command = slices.Concat(start, argumentsOfAShard(command, os.Args[1:]))
			options.Merge = mergeCall(program, w)
			w.Slurm = &options
			return options.SetSbatch(*sbatch)
		}
		return nil
	}
}

func shardFlag(command *cobra.Command, shard *harness.Shard) {
	parse := func(text string) error {
		index, count, _ := strings.Cut(text, "/")
		shard.Count, _ = wholeNumber(limits.Shards)(count) // 0 if it is none, which no index fits
		shard.Index, _ = wholeNumber(shard.Count)(index)
		if shard.Index == 0 {
			return fmt.Errorf("it takes I/N, such as 2/8, with I from 1 to N and N up to %d",
				limits.Shards)
		}
		return nil
	}
	command.Flags().Var(&parsedFlag{kind: "I/N", parse: parse}, "shard",
		"run only part I of N, into an --out of its own; see \"antipode merge\"")
}

// mergeCall returns the command that merges the shards, with the workspace's formats.
func mergeCall(program string, w *workspace.Workspace) []string {
	formats := output.CSVOnly
	for _, format := range w.Formats {
		formats += "," + format.Name
	}
	call := []string{program, "merge", "--format", formats}
	if w.Force {
		call = append(call, "--force")
	}
	return call
}

// argumentsOfAShard drops the command's name, and the flags that concern the submission.
func argumentsOfAShard(command *cobra.Command, args []string) (kept []string) {
	nameDropped := false
	for len(args) > 0 && args[0] != "--" {
		name, _, hasValue := strings.Cut(strings.TrimPrefix(args[0], "--"), "=")
		flag := command.Flags().Lookup(name)
		isFlag := flag != nil && strings.HasPrefix(args[0], "--")
		length := 1
		if isFlag && !hasValue && flag.NoOptDefVal == "" {
			length = 2 // its value is the next argument
		}
		switch {
		case !nameDropped && args[0] == command.Name():
			nameDropped = true
		case !isFlag || !slices.Contains(submissionFlags, name):
			kept = append(kept, args[:length]...)
		}
		args = args[length:]
	}
	return append(kept, args...)
}
