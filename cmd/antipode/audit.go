package main

import (
	"math"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/workspace"
)

func auditCommand() *cobra.Command {
	var w workspace.Workspace
	var typed fromfiles.Typed
	command := &cobra.Command{
		Use:   "audit PAPER | FILE",
		Short: "Check a paper's printed numbers against one another; runs nothing",
		Long: `Checks marks against means and sds, ranks and counts against their cells, and each
statistic against the others. "inconsistent" means that no honest runs give these numbers,
under the assumptions that are printed; what is merely odd is "undecidable". It writes
audit.csv, read.csv (the table as it was understood) and a report into DIR.

A FILE is a paper's table, as CSV, a workbook, LaTeX, Markdown or the text of a PDF, with
cells such as "1.2E-03 ± 4.5E-04 +" or with its statistics in rows or columns.`,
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
	choiceFlag(command, (*string)(&typed.Plus), "plus", stated.Names(stated.PlusMeanings),
		"who is the better where a FILE has a + (default: as most marks say)")
	choiceFlag(command, (*string)(&typed.Test), "test", stated.Names(stated.Tests),
		"the test behind a FILE's marks or p-values (default: any of them)")
	choiceFlag(command, (*string)(&typed.Values), "values", stated.Names(stated.ValueKinds),
		"whether a FILE has function values or errors (default: either)")
	numberFlag(command, "minimum", -math.MaxFloat64, math.MaxFloat64,
		func(v float64) { typed.Minimum = &v }, "the least value of every function of a FILE")
	betterFlag(command, &typed.Better)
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
