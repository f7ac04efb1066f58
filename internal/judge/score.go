package judge

import (
	"math"

	"github.com/antipode-bench/antipode/internal/judge/verdict"
)

// A Score counts verdicts.
type Score map[verdict.Verdict]int

// Checked is the number of verdicts other than not-checkable.
func (s Score) Checked() (n int) {
	for v, count := range s {
		if v != verdict.NotCheckable {
			n += count
		}
	}
	return n
}

// Agreeing is the number of verdicts that are within tolerance.
func (s Score) Agreeing() int { return s[verdict.Reproduced] + s[verdict.Close] }

// Score counts the verdicts on the numbers of one kind, or of all if kind is nil.
func (o *Outcome) Score(kind *Kind) Score {
	score := Score{}
	ofKind := func(f Finding) bool { return kind == nil || f.Meaning.Kind == kind }
	for _, f := range o.Counted(ofKind) {
		score[f.Verdict]++
	}
	return score
}

// ClaimScore counts the verdicts on the paper's own claims.
func (o *Outcome) ClaimScore() Score {
	score := Score{}
	for _, r := range o.Rulings {
		if !r.Ours {
			score[r.Verdict]++
		}
	}
	return score
}

// Within counts the checked numbers of a kind, and those of them that ours is within a share of.
func (o *Outcome) Within(kind *Kind, share float64) (within, checked int) {
	findings := o.Counted(func(f Finding) bool {
		return f.Meaning.Kind == kind && f.Verdict != verdict.NotCheckable
	})
	for _, f := range findings {
		if math.Abs(f.Measured-f.Value) <= share*math.Abs(f.Value) {
			within++
		}
	}
	return within, len(findings)
}

// Grounds counts what the answer rests on.
func (o *Outcome) Grounds() verdict.Grounds {
	numbers := o.Score(nil)
	claims := o.ClaimScore()
	checkable := o.Counted(func(f Finding) bool {
		return f.Legible() && f.Meaning.NotCheckable == ""
	})
	covered := o.Counted(func(f Finding) bool {
		return f.Verdict != verdict.NotCheckable && f.Runs >= verdict.LeastRuns
	})
	return verdict.Grounds{
		Checkable:    len(checkable),
		Checked:      numbers.Checked(),
		Covered:      len(covered),
		Agreeing:     numbers.Agreeing(),
		Differing:    numbers[verdict.Differs],
		Claims:       claims.Checked(),
		FailedClaims: claims[verdict.Fails],
		LacksData:    o.Experiment.LacksData(),
	}
}
