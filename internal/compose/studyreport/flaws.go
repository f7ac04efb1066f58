package studyreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// flawNotices warns of the functions among some cells that reward the centre of the box, or ignore
// some variables.
func flawNotices(cells []recorded.Cell) (notices []string) {
	suiteOf := func(c recorded.Cell) string { return catalog.SuiteOf(c.Problem).Name }
	for _, ofSuite := range lists.GroupBy(cells, suiteOf) {
		suite := catalog.SuiteOf(ofSuite[0].Problem)
		isMoved := slices.ContainsFunc(ofSuite, func(c recorded.Cell) bool { return c.Setting.Moves() })
		ran := lists.Distinct(ofSuite, func(c recorded.Cell) string { return functionOf(c.Case) })
		for _, flaw := range suite.AllFlaws() {
			affected := lists.Where(flaw.Functions, func(id string) bool { return slices.Contains(ran, id) })
			if len(affected) == 0 || flaw.AtCentre && isMoved {
				continue
			}
			notice := fmt.Sprintf("Background: on %s's %s, %s.", suite.Name, shortList(affected), flaw.Fact)
			if flaw.AtCentre {
				notice += " An optimiser that is drawn to the centre looks better there than it is; " +
					"`antipode bias` tests for that."
			}
			notices = append(notices, notice)
		}
	}
	return notices
}
