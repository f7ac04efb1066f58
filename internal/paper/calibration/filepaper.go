package calibration

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// The metrics of some usual tables.
var (
	FiveStatistics = vocab.OfErrors
	MarksAndRanks  = []vocab.Metric{
		vocab.Mean,
		vocab.SD,
		vocab.Mark,
		vocab.CountPlus,
		vocab.CountMinus,
		vocab.CountSimilar,
		vocab.Rank,
	}
)

// FilePaper returns a paper that prints some metrics for every cell of a study, whose runs are the
// pool. Marks are against the first algorithm.
func FilePaper(
	s study.Study, data *catalog.Data, metrics ...vocab.Metric,
) (paper.Selection, error) {
	plan, _, err := s.Plan(data)
	if err != nil {
		return paper.Selection{}, err
	}
	control := plan.Cells[0].Algorithm.Label
	lines := []string{"function,algorithm,metric,value"}
	for _, cell := range plan.Cells {
		for _, metric := range metrics {
			function := cell.Problem.ID
			_, isCount := judge.CountedMarks[metric]
			if isCount || metric == vocab.Rank {
				function = "all"
			}
			algorithm := cell.Algorithm.Label
			isAgainstControl := isCount || metric == vocab.Mark
			if algorithm != control || !isAgainstControl {
				lines = append(lines, fmt.Sprintf("%s,%s,%s,-", function, algorithm, metric))
			}
		}
	}
	s.Control = control
	numbers := strings.Join(lists.Unique(lines), "\n")
	about := &study.Paper{Name: "calibration", Numbers: []byte(numbers)}
	p, err := fromfiles.New(study.File{Study: s, Paper: about})
	if err != nil {
		return paper.Selection{}, err
	}
	options := design.Options{Seed: s.Seed, Runs: s.Runs, Data: data}
	return paper.Selection{Paper: p, Options: options}, nil
}
