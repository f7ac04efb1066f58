package studyreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// flawsOf warns of the functions among some cells that reward the centre of the box, or ignore some
// variables.
func flawsOf(cells []recorded.Cell) (warnings []string) {
	for _, ofSuite := range lists.GroupBy(cells, recorded.SuiteNameOf) {
		suite := ofSuite[0].Suite()
		ran := lists.Distinct(ofSuite, func(c recorded.Cell) string { return functionOf(c.Case) })
		wasRun := func(id string) bool { return slices.Contains(ran, id) }
		// Moved copies show what the centre is worth, so they need no warning of it.
		hasMoved := slices.ContainsFunc(ofSuite, isMoved)
		for _, flaw := range suite.AllFlaws() {
			affected := lists.Where(flaw.Functions, wasRun)
			isShown := flaw.AtCentre && hasMoved
			if len(affected) > 0 && !isShown {
				warnings = append(warnings, flawText(flaw, suite.Name, affected))
			}
		}
	}
	return warnings
}

func isMoved(c recorded.Cell) bool { return c.Setting.Moves() }

func flawText(flaw catalog.Flaw, suite string, functions []string) string {
	text := fmt.Sprintf("Background: on %s's %s, %s.", suite, shortList(functions), flaw.Fact)
	if flaw.AtCentre {
		text += " An optimiser that is drawn to the centre looks better there than it is; " +
			"“antipode bias” tests for that."
	}
	return text
}
