package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// roleFlags adds the flags that say what the rows and columns of a table are.
func roleFlags(command *cobra.Command, o *roles.Options) {
	choiceFlag(command, &o.Layout, "layout", foreign.Layouts, "the form of the tables")
	choiceFlag(command, &o.Rows, "rows", foreign.RowKinds,
		"what the rows of a wide table or a matrix are")
	o.Columns = map[vocab.Role]string{}
	columnFlag(command, o.Columns)
}

// betterFlag takes the direction in which values are better.
func betterFlag(command *cobra.Command, target *vocab.Direction) {
	choices := []string{string(vocab.Lower), string(vocab.Higher)}
	choiceFlag(command, (*string)(target), "better", choices, "which values are the better")
}

// columnFlag takes the name of a role's column, and may be repeated.
func columnFlag(command *cobra.Command, columns map[vocab.Role]string) {
	names := lists.Each(foreign.Roles, func(role vocab.Role) string { return string(role) })
	parse := func(text string) error {
		typed, name, found := strings.Cut(text, "=")
		if !found {
			return errors.New("it takes ROLE=NAME, such as error=Fitness")
		}
		role, err := usage.PickName("role", typed, names)
		columns[vocab.Role(role)] = name
		return err
	}
	command.Flags().Var(&parsedFlag{kind: "ROLE=NAME", parse: parse}, "column",
		"the column that holds the "+strings.Join(names, ", ")+"; repeats")
}
