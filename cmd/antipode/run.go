package main

import (
	"errors"
	"math"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/study"
	"github.com/antipode-bench/antipode/internal/workspace"
)

const mostBudget = 1e12

func runCommand() *cobra.Command {
	var w workspace.Workspace
	s := study.Study{Runs: study.DefaultRuns}
	command := &cobra.Command{
		Use:   "run",
		Short: "Run any algorithms on any problems, under an exact budget",
		Long: `Runs each algorithm on each problem, and writes runs.csv, summary.csv, tests.csv, ranks.csv and a
report into DIR. A SPEC is a name, such as ode, with parameters, as in ode:jr=0.3,np=50, and
perhaps a label, as in mine=ode:jr=0.1. "antipode list algorithms" shows the parameters.`,
		Example: `  antipode run --algorithm de --algorithm ode:jr=0.1 --problem classic58/F5 --runs 10
  antipode run --algorithm jde --algorithm eojde --problem yao13 --dim 10 --shift 0,0.5
  antipode run --algorithm ode-ii --problem cec2013 --dim 2 --budget 20000 --target 1e-8`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return attached(w, command).Run(command.Context(), s) },
	}
	flags := command.Flags()
	flags.StringArrayVar(&s.Algorithms, "algorithm", nil, "an algorithm's `SPEC`; repeat it for more")
	flags.StringSliceVar(&s.Problems, "problem", nil, "a `SUITE`, or SUITE/FUNCTION; repeat it for more")
	listFlag(command, &s.Dims, "dim", wholeNumber(mostDim), "dimensions (default: a function's own, or 30)")
	countFlag(command, &s.Runs, "runs", mostRuns, "runs of each algorithm on each problem")
	countFlag(command, &s.Budget, "budget", mostBudget, "evaluations a run (default: 10000 times the dimension)")
	flags.Var(&parsedFlag{kind: "ERROR", parse: func(text string) (err error) {
		if s.Target, err = numberBetween(math.SmallestNonzeroFloat64, math.MaxFloat64)(text); err != nil {
			return errors.New("it takes a number above 0, such as 1e-8")
		}
		return nil
	}}, "target", "stop a run once its error is below this (default: spend the whole budget)")
	listFlag(command, &s.Shifts, "shift", numberBetween(-10, 10), "move the optimum by up to these shares of half the box")
	listFlag(command, &s.Translations, "translate", numberBetween(-10, 10), "move the optimum's central coordinates by these shares of the box")
	seedFlag(command, &s.Seed)
	workspaceFlags(command, &w)

	complete(command, "algorithm", analysis.Each(catalog.Algorithms(), func(a catalog.AlgorithmInfo) string { return a.Name }))
	complete(command, "problem", append(analysis.Each(catalog.Suites, func(s catalog.Suite) string { return s.Name }), functionNames()...))
	return command
}

func functionNames() (names []string) {
	for _, suite := range catalog.Suites {
		for _, p := range suite.Sample() {
			names = append(names, cobra.CompletionWithDesc(p.Name(), p.Title))
		}
	}
	return names
}
