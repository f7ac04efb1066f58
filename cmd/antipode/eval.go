package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/read/points"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/bbob"
)

func evalCommand() *cobra.Command {
	var dim, instance int
	var seed uint64
	var noNoise bool
	var data *catalog.Data
	command := &cobra.Command{
		Use:   "eval SUITE/FUNCTION",
		Short: "Evaluate a benchmark function at points read from stdin",
		Long: `Reads a point a line, with spaces or commas between its coordinates, and prints f itself, not the
error, a value a line. Where the formula is undefined it prints +Inf.`,
		Example: `  echo 3 0.5 | antipode eval classic58/F9
  echo 0 0 | antipode eval bbob/f15 --instance 71
  antipode eval classic58/F24 --no-noise < points.txt`,
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			// The name is checked before any input is read.
			problem, err := catalog.Problem(args[0], dim, nil)
			if err != nil {
				return err
			}
			if instance != 0 {
				if _, err := catalog.InInstance(problem, instance); err != nil {
					return err
				}
			}
			inDimension := func(coordinates int) (suites.Problem, error) {
				if dim != 0 || problem.FixedDim {
					coordinates = problem.Dim()
				}
				p, err := catalog.Problem(args[0], coordinates, data)
				if p.Instance == dataset.StandIn {
					notice := parts.StandInNotice(catalog.SuiteOf(p.Name()).Data)
					fmt.Fprintln(command.ErrOrStderr(), "warning:", notice)
				}
				if err == nil && instance != 0 {
					return catalog.InInstance(p, instance)
				}
				return p, err
			}
			noise := rng.New(seed).Float64
			if noNoise {
				noise = suites.NoNoise
			}
			return interruptible(command.Context(), func() error {
				return points.Evaluate(command.OutOrStdout(), command.InOrStdin(),
					inDimension, noise)
			})
		},
	}
	countFlag(command, &dim, "dim", limits.Dim,
		"dimension (default: the function's own, else that of the first point)")
	countFlag(command, &instance, "instance", bbob.LastInstance, "of a bbob function (default 1)")
	command.Flags().BoolVar(&noNoise, "no-noise", false, "leave out a noisy function's random term")
	seedFlag(command, &seed)
	dataFlag(command, &data)
	command.ValidArgs = functionNames()
	return command
}

// interruptible returns when the work does, or at once on Ctrl-C. It is for work that may be
// dropped half done.
func interruptible(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}
