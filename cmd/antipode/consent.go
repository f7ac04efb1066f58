package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/workspace"
)

// consentFlag makes a command show the programs that a file would start, and wait for a yes or for
// --allow-exec.
func consentFlag(command *cobra.Command, w *workspace.Workspace) {
	allowed := command.Flags().Bool("allow-exec", false,
		"start the programs that a study file or a store names, without asking")
	w.Consent = func(commands []string) error {
		log := command.ErrOrStderr()
		fmt.Fprintln(log, "This would run, with your permissions:")
		for _, line := range commands {
			fmt.Fprintf(log, "  %q\n", line) // quoted, so that no control character hides a part
		}
		if *allowed {
			return nil
		}
		if !term.IsTerminal(int(os.Stdin.Fd())) {
			return usage.Errorf("nothing was run; if you trust those commands, add --allow-exec")
		}
		agreed, err := ask(command, "Go ahead?")
		if err == nil && !agreed {
			return usage.Errorf("nothing was run")
		}
		return err
	}
}

// ask puts a question on the terminal. Anything but a yes is a no, and so is the end of input.
func ask(command *cobra.Command, question string) (agreed bool, err error) {
	fmt.Fprint(command.ErrOrStderr(), question, " [y/N] ")
	answers := make(chan string, 1)
	go func() {
		answer, _ := bufio.NewReader(os.Stdin).ReadString('\n')
		answers <- strings.ToLower(strings.TrimSpace(answer))
	}()
	select {
	case answer := <-answers:
		return answer == "y" || answer == "yes", nil
	case <-command.Context().Done():
		return false, command.Context().Err()
	}
}

// fetchFlag makes a command offer the download of data that it lacks, and take --fetch for a yes.
func fetchFlag(command *cobra.Command, w *workspace.Workspace) {
	agreed := command.Flags().Bool("fetch", false,
		"download the official data of a suite if a paper needs them, without asking")
	w.MayFetch = func(paper string, set *dataset.Set) (bool, error) {
		onTerminal := term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stderr.Fd()))
		if *agreed || !onTerminal {
			return *agreed, nil
		}
		fmt.Fprintf(command.ErrOrStderr(), "%s cannot be checked without the official %s data, "+
			"which Antipode may not ship. They are at\n  %s\n",
			paper, set.Title, words.Visible(set.Source().URL))
		return ask(command, "Download them now?")
	}
}
