package calibration

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/study"
)

// The metrics of some usual tables.
var (
	FiveStatistics = []string{"mean", "sd", "median", "best", "worst"}
	MarksAndRanks  = []string{"mean", "sd", "mark", "count_plus", "count_minus", "count_similar", "rank"}
)

// FilePaper returns a paper that prints some metrics for every cell of a study, whose runs are the
// pool. Marks are against the first algorithm.
func FilePaper(s study.Study, data *catalog.Data, metrics ...string) (paper.Selection, error) {
	plan, _, err := s.Plan(data)
	if err != nil {
		return paper.Selection{}, err
	}
	control := plan.Cells[0].Algorithm.Label
	lines := []string{"function,algorithm,metric,value"}
	for _, cell := range plan.Cells {
		for _, metric := range metrics {
			function := cell.Problem.ID
			isCount := strings.HasPrefix(metric, "count_")
			if isCount || metric == "rank" {
				function = "all"
			}
			if cell.Algorithm.Label != control || !isCount && metric != "mark" {
				lines = append(lines, fmt.Sprintf("%s,%s,%s,-", function, cell.Algorithm.Label, metric))
			}
		}
	}
	s.Control = control
	about := &study.Paper{Name: "calibration", Numbers: []byte(strings.Join(lists.Unique(lines), "\n"))}
	p, err := fromfiles.New(study.File{Study: s, Paper: about})
	if err != nil {
		return paper.Selection{}, err
	}
	return paper.Selection{Paper: p, Options: design.Options{Seed: s.Seed, Runs: s.Runs, Data: data}}, nil
}
