package main

import (
	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/read/study"
)

func instanceFlag(command *cobra.Command, target *[]int) {
	listFlag(command, target, "instance", wholeNumber(200000), "instances")
}

func competitionFlag(command *cobra.Command, target *string) {
	choiceFlag(command, target, "competition", study.CompetitionNames(),
		"follow a competition's rules, and place the algorithms among its entrants")
}
