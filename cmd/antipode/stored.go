package main

import (
	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/workspace"
)

func reportCommand() *cobra.Command {
	var w workspace.Workspace
	var how study.Presentation
	command := &cobra.Command{
		Use:   "report DIR",
		Short: "Write the outputs again from the stored runs, finished or not",
		Example: `  antipode report out
  antipode report out --format html,md
  antipode report out --test welch --correction none --digits 4`,
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			w.Dir = args[0]
			return attached(w, command).Report(how)
		},
	}
	formatFlag(command, &w)
	presentationFlags(command, &how)
	dataFlag(command, &w.Data)
	// It is accepted like the other common flags, but a report needs no data.
	command.Flags().Lookup("cec-data").Hidden = true
	return command
}

func replayCommand() *cobra.Command {
	var w workspace.Workspace
	command := &cobra.Command{
		Use:   "replay DIR RUN",
		Short: "Repeat one stored run and confirm that it is identical",
		Long: `Repeats one stored run, and compares its count, error and best point with the stored ones, bit for
bit. RUN is a value from the id column of runs.csv. The exit status is 1 if anything differs.`,
		Example: `  antipode replay out "$(awk -F, 'NR == 2 { print $NF }' out/xu2019/runs.csv)"    the first run`,
		Args:    cobra.ExactArgs(2),
		RunE: func(command *cobra.Command, args []string) error {
			w.Dir = args[0]
			return attached(w, command).Replay(command.Context(), args[1])
		},
	}
	dataFlag(command, &w.Data)
	consentFlag(command, &w)
	return command
}
