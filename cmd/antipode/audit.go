package main

import (
	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/workspace"
	"github.com/antipode-bench/antipode/papers"
)

func auditCommand() *cobra.Command {
	var w workspace.Workspace
	command := &cobra.Command{
		Use:   "audit PAPER",
		Short: "Check a paper's printed numbers against one another; runs nothing",
		Long: `Recomputes marks from mean, sd and n, and ranks, averages, ratios and counts from their cells, and
compares numbers that are printed twice. It allows for rounding, and answers "undecidable" where
rounding decides. It writes audit.csv and a report into DIR.`,
		Example:   "  antipode audit guo2016",
		Args:      cobra.ExactArgs(1),
		ValidArgs: paperNames(),
		RunE: func(command *cobra.Command, args []string) error {
			p, err := papers.Find(args[0])
			if err != nil {
				return err
			}
			return attached(w, command).Audit(p)
		},
	}
	outFlag(command, &w.Dir)
	formatFlag(command, &w)
	return command
}

func paperNames() (names []string) {
	for _, p := range papers.All {
		names = append(names, cobra.CompletionWithDesc(p.Name, p.Short))
	}
	return names
}
