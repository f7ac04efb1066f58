package dataset

import (
	"embed"
	"fmt"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

// The CEC suites after 2013, each at a fixed commit of its organisers' repository. They use the
// same file names for different numbers.
var (
	CEC2014 = cecYear(2014, []int{2, 10, 20, 30, 50, 100}, Archive{
		URL: "https://github.com/P-N-Suganthan/CEC2014/raw/" +
			"98488087d590c29aaded9978ccfe2a356d10dd63/cec14-c-code.zip",
		SHA256: "1a210560398ca7a50be6adf1e5e90602222519ef23b6e31aba8847e109761876",
	})
	CEC2017 = cecYear(2017, []int{2, 10, 20, 30, 50, 100}, Archive{
		URL: "https://github.com/P-N-Suganthan/CEC2017-BoundContrained/raw/" +
			"2c54cad22f015e803edb09ea86d4c961f5bab644/CEC17_fast_pow-C%2B%2B.zip",
		SHA256: "51e7f55dc5cddf263ec128771dee1db6a2d0e2816b3d650160eb51960f269a1e",
	})
	CEC2022 = cecYear(2022, []int{2, 10, 20}, Archive{
		URL: "https://github.com/P-N-Suganthan/2022-SO-BO/raw/" +
			"de20505283b76ec6bf17a2e8fc6052e655830691/CEC2022.zip",
		SHA256: "dd46b9efcfe79253c1dc0cb0f09c7f0ed0e24d5eb235ee14ca09be29f7def626",
	})
)

// Each year's list has a line a file: its name, how many of its numbers are used, and their digest.
//
//go:embed digests
var digestLists embed.FS

func cecYear(year int, dims []int, archive Archive) *Set {
	s := &Set{
		Name:    fmt.Sprint("cec", year),
		Title:   fmt.Sprint("CEC-", year),
		Dims:    dims,
		Kind:    "matrices",
		Digests: map[string]string{},
		Used:    map[string]int{},
		Archive: archive,
	}
	list, _ := digestLists.ReadFile("digests/" + s.Name + ".txt") // it is embedded
	var names []string
	for line := range strings.Lines(string(list)) {
		fields := strings.Fields(line)
		name := fields[0]
		s.Used[name], _ = strconv.Atoi(fields[1]) // a test reads every file
		s.Digests[name] = fields[2]
		names = append(names, name)
	}
	isShift := func(name string) bool { return strings.HasPrefix(name, "shift") }
	s.Shared = lists.Where(names, isShift)
	s.FilesOf = func(dim int) []string {
		ending := fmt.Sprintf("_D%d.txt", dim)
		return lists.Where(names, func(name string) bool { return strings.HasSuffix(name, ending) })
	}
	return s
}
