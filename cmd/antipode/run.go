package main

import (
	"errors"
	"math"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/workspace"
)

func runCommand() *cobra.Command {
	var w workspace.Workspace
	s := study.Study{Runs: study.DefaultRuns}
	command := &cobra.Command{
		Use:   "run [STUDY.toml]",
		Short: "Run any algorithms on any problems, under an exact budget",
		Long: `Runs each algorithm on each problem, and writes runs.csv, summary.csv, tests.csv, ranks.csv and a
report into DIR. A SPEC is a name, such as ode, with parameters, as in ode:jr=0.3,np=50, and
perhaps a label, as in mine=ode:jr=0.1. "antipode list algorithms" shows the parameters.
mine=exec:COMMAND runs a program of your own. With a study file, flags override what it says.`,
		Example: `  antipode run --algorithm de --algorithm ode:jr=0.1 --problem classic58/F5 --runs 10
  antipode run --algorithm jde --algorithm eojde --problem yao13 --dim 10 --shift 0,0.5
  antipode run --algorithm ode-ii --problem cec2013 --dim 2 --budget 20000 --target 1e-8
  antipode run --algorithm de --algorithm 'mine=exec:python3 mine.py' --problem yao13 --dim 10
  antipode run study.toml`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			if len(args) == 1 {
				file, err := study.ReadFile(args[0])
				if err != nil {
					return err
				}
				if file.Paper != nil && file.Paper.Readings != nil {
					return usage.Errorf("%s is a paper with readings; use `antipode reproduce`", args[0])
				}
				s = overridden(file.Study, s, command.Flags().Changed)
			}
			if len(args) == 0 || command.Flags().Changed("algorithm") {
				w.Consent = nil // what the user typed needs none
			}
			return attached(w, command).Run(command.Context(), s)
		},
	}
	studyFlags(command, &s, &w)
	consentFlag(command, &w)
	clusterFlags(command, &w)
	flags := command.Flags()
	flags.StringSliceVar(&s.Problems, "problem", nil, "a `SUITE`, or SUITE/FUNCTION; repeat it for more")
	flags.Var(&parsedFlag{kind: "ERROR", parse: func(text string) (err error) {
		if s.Target, err = numberBetween(math.SmallestNonzeroFloat64, math.MaxFloat64)(text); err != nil {
			return errors.New("it takes a number above 0, such as 1e-8")
		}
		return nil
	}}, "target", "stop a run once its error is below this (default: spend the whole budget)")
	numberFlag(command, "floor", 0, math.MaxFloat64, func(v float64) { s.Floor = &v },
		"count an error below this as 0 (default: 1e-8 on the CEC suites, else 0)")
	listFlag(command, &s.Shifts, "shift", numberBetween(-limits.Move, limits.Move), "move the optimum by up to these shares of half the box")
	listFlag(command, &s.Translations, "translate", numberBetween(-limits.Move, limits.Move), "move the optimum's central coordinates by these shares of the box")
	complete(command, "problem", append(lists.Each(catalog.Suites, func(s catalog.Suite) string { return s.Name }), functionNames()...))
	return command
}

// studyFlags adds the flags that run and bias share.
func studyFlags(command *cobra.Command, s *study.Study, w *workspace.Workspace) {
	command.Flags().StringArrayVar(&s.Algorithms, "algorithm", nil, "an algorithm's `SPEC`; repeat it for more")
	complete(command, "algorithm", lists.Each(catalog.Algorithms(), func(a catalog.AlgorithmInfo) string { return a.Name }))
	controlFlag(command, &s.Control)
	listFlag(command, &s.Dims, "dim", wholeNumber(limits.Dim), "dimensions (default: a function's own, or 30)")
	countFlag(command, &s.Runs, "runs", limits.Runs, "runs of each algorithm on each problem")
	help := "evaluations a run"
	if s.Budget == 0 {
		help += " (default: 10000 times the dimension)"
	}
	countFlag(command, &s.Budget, "budget", limits.Budget, help)
	numberFlag(command, "timeout", limits.ShortestTimeout, limits.LongestTimeout, func(v float64) { s.Timeout = v }, "seconds that an exec: program may stay silent (default 60)")
	seedFlag(command, &s.Seed)
	workspaceFlags(command, w)
}

func controlFlag(command *cobra.Command, target *string) {
	command.Flags().StringVar(target, "control", "", "the `ALGORITHM` that the others are marked against (default: the first)")
}

// overridden returns a file's study with the values of the flags that were given.
func overridden(s, flags study.Study, given func(flag string) bool) study.Study {
	for flag, override := range map[string]func(){
		"algorithm": func() { s.Algorithms, s.Dir = flags.Algorithms, "" },
		"problem":   func() { s.Problems = flags.Problems },
		"dim":       func() { s.Dims = flags.Dims },
		"runs":      func() { s.Runs = flags.Runs },
		"budget":    func() { s.Budget = flags.Budget },
		"target":    func() { s.Target = flags.Target },
		"floor":     func() { s.Floor = flags.Floor },
		"shift":     func() { s.Shifts = flags.Shifts },
		"translate": func() { s.Translations = flags.Translations },
		"seed":      func() { s.Seed = flags.Seed },
		"timeout":   func() { s.Timeout = flags.Timeout },
	} {
		if given(flag) {
			override()
		}
	}
	if given("control") || given("algorithm") {
		s.Control = flags.Control
	}
	return s
}

func functionNames() (names []string) {
	for _, suite := range catalog.Suites {
		for _, p := range suite.Sample() {
			names = append(names, cobra.CompletionWithDesc(p.Name(), p.Title))
		}
	}
	return names
}
