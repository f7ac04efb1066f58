package paperreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/reports"
)

// An AuditReport is the audit of a paper by itself, without any run.
type AuditReport struct {
	audit.Findings
	Story    *Story
	Glossary Glossary
	Read     []published.Row
	Premises *audit.Premises // nil for a built-in paper
}

// Datasets returns the CSV files.
func (r *AuditReport) Datasets() []reports.Dataset {
	return []reports.Dataset{auditDataset(r.Rows), readDataset(r.Read)}
}

// Document returns the report.
func (r *AuditReport) Document() *reports.Document {
	checks := reports.Section{
		Title:  "The printed numbers against one another",
		Blocks: slices.Concat(r.Glossary.auditBlocks(r.Rows), remarkBlocks(r.remarks())),
	}
	var sections []reports.Section
	if r.Premises != nil {
		sections = append(sections, reports.Section{
			Title:  "What was read",
			Blocks: []reports.Block{paragraphs(r.understood())},
		})
	}
	sections = append(sections, checks)
	return &reports.Document{
		Title:    r.Story.Short + ": an audit",
		Subtitle: r.Story.Citation,
		Footer:   "Antipode " + version.String(),
		Sections: append(sections, parts.Assumptions(r.Assumed)...),
	}
}

// Scorecard sums the audit up for a terminal.
func (r *AuditReport) Scorecard() string {
	tally := r.Story.Short + ", " + auditTally(r.Rows) + ".\n"
	var card string
	if r.Premises != nil {
		card = r.Story.Short + ", as it was understood:\n"
		for _, line := range r.understood() {
			card += words.Labelled("Found", line)
		}
	}
	for _, assumption := range r.Assumed {
		card += words.Labelled("Assumed", assumption)
	}
	card += tally
	for _, row := range r.Rows {
		if row.Answer == audit.Inconsistent {
			card += words.Labelled("Differs", r.Glossary.contradiction(row))
		}
	}
	for _, remark := range r.remarks() {
		card += words.Labelled("Remark", remark)
	}
	return card
}

// remarks says first what would let a typed table decide more.
func (r *AuditReport) remarks() []string {
	if r.Premises == nil {
		return nil
	}
	return slices.Concat(r.whyUndecided(), r.whatWouldAllowChecks(), r.Remarks)
}

func paragraphs(texts []string) (list reports.List) {
	for _, text := range texts {
		list = append(list, reports.Paragraph{Text: text})
	}
	return list
}

func remarkBlocks(remarks []string) []reports.Block {
	if len(remarks) == 0 {
		return nil
	}
	intro := reports.Paragraph{Lead: "Remarks.", Text: "None of these shows a fault."}
	return []reports.Block{intro, paragraphs(remarks)}
}

// auditTally words the counts of an audit's answers.
func auditTally(checks []audit.Row) string {
	counts := map[audit.Answer]int{}
	for _, row := range checks {
		counts[row.Answer]++
	}
	return fmt.Sprintf("%s: %d consistent, %d inconsistent, %d undecidable",
		words.Count(len(checks), "check"),
		counts[audit.Consistent], counts[audit.Inconsistent], counts[audit.Undecidable])
}

// auditBlocks reports an audit, and lists the checks that did not pass.
func (g Glossary) auditBlocks(checks []audit.Row) []reports.Block {
	summary := reports.Paragraph{
		Lead: "Audit.",
		Text: "The printed numbers were checked against one another, without any run and " +
			"allowing for their rounding. " + auditTally(checks) + ". A check is undecidable " +
			"where the printed numbers do not settle it; audit.csv has them all.",
	}
	table := &reports.Table{
		Label:   "Audit",
		Caption: "The checks that are inconsistent, then those that are undecidable.",
		Keys:    2,
		Columns: append(addressColumns(),
			reports.Col(reports.Words, "Check"),
			reports.Col(reports.Numbers, "Printed"),
			reports.Col(reports.Numbers, "Recomputed"),
			reports.Col(reports.Words, "Answer"),
			reports.Col(reports.Prose, "Note"),
		),
	}
	for _, answer := range []audit.Answer{audit.Inconsistent, audit.Undecidable} {
		for _, row := range checks {
			if row.Answer == answer && row.Remark != audit.LostCells {
				table.Add(reports.Body, g.auditCells(row)...)
			}
		}
	}
	if table.Rows == nil {
		return []reports.Block{summary}
	}
	return []reports.Block{summary, table}
}

func (g Glossary) auditCells(row audit.Row) []reports.Cell {
	return append(g.addressCells(row.Address),
		reports.Text(row.Check),
		PrintedCell(row.Entry),
		Cell(row.Meaning.Kind, row.Recomputed),
		reports.Cell{Text: string(row.Answer), Bold: row.Answer == audit.Inconsistent},
		reports.Text(row.Remark),
	)
}

func (o *Report) misprintsSection() reports.Section {
	list := paragraphs(o.Story.Misprints)
	blocks := slices.Concat(o.Glossary.auditBlocks(o.Audit.Rows), remarkBlocks(o.Audit.Remarks))
	if len(o.Audit.Assumed) > 0 {
		assumed := words.Capital(strings.Join(o.Audit.Assumed, "; ")) + "."
		blocks = append(blocks, reports.Paragraph{Lead: "Assumed.", Text: assumed, Small: true})
	}
	if list != nil {
		intro := reports.Paragraph{
			Lead: "Background.",
			Text: "These notes come from reading the paper, not from this run. They are slips of " +
				"the paper or of our copy of it. Every number is judged as it is printed.",
		}
		blocks = append([]reports.Block{intro, list}, blocks...)
	}
	return reports.Section{Title: "Misprints and audit", Blocks: blocks}
}
