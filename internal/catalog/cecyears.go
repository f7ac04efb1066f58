package catalog

import (
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/suites/cec2014"
	"github.com/antipode-bench/antipode/suites/cec2017"
	"github.com/antipode-bench/antipode/suites/cec2022"
)

var cec2014Suite = Suite{
	Name:        cec2014.Suite,
	Summary:     "the 30 functions of CEC-2014, on official data",
	Build:       joined(cec2014.Describe),
	DefaultDim:  30,
	Data:        dataset.CEC2014,
	Load:        cec2014.Load,
	Floor:       CompetitionFloor,
	Checkpoints: Checkpoints2014,
	Flaws: []Flaw{{
		Functions: []string{"f23", "f24", "f25", "f26", "f27", "f28", "f29", "f30"},
		Fact:      "the centre of the box is a local optimum with an error of 200",
		AtCentre:  true,
	}},
}

const idleVariables = "a fifth of the variables have no effect"

var cec2017Suite = Suite{
	Name:        cec2017.Suite,
	Summary:     "the 29 functions of CEC-2017, on official data; the withdrawn f2 only by name",
	Build:       joined(cec2017.Describe),
	DefaultDim:  30,
	Withdrawn:   []string{"f2"},
	Data:        dataset.CEC2017,
	Load:        cec2017.Load,
	Floor:       CompetitionFloor,
	Checkpoints: Checkpoints2014,
	Flaws:       []Flaw{{Functions: []string{"f14", "f20"}, Fact: idleVariables}},
}

var cec2022Suite = Suite{
	Name:           cec2022.Suite,
	Summary:        "the 12 functions of CEC-2022, on official data",
	Build:          joined(cec2022.Describe),
	DefaultDim:     10,
	Data:           dataset.CEC2022,
	Load:           cec2022.Load,
	Floor:          CompetitionFloor,
	Checkpoints:    Checkpoints2020,
	OddCheckpoints: true,
	Flaws:          []Flaw{{Functions: []string{"f7"}, Fact: idleVariables}},
}
