package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
)

// commandStart matches the first word of a command that was not quoted, and the flag before it if
// an = joins them.
var commandStart = regexp.MustCompile(`(?i)^(?:(--\w+)=)?((?:[^:\s]*=)?exec:\S*)$`)

// explainUnquoted is for a command line that makes no sense. If the shell has split an exec: command
// into words, it returns that mistake; otherwise nil.
func explainUnquoted(command *cobra.Command) error {
	isOurs := func(word string) bool {
		name, _, _ := strings.Cut(strings.TrimPrefix(word, "--"), "=")
		isFlag := strings.HasPrefix(word, "--") && command.Flags().Lookup(name) != nil
		return isFlag || filepath.Ext(word) == ".toml"
	}
	for i := 1; i < len(os.Args); i++ {
		match := commandStart.FindStringSubmatch(os.Args[i])
		if match == nil {
			continue
		}
		rest := os.Args[i+1:]
		if end := slices.IndexFunc(rest, isOurs); end >= 0 {
			rest = rest[:end]
		}
		if len(rest) == 0 || isMisspeltFlag(command, rest[0]) {
			continue
		}
		flag := match[1]
		if flag == "" {
			flag = os.Args[i-1]
		}
		return usage.Errorf("the shell has split the command at its spaces; put it in quotes: %s %s",
			flag, words.Shell(match[2]+" "+words.Shell(rest...)))
	}
	return nil
}

func isMisspeltFlag(command *cobra.Command, word string) bool {
	return strings.HasPrefix(word, "--") && usage.Nearest(word, flagNames(command)) != ""
}

// explainCodeFile is for code that stands where a study file should. For any other file it is nil.
func explainCodeFile(path string) error {
	if ending := filepath.Ext(path); ending != ".py" && ending != ".m" {
		return nil
	}
	return usage.Errorf("code is no study file, and goes after --algorithm: %w",
		catalog.AdviseOnCode(path))
}
