// Antipode runs papers on opposition-based optimisation again, and gives their numbers and claims a
// verdict. See `antipode --help`.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/workspace"
	"github.com/antipode-bench/antipode/internal/workspace/output"
)

// The exit statuses.
const (
	exitDone        = 0
	exitFailed      = 1
	exitUsage       = 2
	exitInterrupted = 130
)

// busyFiles are those that the command had to leave as they were.
var busyFiles output.Busy

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends the process at once

	err := rootCommand().ExecuteContext(ctx)
	err = errors.Join(err, busyFiles.Err())
	switch {
	case err == nil:
		return exitDone
	case errors.As(err, new(workspace.Abandoned)):
		fmt.Fprintln(os.Stderr, "antipode: interrupted; "+
			"the old runs stay, since --fresh replaces them all at once")
		return exitInterrupted
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(os.Stderr, "antipode: interrupted; "+
			"any finished runs are stored, and the same command carries on")
		return exitInterrupted
	}
	fmt.Fprintln(os.Stderr, "antipode:", words.Visible(err.Error()))
	if usage.IsMistake(err) {
		return exitUsage
	}
	return exitFailed
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "antipode",
		Short: "Run papers on opposition-based optimisation again, and judge their numbers",
		Long: `Antipode runs papers on opposition-based optimisation again, gives every published number
and claim a verdict, and writes reports that mirror the papers' tables.

Exit status: 0 done, whatever the verdicts; 1 failed; 2 bad usage or input; 130 interrupted.`,
		Example: `  antipode reproduce --quick    a first report, in under a minute
  antipode reproduce            every paper at full scale`,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(
		reproduceCommand(),
		runCommand(),
		biasCommand(),
		compareCommand(),
		auditCommand(),
		exportCommand(),
		initCommand(),
		dataCommand(),
		reportCommand(),
		mergeCommand(),
		replayCommand(),
		evalCommand(),
		listCommand(),
		versionCommand(),
	)
	root.InitDefaultCompletionCmd()
	if runtime.GOOS == "windows" {
		expandWildcards(root)
	}
	explainMistakes(root)
	return root
}
