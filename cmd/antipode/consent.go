package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/antipode-bench/antipode/internal/usage"
	"github.com/antipode-bench/antipode/internal/workspace"
)

// consentFlag makes a command show the programs that a file would start, and wait for a yes or for --allow-exec.
func consentFlag(command *cobra.Command, w *workspace.Workspace) {
	allowed := command.Flags().Bool("allow-exec", false, "start the programs that a study file or a store names, without asking")
	w.Consent = func(commands []string) error {
		log := command.ErrOrStderr()
		fmt.Fprintln(log, "This would run, with your permissions:")
		for _, line := range commands {
			fmt.Fprintf(log, "  %q\n", line) // quoted, so that no control character hides a part
		}
		if *allowed {
			return nil
		}
		if term.IsTerminal(int(os.Stdin.Fd())) {
			fmt.Fprint(log, "Go ahead? [y/N] ")
			return interruptible(command.Context(), func() error {
				answer, _ := bufio.NewReader(os.Stdin).ReadString('\n') // the end of input is a no
				if answer = strings.ToLower(strings.TrimSpace(answer)); answer == "y" || answer == "yes" {
					return nil
				}
				return usage.Errorf("nothing was run")
			})
		}
		return usage.Errorf("nothing was run; if you trust those commands, add --allow-exec")
	}
}
