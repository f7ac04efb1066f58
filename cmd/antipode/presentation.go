package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/study"
)

// presentationFlags leave unset what is not given, so that a study file or a store may set it.
func presentationFlags(command *cobra.Command, p *study.Presentation) {
	usual := study.DefaultPresentation
	choiceFlag(command, (*string)(&p.Test), "test", stated.Names(stated.Tests),
		fmt.Sprintf("the test behind the marks (default %s)", usual.Test))
	choiceFlag(command, &p.Correction, "correction", study.Corrections,
		fmt.Sprintf("the marks' correction for many tests (default %s)", usual.Correction))
	countFlag(command, &p.Digits, "digits", study.MostDigits,
		fmt.Sprintf("significant digits in the tables (default %d)", usual.Digits))
}
