package foreign

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/suites/cec2017"
)

// The two numberings of CEC-2017. The organisers withdrew f2. Their code keeps 1 to 30, as we do,
// and their revised report closes the gap.
const (
	codeNumbering   = "code"
	reportNumbering = "report"
)

// Numberings are the values that Options.Numbering takes.
var Numberings = []string{codeNumbering, reportNumbering}

func bareNumber(problem string) int {
	number, _ := strconv.Atoi(bareFunction.FindStringSubmatch(problem)[1]) // it has only digits
	return number
}

// renumber gives one algorithm's bare functions of CEC-2017 the code's numbers. It returns an error
// if they fit both numberings.
func (im *importer) renumber(entry []int, suite string) error {
	if suite != cec2017.Suite {
		return nil
	}
	numbers := lists.Each(entry, func(i int) int { return bareNumber(im.Cells[i].Problem) })
	algorithm := im.Cells[entry[0]].Algorithm
	path := im.origins[entry[0]].path
	switch {
	case slices.Contains(numbers, 30), im.Numbering == codeNumbering:
	case im.Numbering == reportNumbering:
		for n, i := range entry {
			if numbers[n] > 1 {
				im.Cells[i].Problem = fmt.Sprint("f", numbers[n]+1)
			}
		}
		im.assume(path, "the revised report's f2 to f29 are the code's f3 to f30 (--numbering)")
	case slices.Contains(numbers, 2):
		return usage.Errorf("%s has an f2 and no f30, and CEC-2017 has two numberings; give "+
			"--numbering report if its functions run from 1 to 29, or --numbering code if its f2 "+
			"is the withdrawn one", algorithm)
	default:
		im.assume(path, "functions are numbered as in the organisers' code, 1 and 3 to 30 "+
			"(--numbering)")
	}
	return nil
}
