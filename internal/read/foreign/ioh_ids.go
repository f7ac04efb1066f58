package foreign

import (
	"hash/crc32"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// IOHanalyzer pools all runs that share an algorithm's name, a function's id and a dimension,
// whatever their folder. So an id names one function of one suite, in every study.

// iohOffsets are added to the numbers of a suite's functions. People keep their exports, so none
// may change. bbob has COCO's ids, and can be loaded beside others' results.
var iohOffsets = map[string]int{
	"bbob":      0,
	"classic58": 100,
	"yao13":     200,
	"yao23":     300,
	"annealing": 400,
	"harmony":   500,
	"cec2013":   1300,
	"cec2014":   1400,
	"cec2017":   1700,
	"cec2022":   2200,
}

// The ids of all other problems, such as a user's objectives, come from their names.
const (
	firstHashedID = 10_000
	hashedIDs     = math.MaxUint16 + 1 - firstHashedID // IOHinspector keeps an id in 16 bits
)

// iohIDs returns the function id of each problem.
func iohIDs(cells []recorded.Cell) map[string]int {
	problems := lists.Distinct(cells, func(c recorded.Cell) string { return c.Problem })
	slices.Sort(problems)
	ids := map[string]int{}
	taken := map[int]bool{}
	for _, problem := range problems {
		id := iohID(problem)
		for taken[id] { // two names can have one hash, and must still not be pooled
			id++
		}
		taken[id] = true
		ids[problem] = id
	}
	return ids
}

func iohID(problem string) int {
	if offset, isListed := iohOffsets[catalog.SuiteOf(problem).Name]; isListed {
		number, _ := functionNumber(problem)
		return offset + number
	}
	return firstHashedID + int(crc32.ChecksumIEEE([]byte(problem))%hashedIDs)
}
