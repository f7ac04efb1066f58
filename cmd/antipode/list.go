package main

import (
	"fmt"
	"io"
	"maps"
	"runtime"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/internal/workspace"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// A topic is something that `list` can show. It writes tab-separated rows.
type topic struct {
	name string
	list func(io.Writer)
}

var topics = []topic{
	{"papers", listPapers}, {"suites", listSuites}, {"algorithms", listAlgorithms}, {"functions", listFunctions}, {"readings", listReadings},
}

func listCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "list [TOPIC]",
		Short: "List the papers, suites, algorithms, functions or readings",
		Example: `  antipode list    papers, suites and algorithms
  antipode list functions
  antipode list readings`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			shown := topics[:3]
			if len(args) == 1 {
				t, err := usage.Pick("topic", args[0], topics, func(t topic) string { return t.name })
				if err != nil {
					return err
				}
				shown = []topic{t}
			}
			w := tabwriter.NewWriter(command.OutOrStdout(), 0, 0, 2, ' ', 0)
			for _, t := range shown {
				t.list(w)
				fmt.Fprintln(w)
			}
			if len(args) == 0 {
				fmt.Fprintln(w, "See also: antipode list functions, antipode list readings")
			}
			return w.Flush()
		},
	}
	for _, t := range topics {
		command.ValidArgs = append(command.ValidArgs, t.name)
	}
	return command
}

func listPapers(w io.Writer) {
	fmt.Fprintln(w, "PAPER\tAUTHORS\tFUNCTIONS\tRUNS A CELL\tCLAIMS")
	for _, p := range workspace.Papers {
		fmt.Fprintf(w, "%s\t%s\t%d\t%d\t%d\n", p.Name, p.Short, len(p.Functions), p.Runs, len(p.Claims))
	}
}

func listSuites(w io.Writer) {
	fmt.Fprintln(w, "SUITE\tWHAT IT IS")
	for _, suite := range catalog.Suites {
		fmt.Fprintf(w, "%s\t%s\n", suite.Name, suite.Summary)
	}
}

func listAlgorithms(w io.Writer) {
	fmt.Fprintln(w, "ALGORITHM\tWHAT IT IS, AND ITS DEFAULTS")
	for _, a := range catalog.Algorithms() {
		fmt.Fprintf(w, "%s\t%s (%s)\n", a.Name, a.Summary, a.Source)
		for pairs := range slices.Chunk(a.Defaults, 6) {
			fmt.Fprintf(w, "\t  %s\n", strings.Join(pairs, " "))
		}
	}
}

func listFunctions(w io.Writer) {
	fmt.Fprintln(w, "FUNCTION\tNAME\tD\tTYPE\tMINIMUM (D = 30)\tBOX\tCLASS")
	for _, suite := range catalog.Suites {
		problems, _ := suite.Build(catalog.DefaultDim) // only data can be wrong
		for _, p := range problems {
			dim, kind := "any", string(p.Type)
			if p.FixedDim {
				dim = fmt.Sprint(p.Dim())
			}
			if p.Instance != "" {
				kind = "by its data"
			}
			fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%.10g\t%s\t%s\n", p.Name(), p.Title, dim, kind, p.Minimum, parts.DescribeBox(p), p.Class)
		}
	}
}

func listReadings(w io.Writer) {
	fmt.Fprintln(w, "PAPER\tKEY\tVALUES, THE DEFAULT FIRST\tQUESTION")
	for _, p := range workspace.Papers {
		for _, r := range p.Readings {
			fmt.Fprintf(w, "%s\t%s\t%s\t%s\n", p.Name, r.Key, strings.Join(r.Choices, " "), r.Question)
		}
		for _, name := range slices.Sorted(maps.Keys(p.Presets)) {
			fmt.Fprintf(w, "%s\tpreset\t%s\tSets %s.\n", p.Name, name, strings.Join(slices.Sorted(maps.Keys(p.Presets[name])), ", "))
		}
	}
}

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   "Show the version, the numerical revision, the kernels in use and the store's format",
		Example: "  antipode version",
		Args:    cobra.NoArgs,
		Run: func(command *cobra.Command, _ []string) {
			fmt.Fprintf(command.OutOrStdout(), "antipode %s\nnumerical revision %s\nkernels %s (of %s)\nstore format %d\n%s %s/%s\n",
				version.String(), harness.Revision(), vec.Path(), strings.Join(vec.Paths(), ", "), database.FormatVersion, runtime.Version(), runtime.GOOS, runtime.GOARCH)
		},
	}
}
