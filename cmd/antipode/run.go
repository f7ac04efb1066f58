package main

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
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
A value such as f=0.3|0.5|0.7 is a sweep. With a study file, flags override what it says.

Your own optimiser is LABEL=python:FILE:FUNCTION[:KEY=VALUE,...], LABEL=octave:FILE.m,
LABEL=matlab:FILE.m, or LABEL=exec:COMMAND for a program that speaks the protocol. Your own
objective is --problem LABEL=python:FILE:FUNCTION or LABEL=exec:COMMAND, with --bounds.`,
		Example: `  antipode run --algorithm de --algorithm ode:jr=0.1 --problem classic58/F5 --runs 10
  antipode run --algorithm jde --algorithm eojde --problem yao13 --dim 10 --shift 0,0.5
  antipode run --algorithm ode-ii --problem cec2013 --dim 2 --budget 20000 --target 1e-8
  antipode run --algorithm mine=python:heron.py:optimise --algorithm jso --problem cec2017 --dim 10
  antipode run --algorithm de --algorithm 'mine=exec:python3 mine.py' --problem yao13 --dim 10
  antipode run --algorithm 'de:f=0.3|0.5|0.7' --problem beam=python:beam.py:cost --bounds 0.1:2,0.1:10
  antipode run study.toml`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			if len(args) == 1 {
				file, err := study.ReadFile(args[0])
				if err != nil {
					return cmp.Or(explainUnquoted(command), explainCodeFile(args[0]), err)
				}
				if file.Paper != nil && file.Paper.Readings != nil {
					return usage.Errorf("%s is a paper with readings; "+
						"use `antipode reproduce`", args[0])
				}
				s = overridden(file.Study, s, command.Flags().Changed)
			}
			if command.Flags().Changed("competition") && !command.Flags().Changed("runs") {
				s.Runs = study.RunsIn(s.Competition)
			}
			w.TypedAlgorithms = command.Flags().Changed("algorithm")
			w.TypedProblems = command.Flags().Changed("problem")
			return attached(w, command).Run(command.Context(), s)
		},
	}
	studyFlags(command, &s, &w)
	consentFlag(command, &w)
	clusterFlags(command, &w)
	problemFlag(command, &s.Problems)
	boundsFlag(command, &s.Bounds)
	betterFlag(command, &s.Better)
	instanceFlag(command, &s.Instances)
	competitionFlag(command, &s.Competition)
	presentationFlags(command, &s.Presentation)
	targetFlag(command, &s.Target)
	floorFlag(command, &s.Floor,
		"count an error below this as 0 (default: 1e-8 on CEC and BBOB, else 0)")
	listFlag(command, &s.Shifts, "shift", numberBetween(-limits.Move, limits.Move),
		"move the optimum by up to these shares of half the box")
	listFlag(command, &s.Translations, "translate", numberBetween(-limits.Move, limits.Move),
		"move the optimum's central coordinates by these shares of the box")
	suiteNames := lists.Each(catalog.Suites, func(s catalog.Suite) string { return s.Name })
	complete(command, "problem", append(suiteNames, functionNames()...))
	return command
}

// studyFlags adds the flags that run and bias share.
func studyFlags(command *cobra.Command, s *study.Study, w *workspace.Workspace) {
	command.Flags().StringArrayVar(&s.Algorithms, "algorithm", nil,
		"an algorithm's `SPEC`; repeat it for more")
	nameOf := func(a catalog.AlgorithmInfo) string { return a.Name }
	complete(command, "algorithm", lists.Each(catalog.Algorithms(), nameOf))
	controlFlag(command, &s.Control)
	listFlag(command, &s.Dims, "dim", wholeNumber(limits.Dim),
		"dimensions (default: a function's own, or 30)")
	countFlag(command, &s.Runs, "runs", limits.Runs, "runs of each algorithm on each problem")
	help := "evaluations a run"
	if s.Budget == 0 {
		help += " (default: 10000 times the dimension)"
	}
	countFlag(command, &s.Budget, "budget", limits.Budget, help)
	setTimeout := func(seconds float64) { s.Timeout = seconds }
	numberFlag(command, "timeout", limits.ShortestTimeout, limits.LongestTimeout, setTimeout,
		"seconds that your own code may stay silent (default 60)")
	command.Flags().BoolVar(&s.Fresh, "fresh", false,
		"run again what is stored, and replace it once all the new runs are there")
	seedFlag(command, &s.Seed)
	workspaceFlags(command, w)
}

func targetFlag(command *cobra.Command, target *float64) {
	parse := func(text string) (err error) {
		*target, err = numberBetween(math.SmallestNonzeroFloat64, math.MaxFloat64)(text)
		if err != nil {
			return errors.New("it takes a number above 0, such as 1e-8")
		}
		return nil
	}
	command.Flags().Var(&parsedFlag{kind: "ERROR", parse: parse}, "target",
		"stop a run once its error is below this (default: spend the whole budget)")
}

func controlFlag(command *cobra.Command, target *string) {
	command.Flags().StringVar(target, "control", "",
		"the `ALGORITHM` that the others are marked against (default: the first)")
}

// overridden returns a file's study with the values of the flags that were given.
func overridden(s, flags study.Study, given func(flag string) bool) study.Study {
	if given("algorithm") {
		s.Algorithms = flags.Algorithms
		// The file's folder and control go with the file's algorithms.
		s.Dir = ""
		s.Control = flags.Control
	}
	if given("problem") {
		s.Problems = flags.Problems
		s.ProblemDir = ""
	}
	if !slices.ContainsFunc(s.Problems, usercode.IsObjective) && given("problem") {
		// The file's box and direction go with the file's objectives.
		s.Bounds = nil
		s.Better = ""
	}
	override(&s.Bounds, flags.Bounds, given("bounds"))
	override(&s.Better, flags.Better, given("better"))
	override(&s.Fresh, flags.Fresh, given("fresh"))
	override(&s.Dims, flags.Dims, given("dim"))
	override(&s.Runs, flags.Runs, given("runs"))
	override(&s.Budget, flags.Budget, given("budget"))
	override(&s.Target, flags.Target, given("target"))
	override(&s.Floor, flags.Floor, given("floor"))
	override(&s.Shifts, flags.Shifts, given("shift"))
	override(&s.Translations, flags.Translations, given("translate"))
	override(&s.Seed, flags.Seed, given("seed"))
	override(&s.Timeout, flags.Timeout, given("timeout"))
	override(&s.Control, flags.Control, given("control"))
	override(&s.Instances, flags.Instances, given("instance"))
	override(&s.Competition, flags.Competition, given("competition"))
	s.Presentation = s.Presentation.With(flags.Presentation)
	return s
}

func override[T any](target *T, value T, given bool) {
	if given {
		*target = value
	}
}

func functionNames() (names []string) {
	for _, suite := range catalog.Suites {
		for _, p := range suite.Sample() {
			names = append(names, cobra.CompletionWithDesc(p.Name(), p.Title))
		}
	}
	return names
}
