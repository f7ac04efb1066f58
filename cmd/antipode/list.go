package main

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/workspace"
	"github.com/antipode-bench/antipode/suites"
)

// A topic is something that `list` can show. It writes tab-separated rows.
type topic struct {
	name      string
	list      func(io.Writer)
	onRequest bool // it is too long to be shown unless it is named
}

var topics = []topic{
	{name: "papers", list: listPapers},
	{name: "suites", list: listSuites},
	{name: "algorithms", list: listAlgorithms},
	{name: "functions", list: listFunctions, onRequest: true},
	{name: "readings", list: listReadings, onRequest: true},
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
			shown := lists.Where(topics, func(t topic) bool { return !t.onRequest })
			if len(args) == 1 {
				nameOf := func(t topic) string { return t.name }
				t, err := usage.Pick("topic", args[0], topics, nameOf)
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
		fmt.Fprintf(w, "%s\t%s\t%d\t%d\t%d\n",
			p.Name, p.Short, len(p.Functions), p.Runs, len(p.Claims))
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
		for _, p := range listedProblems(suite) {
			fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%.10g\t%s\t%s\n", p.Name(), p.Title,
				describeDims(suite, p), describeType(suite, p), p.Minimum,
				parts.DescribeBox(p), p.Class)
		}
	}
}

// listedProblems takes the official data where nothing else places the optima, if they are there.
func listedProblems(suite catalog.Suite) []suites.Problem {
	dim := cmp.Or(suite.DefaultDim, catalog.DefaultDim)
	if suite.Data != nil && !suite.Data.HasStandIn {
		if problems, err := catalog.LocateData("").Problems(suite, dim); err == nil {
			return problems
		}
	}
	problems, _ := suite.Build(dim) // only data can be wrong
	return problems
}

func describeDims(suite catalog.Suite, p suites.Problem) string {
	switch {
	case p.FixedDim:
		return fmt.Sprint(p.Dim())
	case suite.Data != nil && !suite.Data.HasStandIn:
		return strings.Join(lists.Each(suite.DimsOf(p.ID), strconv.Itoa), ",")
	}
	return "any"
}

func describeType(suite catalog.Suite, p suites.Problem) string {
	switch {
	case p.Type == "" || p.Instance == dataset.StandIn:
		return "by its data"
	case suite.Instances != nil:
		return fmt.Sprintf("%s (instance %s)", p.Type, p.Instance)
	case suite.Data != nil:
		return fmt.Sprintf("%s (D = %d)", p.Type, p.Dim())
	}
	return string(p.Type)
}

func listReadings(w io.Writer) {
	fmt.Fprintln(w, "PAPER\tKEY\tVALUES, THE DEFAULT FIRST\tQUESTION")
	for _, p := range workspace.Papers {
		for _, r := range p.Readings {
			fmt.Fprintf(w, "%s\t%s\t%s\t%s\n",
				p.Name, r.Key, strings.Join(r.Choices, " "), r.Question)
		}
		for _, name := range slices.Sorted(maps.Keys(p.Presets)) {
			keys := slices.Sorted(maps.Keys(p.Presets[name]))
			fmt.Fprintf(w, "%s\tpreset\t%s\tSets %s.\n", p.Name, name, strings.Join(keys, ", "))
		}
	}
}
