package paperreport

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
)

// Scorecard sums the outcome up for a terminal.
func (o *Report) Scorecard() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s: does it hold up? %s.\n", o.Story.Short, o.Answer())
	line := func(label, text string) { b.WriteString(words.Labelled(label, text)) }
	line("Why", o.Reasons())
	for _, notice := range o.Notices() {
		line("Note", notice)
	}
	line("Finding", words.Sentences(o.Finding(), o.agreement()))
	line("Numbers", tally(o.Score(nil), verdict.OfNumbers))
	line("Claims", tally(o.ClaimScore(), verdict.OfClaims))
	var differences []string
	for _, difference := range o.Differences() {
		differences = append(differences, strings.TrimSuffix(difference.Lead, "."))
	}
	line("Differs", strings.Join(differences, "; "))
	for _, r := range o.Rulings {
		if r.Verdict == verdict.Fails {
			line("Fails", r.ID+": "+title(r.Claim))
		}
	}
	return b.String()
}
