package main

import (
	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/workspace"
)

func auditCommand() *cobra.Command {
	var w workspace.Workspace
	var typed fromfiles.Typed
	command := &cobra.Command{
		Use:   "audit PAPER | FILE",
		Short: "Check a paper's printed numbers against one another; runs nothing",
		Long: `Recomputes marks from mean, sd and n, and ranks, averages, ratios and counts from their cells, and
compares numbers that are printed twice. It allows for rounding, and answers "undecidable" where
rounding decides. It writes audit.csv and a report into DIR.

A FILE is a table that you typed in: a row for each function and a column for each algorithm, with
cells such as "1.2E-03 ± 4.5E-04 +"; or the columns function, algorithm, mean, sd and mark.`,
		Example: "  antipode audit guo2016\n" +
			"  antipode audit table2.csv --runs 30 --control EOjDE",
		Args:      cobra.ExactArgs(1),
		ValidArgs: paperNames(),
		RunE: func(command *cobra.Command, args []string) error {
			return attached(w, command).Audit(args[0], typed)
		},
	}
	countFlag(command, &typed.Runs, "runs", limits.Runs, "runs behind each mean of a FILE")
	command.Flags().StringVar(&typed.Control, "control", "",
		"the `ALGORITHM` that a FILE's marks are against (default: the one without marks)")
	choiceFlag(command, &typed.Plus, "plus", fromfiles.PlusMeanings,
		"who is the better where a FILE has a + (default: control)")
	readingFlags(command, &typed.Options.Options)
	roleFlags(command, &typed.RoleOptions)
	outFlag(command, &w.Dir)
	formatFlag(command, &w)
	return command
}

func paperNames() (names []string) {
	for _, p := range workspace.Papers {
		names = append(names, cobra.CompletionWithDesc(p.Name, p.Short))
	}
	return names
}
