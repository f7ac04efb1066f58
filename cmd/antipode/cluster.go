package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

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
		Long: `Takes the folders of shards in any order, and copies their runs into the store of --out. It refuses
stores that conflict, and says which runs are missing.`,
		Example: "  antipode merge shard1 shard2 shard3 --out out",
		Args:    cobra.MinimumNArgs(1),
		RunE:    func(command *cobra.Command, dirs []string) error { return attached(w, command).Merge(dirs) },
	}
	outFlag(command, &w.Dir)
	formatFlag(command, &w)
	return command
}

// clusterFlags adds the flags that spread a plan over machines.
func clusterFlags(command *cobra.Command, w *workspace.Workspace) {
	flags, options := command.Flags(), slurm.Options{Shards: 16}
	flags.Var(&parsedFlag{kind: "I/N", parse: func(text string) error {
		index, count, _ := strings.Cut(text, "/")
		w.Shard.Count, _ = wholeNumber(limits.Shards)(count) // 0 if it is none, which no index fits
		if w.Shard.Index, _ = wholeNumber(w.Shard.Count)(index); w.Shard.Index == 0 {
			return fmt.Errorf("it takes I/N, such as 2/8, with I from 1 to N and N up to %d", limits.Shards)
		}
		return nil
	}}, "shard", "run only part I of N, into an --out of its own; see \"antipode merge\"")
	submit := flags.Bool("slurm", false, "submit the shards as a Slurm job array, and a job that merges them")
	countFlag(command, &options.Shards, "shards", limits.Shards, "tasks of the job array")
	flags.StringArrayVar(&options.Sbatch, "sbatch", nil, "an `OPTION` for sbatch, as in --sbatch=--time=2:00:00; repeats")
	flags.BoolVar(&options.DryRun, "dry-run", false, "print the script of --slurm, and submit nothing")

	command.PreRunE = func(*cobra.Command, []string) error {
		switch {
		case !*submit && slices.ContainsFunc([]string{"shards", "sbatch", "dry-run"}, flags.Changed):
			return usage.Errorf("--shards, --sbatch and --dry-run go with --slurm")
		case *submit && flags.Changed("shard"):
			return usage.Errorf("--slurm makes the shards itself; give their number with --shards")
		case flags.Changed("shard"):
			w.Formats = nil // reports wait for the merge
		case *submit:
			program, err := os.Executable()
			formats := output.CSVOnly
			for _, format := range w.Formats {
				formats += "," + format.Name
			}
			options.Merge = []string{program, "merge", "--format", formats}
			if w.Force {
				options.Merge = append(options.Merge, "--force")
			}
			// Consent is asked before the submission.
			options.Command = append([]string{program, command.Name(), "--allow-exec"}, argumentsOfAShard(command, os.Args[1:])...)
			w.Slurm = &options
			return err
		}
		return nil
	}
}

// argumentsOfAShard drops the command's name, and the flags that concern the submission.
func argumentsOfAShard(command *cobra.Command, args []string) (kept []string) {
	for named := false; len(args) > 0 && args[0] != "--"; {
		name, _, hasValue := strings.Cut(strings.TrimPrefix(args[0], "--"), "=")
		flag, length := command.Flags().Lookup(name), 1
		isFlag := flag != nil && strings.HasPrefix(args[0], "--")
		if isFlag && !hasValue && flag.NoOptDefVal == "" {
			length = 2
		}
		if !named && args[0] == command.Name() {
			named = true
		} else if !isFlag || !slices.Contains([]string{"slurm", "shards", "sbatch", "dry-run", "out", "allow-exec"}, name) {
			kept = append(kept, args[:length]...)
		}
		args = args[length:]
	}
	return append(kept, args...)
}
