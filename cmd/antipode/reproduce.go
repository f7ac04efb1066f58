package main

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/workspace"
)

func reproduceCommand() *cobra.Command {
	var w workspace.Workspace
	var request design.Request
	command := &cobra.Command{
		Use:   "reproduce [PAPER | FILE.toml]...",
		Short: "Run papers again and judge their numbers and claims",
		Long: `Runs each paper's experiments (every paper's, if none is named), prints a scorecard, and writes
DIR/PAPER/ and DIR/index.html. Runs are stored in DIR/runs.db as they finish, so after an
interruption the same command carries on.`,
		Example: `  antipode reproduce --quick
  antipode reproduce xu2019 --seed 7 --out second-seed
  antipode reproduce xu2019 --functions F1,F6,F23 --runs 30
  antipode reproduce xu2019 --quick --reading preset=literal    the pseudo-code as printed
  antipode reproduce examples/tanabe2013/tanabe2013.toml         a paper from a study file`,
		ValidArgs: paperNames(),
		RunE: func(command *cobra.Command, names []string) error {
			request.Data = w.Data
			request.OwnSeed = !command.Flags().Changed("seed")
			return attached(w, command).Reproduce(command.Context(), names, request)
		},
	}
	flags := command.Flags()
	flags.BoolVar(&request.Quick, "quick", false,
		"a few runs a cell, for a first report that is marked as reduced")
	countFlag(command, &request.Runs, "runs", limits.Runs, "runs a cell (default: as in the paper)")
	flags.StringSliceVar(&request.Functions, "functions", nil,
		"run only this `LIST` of functions, such as F1,F5")
	flags.StringSliceVar(&request.Readings, "reading", nil,
		"read an open point another way, as `KEY=VALUE`; see \"antipode list readings\"")
	seedFlag(command, &request.Seed)
	workspaceFlags(command, &w)
	consentFlag(command, &w)
	fetchFlag(command, &w)
	clusterFlags(command, &w)
	completePapers(command)
	return command
}

// completePapers offers the shell the functions and readings of the built-in papers.
func completePapers(command *cobra.Command) {
	var functions, readings []string
	for _, p := range workspace.Papers {
		functions = append(functions, p.Functions...)
		for key, values := range p.Choices() {
			for _, value := range values {
				readings = append(readings, key+"="+value)
			}
		}
	}
	slices.Sort(readings)
	complete(command, "functions", functions)
	complete(command, "reading", slices.Compact(readings))
}
