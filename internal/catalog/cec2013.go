package catalog

import (
	"io/fs"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

var cec2013Suite = Suite{
	Name:    cec2013.Suite,
	Summary: "the 28 functions of CEC-2013, on official data or a stand-in",
	Build: func(dim int) ([]suites.Problem, error) {
		return cec2013Problems(cec2013.Generate(dim))
	},
	LargestDim: limits.CECDim,
	Data:       dataset.CEC2013,
	Load: func(files fs.FS, dim int) ([]suites.Problem, error) {
		return cec2013Problems(cec2013.Load(files, dim))
	},
	Floor:       CompetitionFloor,
	Checkpoints: Checkpoints2013,
}

func cec2013Problems(instance *cec2013.Instance, err error) ([]suites.Problem, error) {
	if err != nil {
		return nil, err
	}
	return cec2013.Problems(instance), nil
}
