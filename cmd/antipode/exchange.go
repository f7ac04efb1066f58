package main

import (
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/workspace"
)

func compareCommand() *cobra.Command {
	var w workspace.Workspace
	var control string
	o := foreign.Options{}
	command := &cobra.Command{
		Use:   "compare PATH...",
		Short: "Statistics and a report for result files that were made elsewhere",
		Long: `Reads long or wide CSV and XLSX tables, CEC competition matrices and IOHprofiler folders, and writes
the report of "antipode run". The plainest input is a CSV with the columns algorithm,problem,run,error.
It prints what it assumed, with the flag that overrides it.`,
		Example: `  antipode compare results.csv --control DE
  antipode compare cec2017/
  antipode compare table.xlsx --sheet D30 --column problem=Benchmark`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, paths []string) error {
			return interruptible(command.Context(), func() error {
				return attached(w, command).Compare(paths, o, control)
			})
		},
	}
	controlFlag(command, &control)
	readingFlags(command, &o.Options)
	roleFlags(command, &o.RoleOptions)
	betterFlag(command, &o.Better)
	choiceFlag(command, &o.NameOrder, "name-order", foreign.NameOrders,
		"the numbers in a CEC file's name")
	floorFlag(command, &o.Floor,
		"errors below this count as 0 (default: 1e-8 for CEC matrices, else none)")
	countFlag(command, &o.Budget, "budget", limits.Budget,
		"the budget of CEC matrices (default: 10000 times the dimension)")
	outFlag(command, &w.Dir)
	formatFlag(command, &w)
	return command
}

func exportCommand() *cobra.Command {
	var w workspace.Workspace
	var to, format string
	nameOf := func(e foreign.Exporter) string { return e.Name }
	command := &cobra.Command{
		Use:   "export DIR",
		Short: "Write a study's runs as IOHprofiler folders and CEC matrices",
		Example: `  antipode export out    into out/export/iohprofiler and out/export/cec
  antipode export out --format cec --out submission`,
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			w.Dir = args[0]
			if to == "" {
				to = filepath.Join(w.Dir, "export")
			}
			exporters := lists.Where(foreign.Exporters, func(e foreign.Exporter) bool {
				return format == "" || e.Name == format
			})
			return attached(w, command).Export(to, exporters)
		},
	}
	command.Flags().StringVar(&to, "out", "", "the `FOLDER` to write into (default: DIR/export)")
	choiceFlag(command, &format, "format", lists.Each(foreign.Exporters, nameOf), "only one format")
	forceFlag(command, &w)
	return command
}
