package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/study"
)

func instanceFlag(command *cobra.Command, target *[]int) {
	parse := func(list string) error {
		for text := range strings.SplitSeq(list, ",") {
			instances, err := study.InstanceRange(text)
			if err != nil {
				return fmt.Errorf("it takes %w", err)
			}
			*target = append(*target, instances...)
		}
		return nil
	}
	command.Flags().Var(&parsedFlag{kind: "LIST", parse: parse}, "instance",
		"the instances that runs on bbob go through in turn (default: COCO's 1-5,71-80)")
}

func competitionFlag(command *cobra.Command, target *string) {
	choiceFlag(command, target, "competition", catalog.CompetitionNames(),
		"follow a competition's rules, and place the algorithms among its entrants")
}
