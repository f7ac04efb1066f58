package paper

import (
	"fmt"
	"path"
	"strings"

	"github.com/antipode-bench/antipode/internal/verdict"
	"github.com/antipode-bench/antipode/internal/version"
	"github.com/antipode-bench/antipode/internal/words"
	"github.com/antipode-bench/antipode/reports"
)

// A Brief is what the overview says of one paper.
type Brief struct {
	Paper           *Paper
	Answer, Finding string
	Numbers, Claims Score
	Notices         []string
	Files           []string // in the paper's folder
}

// Brief sums the outcome up.
func (o *Outcome) Brief() Brief {
	return Brief{Paper: o.Paper, Answer: o.Answer(), Finding: o.Paper.Finding(o), Numbers: o.Score(nil), Claims: o.ClaimScore(), Notices: o.Notices()}
}

// Scorecard sums the outcome up for a terminal.
func (o *Outcome) Scorecard() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s: does it hold up? %s.\n", o.Paper.Short, o.Answer())
	line := func(label, text string) { b.WriteString(words.Labelled(label, text)) }
	for _, notice := range o.Notices() {
		line("Note", notice)
	}
	line("Numbers", o.Score(nil).Tally(verdict.OfNumbers))
	line("Claims", o.ClaimScore().Tally(verdict.OfClaims))
	line("Finding", o.Paper.Finding(o))
	var differences []string
	for _, difference := range o.Differences() {
		differences = append(differences, strings.TrimSuffix(difference.Lead, "."))
	}
	line("Differs", strings.Join(differences, "; "))
	for _, r := range o.Rulings {
		if r.Verdict == verdict.Fails {
			line("Fails", r.ID+": "+r.Title())
		}
	}
	return b.String()
}

// Overview returns the page that says which papers hold up, and links to their reports.
func Overview(briefs []Brief) *reports.Document {
	summary := &reports.Table{
		Label: "Papers", Caption: "Each distinct published number and each claim has a verdict.", Keys: 1,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Paper"), reports.Col(reports.Words, "Does it hold up?"),
			reports.Col(reports.Prose, "Numbers"), reports.Col(reports.Prose, "Claims"), reports.Col(reports.Prose, "Main finding"),
		},
	}
	files := &reports.Table{Label: "Reports", Keys: 1, Columns: []reports.Column{reports.Col(reports.Words, "Paper"), reports.Col(reports.Words, "File")}}
	doc := &reports.Document{
		Title: "Antipode", Subtitle: "Papers on opposition-based optimisation, run again.", Footer: "Antipode " + version.String(),
		Sections: []reports.Section{{Title: "Which papers hold up?", Blocks: []reports.Block{summary, files}}},
	}
	for _, b := range briefs {
		name := reports.Text(b.Paper.Short)
		for i, file := range b.Files {
			link := reports.Cell{Text: file, Link: path.Join(b.Paper.Name, file)}
			if i == 0 {
				files.Add(reports.Opening, reports.Text(b.Paper.Short), link)
			} else {
				files.Add(reports.Continuation, reports.Cell{}, link)
			}
			if name.Link == "" || path.Ext(file) == ".html" {
				name.Link = link.Link
			}
		}
		summary.Add(reports.Opening, name, reports.Cell{Text: b.Answer, Bold: true},
			reports.Text(b.Numbers.Tally(verdict.OfNumbers)), reports.Text(b.Claims.Tally(verdict.OfClaims)), reports.Text(b.Finding))
		for _, notice := range b.Notices {
			doc.Notices = append(doc.Notices, b.Paper.Short+". "+notice)
		}
	}
	return doc
}
