package catalog

import (
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/bbob"
)

var bbobSuite = Suite{
	Name:       bbob.Suite,
	Summary:    "the 24 noiseless functions of BBOB, in COCO's instances",
	Build:      func(dim int) ([]suites.Problem, error) { return bbob.Problems(dim, 1) },
	LargestDim: limits.BBOBDim,
	Instances:  &Instances{Default: bbob.DefaultInstances(), Problem: bbob.Problem},
	Floor:      CompetitionFloor,
	Flaws: []Flaw{{
		Functions: []string{"f9"},
		Fact:      "the centre of the box has an error of only 6.5·(D − 1) in every instance",
		AtCentre:  true,
	}, {
		Functions: []string{"f19"},
		Fact:      "the centre of the box has an error of only 0.25 in every instance",
		AtCentre:  true,
	}},
}
