package judge

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
)

// An Outcome is a paper's numbers and claims, judged.
type Outcome struct {
	Tables     *Tables
	Experiment *measure.Experiment
	Findings   []Finding // one for each printed number, in the order of the published file
	Rulings    []Ruling

	findings          map[published.Address]*Finding
	rareRunsAreLikely bool
}

// Assess judges every printed number by an experiment, finished or not. Claims are added by Rule.
func Assess(tables *Tables, experiment *measure.Experiment) *Outcome {
	o := &Outcome{Tables: tables, Experiment: experiment, findings: map[published.Address]*Finding{}}
	o.rareRunsAreLikely = o.couldRareRunsExplain()
	o.Findings = lists.Each(tables.Entries, o.Judge)
	for i, f := range o.Findings {
		o.findings[f.Address] = &o.Findings[i]
	}
	return o
}

// Find returns the finding at an address, or nil if the paper prints nothing there.
func (o *Outcome) Find(address published.Address) *Finding { return o.findings[address] }

// Counted returns the findings that meet a condition, with each number once however often it is printed.
func (o *Outcome) Counted(condition func(Finding) bool) (findings []Finding) {
	for _, f := range o.Findings {
		if f.Repeats == nil && condition(f) {
			findings = append(findings, f)
		}
	}
	return findings
}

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
	for _, f := range o.Counted(func(f Finding) bool { return kind == nil || f.Meaning.Kind == kind }) {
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
	for _, f := range o.Counted(func(f Finding) bool { return f.Meaning.Kind == kind && f.Verdict != verdict.NotCheckable }) {
		checked++
		if math.Abs(f.Measured-f.Value) <= share*math.Abs(f.Value) {
			within++
		}
	}
	return within, checked
}

// Grounds counts what the answer rests on.
func (o *Outcome) Grounds() verdict.Grounds {
	numbers := o.Score(nil)
	claims := o.ClaimScore()
	checkable := o.Counted(func(f Finding) bool { return f.Legible() && f.Meaning.NotCheckable == "" })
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
