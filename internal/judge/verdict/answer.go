package verdict

import "gonum.org/v1/gonum/stat/distuv"

// An Answer says whether a paper holds up.
type Answer string

// The answers, as answer.csv has them.
const (
	Yes             Answer = "yes"
	Largely         Answer = "largely"
	InPart          Answer = "in-part"
	No              Answer = "no"
	Undecided       Answer = "undecided"
	CannotBeChecked Answer = Answer(NotCheckable)
)

// FalseAlarms is the share of a true paper's numbers that the answer expects to differ by chance.
// `make calibrate` measures the real share, and fails if it is larger.
const FalseAlarms = 0.005

// Grounds are the counts that an answer rests on.
type Grounds struct {
	// Checkable counts the legible results; Checked, those with a verdict; and Covered, those whose
	// verdict rests on at least LeastRuns runs.
	Checkable, Checked, Covered int
	// Agreeing counts the numbers within tolerance, and Differing those that differ.
	Agreeing, Differing int
	// Claims counts the paper's own claims that were checked.
	Claims, FailedClaims int
	// LacksData says that the paper's functions were run on a stand-in.
	LacksData bool
}

// ByChance returns how many of the checked numbers may differ before it counts against the paper:
// as many as a true paper exceeds once in 100 times, but never more than one number in 20.
func (g Grounds) ByChance() (allowed int) {
	differing := distuv.Binomial{N: float64(g.Checked), P: FalseAlarms}
	for allowed < g.Checked/20 && differing.Survival(float64(allowed)) > 0.01 {
		allowed++
	}
	return allowed
}

// TooLittleRun reports whether under half of the checkable numbers are covered.
func (g Grounds) TooLittleRun() bool { return 2*g.Covered < g.Checkable }

// Answer judges the paper. An inconclusive number or claim never counts against it.
func (g Grounds) Answer() Answer {
	excess := max(0, g.Differing-g.ByChance())
	nothingAgainst := excess == 0 && g.FailedClaims == 0
	switch {
	case g.Checkable == 0, g.LacksData && g.TooLittleRun():
		return CannotBeChecked
	case g.TooLittleRun(), nothingAgainst && g.Agreeing == 0:
		return Undecided
	case nothingAgainst:
		return Yes
	case 10*excess <= g.Checked && 4*g.FailedClaims <= g.Claims:
		return Largely
	case 2*excess <= g.Checked && 2*g.FailedClaims <= g.Claims:
		return InPart
	}
	return No
}
