package main

import (
	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/study"
)

func presentationFlags(command *cobra.Command, p *study.Presentation) {
	choiceFlag(command, (*string)(&p.Test), "test", stated.Names(stated.Tests),
		"the test behind the marks")
}
