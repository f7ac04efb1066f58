package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/workspace"
	"github.com/antipode-bench/antipode/internal/workspace/output"
)

// A parsedFlag is a flag that checks its value as it is read, and says what it takes.
type parsedFlag struct {
	kind  string // of its value, in the help
	text  string // its default, in the help
	parse func(string) error
}

func (f *parsedFlag) String() string { return f.text }

func (f *parsedFlag) Type() string { return f.kind }

func (f *parsedFlag) Set(text string) error { return f.parse(text) }

// wholeNumber parses a whole number from 1 to most, also in a form such as 1e6.
func wholeNumber(most int) func(string) (int, error) {
	return func(text string) (int, error) {
		v, err := numberBetween(1, float64(most))(text)
		if err != nil || v != math.Trunc(v) {
			return 0, fmt.Errorf("it takes a whole number from 1 to %d", most)
		}
		return int(v), nil
	}
}

func numberBetween(least, most float64) func(string) (float64, error) {
	return func(text string) (float64, error) {
		v, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !(v >= least && v <= most) {
			return 0, fmt.Errorf("it takes a number from %v to %v", least, most)
		}
		return v, nil
	}
}

// listFlag takes values with commas between them, and may be repeated.
func listFlag[T any](
	command *cobra.Command, target *[]T, name string, parse func(string) (T, error), help string,
) {
	command.Flags().Var(&parsedFlag{kind: "LIST", parse: func(list string) error {
		for text := range strings.SplitSeq(list, ",") {
			value, err := parse(text)
			if err != nil {
				return err
			}
			*target = append(*target, value)
		}
		return nil
	}}, name, help)
}

// choiceFlag takes one of some names.
func choiceFlag(
	command *cobra.Command, target *string, name string, choices []string, help string,
) {
	command.Flags().Var(&parsedFlag{kind: "NAME", parse: func(text string) (err error) {
		*target, err = usage.PickName("value", text, choices)
		return err
	}}, name, help+": "+strings.Join(choices, ", "))
	complete(command, name, choices)
}

func numberFlag(
	command *cobra.Command, name string, least, most float64, set func(float64), help string,
) {
	command.Flags().Var(&parsedFlag{kind: "X", parse: func(text string) error {
		value, err := numberBetween(least, most)(text)
		set(value)
		return err
	}}, name, help)
}

// readingFlags adds the flags that override what the reader of tables would assume.
func readingFlags(command *cobra.Command, o *tabular.Options) {
	choiceFlag(command, &o.Encoding, "encoding", tabular.Encodings(), "the files' encoding")
	choiceFlag(command, &o.Separator, "separator", tabular.Separators(), "what separates fields")
	choiceFlag(command, &o.Decimal, "decimal", tabular.Decimals(), "the decimal mark")
	command.Flags().StringVar(&o.Sheet, "sheet", "",
		"the `NAME` of a workbook's sheet, or of a MATLAB file's matrix")
}

func dataFlag(command *cobra.Command, target **catalog.Data) {
	*target = catalog.LocateData("")
	command.Flags().Var(&parsedFlag{kind: "DIR", parse: func(dir string) error {
		*target = catalog.LocateData(dir)
		return nil
	}}, "cec-data", "folder of the official CEC-2013 data "+
		"(default: $"+dataset.Variable+", else the cache)")
}

func countFlag(command *cobra.Command, target *int, name string, most int, help string) {
	flag := &parsedFlag{kind: "N", parse: func(text string) (err error) {
		*target, err = wholeNumber(most)(text)
		return err
	}}
	if *target != 0 {
		flag.text = strconv.Itoa(*target)
	}
	command.Flags().Var(flag, name, help)
}

func seedFlag(command *cobra.Command, target *uint64) {
	*target = design.DefaultSeed
	parse := func(text string) (err error) {
		*target, err = strconv.ParseUint(text, 10, 64)
		if err != nil {
			return errors.New("it takes a whole number from 0 to 2^64 - 1")
		}
		return nil
	}
	flag := &parsedFlag{kind: "N", text: fmt.Sprint(*target), parse: parse}
	command.Flags().Var(flag, "seed", "master seed")
}

// floorFlag leaves its target nil unless it is given, since 0 is a floor too.
func floorFlag(command *cobra.Command, target **float64, help string) {
	numberFlag(command, "floor", 0, math.MaxFloat64, func(v float64) { *target = &v }, help)
}

func formatFlag(command *cobra.Command, w *workspace.Workspace) {
	w.Formats = output.Formats
	var names []string
	parse := func(text string) (err error) {
		names = append(names, strings.Split(text, ",")...)
		w.Formats, err = output.PickFormats(names)
		return err
	}
	flag := &parsedFlag{kind: "LIST", text: strings.Join(output.FormatNames(), ","), parse: parse}
	command.Flags().Var(flag, "format", "report formats, or csv for the CSV files alone")
	complete(command, "format", append(output.FormatNames(), output.CSVOnly))
	forceFlag(command, w)
}

func forceFlag(command *cobra.Command, w *workspace.Workspace) {
	command.Flags().BoolVar(&w.Force, "force", false,
		"replace output files that Antipode did not write")
}

func outFlag(command *cobra.Command, target *string) {
	*target = "out"
	command.Flags().Var(&parsedFlag{kind: "DIR", text: *target, parse: func(text string) error {
		*target = text
		if text == "" {
			return errors.New("it takes the name of a folder")
		}
		return nil
	}}, "out", "folder for the store and the outputs")
}

// workspaceFlags adds the flags of a command that runs a plan.
func workspaceFlags(command *cobra.Command, w *workspace.Workspace) {
	outFlag(command, &w.Dir)
	countFlag(command, &w.Jobs, "jobs", limits.Jobs,
		"runs at a time; results do not depend on it (default: one a processor)")
	formatFlag(command, w)
	dataFlag(command, &w.Data)
}

// attached returns the workspace with the command's streams.
func attached(w workspace.Workspace, command *cobra.Command) workspace.Workspace {
	w.Results = command.OutOrStdout()
	w.Log = command.ErrOrStderr()
	w.Busy = &busyFiles
	return w
}

// complete offers a flag's values to the shell.
func complete(command *cobra.Command, flag string, values []string) {
	offer := cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)
	cobra.CheckErr(command.RegisterFlagCompletionFunc(flag, offer))
}
