package paperreport

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/reports"
)

// An AuditReport is the audit of a paper by itself, without any run.
type AuditReport struct {
	Story    *Story
	Glossary Glossary
	Rows     []audit.Row
	Assumed  []string // in reading its table
}

// Datasets returns the CSV file.
func (r *AuditReport) Datasets() []reports.Dataset {
	return []reports.Dataset{auditDataset(r.Rows)}
}

// Document returns the report.
func (r *AuditReport) Document() *reports.Document {
	checks := reports.Section{
		Title:  "The printed numbers against one another",
		Blocks: r.Glossary.auditBlocks(r.Rows),
	}
	return &reports.Document{
		Title:    r.Story.Short + ": an audit",
		Subtitle: r.Story.Citation,
		Footer:   "Antipode " + version.String(),
		Sections: append([]reports.Section{checks}, parts.Assumptions(r.Assumed)...),
	}
}

// Scorecard sums the audit up for a terminal.
func (r *AuditReport) Scorecard() string {
	card := r.Story.Short + ", " + auditTally(r.Rows) + ".\n"
	for _, assumption := range r.Assumed {
		card += words.Labelled("Assumed", assumption)
	}
	for _, row := range r.Rows {
		if row.Answer == audit.Inconsistent {
			card += words.Labelled("Differs", r.Glossary.contradiction(row))
		}
	}
	return card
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
			"where rounding decides it or a cell is illegible; audit.csv has them all.",
	}
	table := &reports.Table{
		Label:   "Audit",
		Caption: "The checks that are inconsistent, then those that rounding decides.",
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
	var list reports.List
	for _, misprint := range o.Story.Misprints {
		list = append(list, reports.Paragraph{Text: misprint})
	}
	blocks := o.Glossary.auditBlocks(o.Audit)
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
