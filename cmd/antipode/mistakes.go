package main

import (
	"cmp"
	"errors"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// explainMistakes turns cobra's complaints about a command line into usage errors that say how to
// mend it.
func explainMistakes(command *cobra.Command) {
	command.SetFlagErrorFunc(explainFlag)
	if command.HasSubCommands() && !command.Runnable() {
		command.Args = cobra.ArbitraryArgs
		command.RunE = suggestCommand
	}
	if check := command.Args; check != nil {
		command.Args = func(command *cobra.Command, args []string) error {
			if check(command, args) != nil {
				return cmp.Or(explainUnquoted(command),
					usage.Errorf("wrong number of arguments; usage: %s", command.UseLine()))
			}
			return nil
		}
	}
	for _, sub := range command.Commands() {
		explainMistakes(sub)
	}
}

func suggestCommand(command *cobra.Command, args []string) error {
	if len(args) == 0 {
		return command.Help()
	}
	var names []string
	for _, sub := range command.Commands() {
		names = append(names, sub.Name())
	}
	return usage.Unknown("command", args[0], names)
}

func explainFlag(command *cobra.Command, err error) error {
	if args := command.Flags().Args(); command.HasSubCommands() && len(args) > 0 {
		return suggestCommand(command, args) // the flag is unknown because the command is
	}
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return usage.Errorf("--%s %s: %w",
			invalid.GetFlag().Name, invalid.GetValue(), invalid.Unwrap())
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if unquoted := explainUnquoted(command); unquoted != nil {
			return unquoted
		}
		near := usage.Nearest("--"+unknown.GetSpecifiedName(), flagNames(command))
		if near != "" && unknown.GetSpecifiedShortnames() == "" {
			return usage.Errorf("%w; did you mean %s?", err, near)
		}
	}
	return usage.Errorf("%w; see `%s`", err, strings.TrimSpace(command.CommandPath()+" --help"))
}

func flagNames(command *cobra.Command) (names []string) {
	command.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, "--"+flag.Name) })
	return names
}
