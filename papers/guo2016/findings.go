package guo2016

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
)

// finding is what a reader should take away from our runs.
func finding(o *paperreport.Report) string {
	before := plain.rankSums(o.Experiment.Measured, jde)
	after := shifted.rankSums(o.Experiment.Measured, jde)
	if math.IsNaN(before.Wins+after.Wins) || o.Options.Runs < verdict.LeastRuns {
		return ""
	}
	lead := ""
	if before.Wins > before.Losses && after.Wins < after.Losses {
		lead = "EOjDE's lead over jDE reverses once the optimum is moved."
	}
	return words.Sentences(lead,
		fmt.Sprintf("By our rank-sum tests on the %d functions that can be "+
			"moved, EOjDE beats jDE on %v and loses on %v as they stand; moved, it wins on %v "+
			"and loses on %v.",
			len(movable), before.Wins, before.Losses, after.Wins, after.Losses))
}

func agreement(o *paperreport.Report) string {
	means := o.Score(meanKind)
	if means.Checked() == 0 {
		return ""
	}
	strictly := o.Counted(func(f judge.Finding) bool {
		return f.Meaning.Kind == meanKind && f.Measured <= 10*f.Value && f.Value <= 10*f.Measured
	})
	text := fmt.Sprintf("Of %s, ours is within a factor of 10 for %d, or for %d if errors below "+
		"1e−8 count as equal.", words.Count(means.Checked(), "mean error"), len(strictly),
		means.Agreeing())
	wins := tTests(o.Experiment.Measured, gojde).Wins
	if !math.IsNaN(wins) {
		text += fmt.Sprintf(" By the paper's t-test, EOjDE beats GOjDE on %v of the 13 "+
			"functions, where Table 1 has 8.", wins)
	}
	return text
}

func movement(o *paperreport.Report) parts.Movement {
	m := parts.Movement{
		Measure: "functions won less functions lost",
		Method: fmt.Sprintf("Wins less losses against jDE, by rank-sum tests on %d functions, as "+
			"they stand and with the optimum moved by up to a quarter of the box.", len(movable)),
		Places: []string{"as published", "moved"},
	}
	if o.Options.Runs < verdict.LeastRuns {
		return m
	}
	for _, algorithm := range []string{eojde, gojde} {
		gains := lists.Each([]experiment{plain, shifted}, func(e experiment) float64 {
			ofJDE := e.tally(o.Experiment.Measured, algorithm, rankSumWithJDE)
			return ofJDE.Losses - ofJDE.Wins
		})
		m.Trends = append(m.Trends, parts.Trend{
			Name:  titles[algorithm] + " over jDE",
			Gains: gains,
		})
	}
	return m
}
