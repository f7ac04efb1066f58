package main

import (
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/compose/studyreport"
	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/workspace"
)

func compareCommand() *cobra.Command {
	var w workspace.Workspace
	var options studyreport.Options
	o := foreign.Options{}
	command := &cobra.Command{
		Use:   "compare PATH...",
		Short: "Statistics and a report for result files that were made elsewhere",
		Long: `Reads tables, CEC competition matrices, the folders of IOHprofiler and COCO, and zip archives of
these, and writes the report of "antipode run". The plainest input is a CSV with the columns
algorithm,problem,run,error. It prints what it read and assumed, with the flag that overrides it.`,
		Example: `  antipode compare results.csv --control DE
  antipode compare results/ --competition cec2017
  antipode compare table.xlsx --sheet D30 --column problem=Benchmark`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, paths []string) error {
			return interruptible(command.Context(), func() error {
				return attached(w, command).Compare(paths, o, options)
			})
		},
	}
	controlFlag(command, &options.Control)
	presentationFlags(command, &options.Presentation)
	competitionFlag(command, &options.Competition)
	choiceFlag(command, &o.Numbering, "numbering", foreign.Numberings,
		"CEC-2017's functions, as in the organisers' code (1, 3 to 30) or report (1 to 29)")
	readingFlags(command, &o.Options)
	roleFlags(command, &o.RoleOptions)
	betterFlag(command, &o.Better)
	choiceFlag(command, &o.NameOrder, "name-order", foreign.NameOrders,
		"the numbers in a CEC file's name")
	floorFlag(command, &o.Floor,
		"errors below this count as 0 (default: 1e-8 for CEC matrices, else none)")
	countFlag(command, &o.Budget, "budget", limits.Budget,
		"the budget of CEC matrices (default: that of their year)")
	namingFlags(command, &o)
	outFlag(command, &w.Dir)
	formatFlag(command, &w)
	return command
}

// namingFlags say what files and their names do not.
func namingFlags(command *cobra.Command, o *foreign.Options) {
	const mostFunctions = 9999
	command.Flags().StringVar(&o.Algorithm, "algorithm", "",
		"the `NAME` of the algorithm of CEC matrices, and of logs that name none")
	countFlag(command, &o.Function, "function", mostFunctions, "the function of CEC matrices")
	countFlag(command, &o.Dim, "dim", limits.Dim, "the dimension of results that name none")
	parse := func(text string) (err error) {
		o.Names, err = foreign.ParseNamePattern(text)
		return err
	}
	command.Flags().Var(&parsedFlag{kind: "PATTERN", parse: parse}, "names",
		"the names of CEC matrices, such as '{algorithm}/M-{function}-D-{dim}*'")
	suites := lists.Each(catalog.Suites, func(s catalog.Suite) string { return s.Name })
	choiceFlag(command, &o.Suite, "suite", suites, "the suite of problems named like f11")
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
