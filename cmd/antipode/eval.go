package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/points"
	"github.com/antipode-bench/antipode/internal/rng"
	"github.com/antipode-bench/antipode/suites"
)

const mostDim = 10_000

func evalCommand() *cobra.Command {
	var dim int
	var seed uint64
	var noNoise bool
	command := &cobra.Command{
		Use:   "eval SUITE/FUNCTION",
		Short: "Evaluate a benchmark function at points read from stdin",
		Long: `Reads a point a line, with spaces or commas between its coordinates, and prints f itself, not the
error, a value a line. Where the formula is undefined it prints +Inf.`,
		Example: `  echo 3 0.5 | antipode eval classic58/F9
  antipode eval classic58/F24 --no-noise < points.txt`,
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			problem, err := catalog.Problem(args[0], dim)
			if err != nil {
				return err
			}
			noise := rng.New(seed).Float64
			if noNoise {
				noise = suites.NoNoise
			}
			return interruptible(command.Context(), func() error {
				return points.Evaluate(command.OutOrStdout(), command.InOrStdin(), problem, noise)
			})
		},
	}
	countFlag(command, &dim, "dim", mostDim, "dimension, for a function that has none of its own")
	command.Flags().BoolVar(&noNoise, "no-noise", false, "leave out a noisy function's random term")
	seedFlag(command, &seed)
	for _, suite := range catalog.Suites {
		for _, p := range suite.All() {
			command.ValidArgs = append(command.ValidArgs, cobra.CompletionWithDesc(p.Name(), p.Title))
		}
	}
	return command
}

// interruptible returns when the work does, or at once on Ctrl-C. It is for work that may be dropped half done.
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
