package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// roleFlags adds the flags that say what the rows and columns of a table are.
func roleFlags(command *cobra.Command, o *roles.Options) {
	choiceFlag(command, &o.Layout, "layout", roles.Layouts, "the form of the tables")
	choiceFlag(command, &o.Rows, "rows", roles.RowKinds,
		"what the rows of a wide table or a matrix are")
	o.Columns = map[vocab.Role]string{}
	columnFlag(command, o.Columns)
	choiceFlag(command, &o.ColumnsAre, "columns-are", roles.ColumnKinds,
		"what the columns of values are")
	choiceFlag(command, &o.SheetsAre, "sheets-are", roles.NameKinds, "what the sheets' names give")
	choiceFlag(command, &o.FilesAre, "files-are", roles.NameKinds, "what the files' names give")
	choiceFlag(command, &o.FoldersAre, "folders-are", roles.NameKinds,
		"what the folders' names give")
	metrics := append(slices.Clone(vocab.OfErrors), vocab.Rank, vocab.SuccessRate, vocab.P)
	choiceFlag(command, (*string)(&o.Cells), "cells",
		lists.Each(metrics, func(m vocab.Metric) string { return string(m) }),
		"what a number is that no head names")
	command.Flags().StringArrayVar(&o.Ignore, "ignore", nil,
		"the `NAME` or number of a column to leave out; repeats")
	o.Only = map[string]string{}
	onlyFlag(command, o.Only)
}

// onlyFlag takes the value that a column must have, and may be repeated.
func onlyFlag(command *cobra.Command, only map[string]string) {
	parse := func(text string) error {
		name, value, found := strings.Cut(text, "=")
		if !found {
			return errors.New("it takes COLUMN=VALUE, such as Indicator=IGD")
		}
		only[name] = value
		return nil
	}
	command.Flags().Var(&parsedFlag{kind: "COLUMN=VALUE", parse: parse}, "only",
		"read only the rows with this value; repeats")
}

// betterFlag takes the direction in which values are better.
func betterFlag(command *cobra.Command, target *vocab.Direction) {
	choices := []string{string(vocab.Lower), string(vocab.Higher)}
	choiceFlag(command, (*string)(target), "better", choices, "which values are the better")
}

// columnFlag takes the name of a role's column, and may be repeated.
func columnFlag(command *cobra.Command, columns map[vocab.Role]string) {
	names := lists.Each(roles.Settable, func(role vocab.Role) string { return string(role) })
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
