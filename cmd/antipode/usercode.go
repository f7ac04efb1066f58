package main

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/internal/read/study"
)

// problemFlag takes a list with commas. A user's objective ends the list, since its own text may have
// commas and quotes.
func problemFlag(command *cobra.Command, target *[]string) {
	parse := func(list string) error {
		parts := strings.Split(list, ",")
		var own []string
		if first := slices.IndexFunc(parts, usercode.IsObjective); first >= 0 {
			own = []string{strings.Join(parts[first:], ",")}
			list = strings.Join(parts[:first], ",")
		}
		if list != "" {
			names, err := csv.NewReader(strings.NewReader(list)).Read()
			if err != nil {
				return err
			}
			*target = append(*target, names...)
		}
		*target = append(*target, own...)
		return nil
	}
	command.Flags().Var(&parsedFlag{kind: "SUITE", parse: parse}, "problem",
		"a suite, SUITE/FUNCTION, a range such as cec2017/f1-f10, or an objective of your own; "+
			"repeat it for more")
}

func boundsFlag(command *cobra.Command, target *[]study.Bound) {
	parse := func(list string) error {
		bounds, err := study.ParseBounds(list)
		if err != nil {
			return fmt.Errorf("it takes %w", err)
		}
		*target = append(*target, bounds...)
		return nil
	}
	command.Flags().Var(&parsedFlag{kind: "LOW:HIGH[,...]", parse: parse}, "bounds",
		"the box of your own objective: one range for all coordinates, or one for each")
}
