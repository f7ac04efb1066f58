package main

import (
	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/workspace"
)

func biasCommand() *cobra.Command {
	var w workspace.Workspace
	s := study.BiasStudy()
	command := &cobra.Command{
		Use:   "bias",
		Short: "Does an algorithm only look good when the optimum is central?",
		Long: `Runs yao13 without f8 at D = 30, plain and shifted. The ratio is the geometric mean, over the
functions, of the shifted over the plain median error, both floored at 1e-8. An algorithm is
"biased" if it exceeds 10 and a signed-rank test agrees. It writes bias.csv, and all that run does.`,
		Example: `  antipode bias --algorithm eojde --algorithm jde
  antipode bias --algorithm mine=python:heron.py:optimise --dim 10 --runs 10 --budget 20000`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			if len(s.Dims) > 1 {
				return usage.Errorf("--dim: bias takes one dimension")
			}
			return attached(w, command).Run(command.Context(), s)
		},
	}
	studyFlags(command, &s, &w)
	return command
}
