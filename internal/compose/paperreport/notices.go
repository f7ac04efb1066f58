package paperreport

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
)

// Notices lists the ways in which this reproduction is not the full, default one.
func (o *Report) Notices() (notices []string) {
	if o.Story.Reconstruction != "" {
		notices = append(notices, "A reconstruction. "+o.Story.Reconstruction)
	}
	reductions := strings.Join(o.reductions(), "; ")
	if reductions != "" {
		notices = append(notices, "Reduced scale: "+reductions+". A first look, not to be cited.")
	}
	notices = append(notices, parts.Notices(o.Results)...)
	changed := o.ChangedReadings()
	if changed != nil {
		notices = append(notices, "Not the default readings: "+strings.Join(changed, ", ")+".")
	}
	return notices
}

// reductions words how the plan falls short of the paper's runs and functions.
func (o *Report) reductions() (reductions []string) {
	fewest, most := o.plannedRuns()
	if fewest < o.Design.Runs {
		reductions = append(reductions, fmt.Sprintf("%s a cell, where the paper has %d",
			words.Range(fewest, most, "run"), o.Design.Runs))
	}
	chosen := len(o.Options.Functions)
	all := len(o.Design.Functions)
	if chosen > 0 && chosen < all {
		reductions = append(reductions, fmt.Sprintf("%d of %d functions", chosen, all))
	}
	return reductions
}

func (o *Report) plannedRuns() (fewest, most int) {
	fewest = o.Options.Runs
	for _, cell := range o.Results.Cells {
		fewest = min(fewest, cell.Runs)
		most = max(most, cell.Runs)
	}
	return fewest, most
}
