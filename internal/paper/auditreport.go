package paper

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
)

// An AuditReport is the audit of a paper by itself, without any run.
type AuditReport struct {
	paper   *Paper
	tables  *Tables
	rows    []AuditRow
	assumed []string
}

// Audit checks the paper's printed numbers against one another, given what was assumed in reading them.
func (p *Paper) Audit(assumed []string) (*AuditReport, error) {
	tables, err := p.Tables()
	if err != nil {
		return nil, err
	}
	return &AuditReport{p, tables, tables.Audit(), assumed}, nil
}

// Datasets returns the CSV file.
func (r *AuditReport) Datasets() []reports.Dataset { return []reports.Dataset{auditDataset(r.rows)} }

// Document returns the report.
func (r *AuditReport) Document() *reports.Document {
	checks := reports.Section{Title: "The printed numbers against one another", Blocks: r.tables.auditBlocks(r.rows)}
	return &reports.Document{
		Title: r.paper.Short + ": an audit", Subtitle: r.paper.Citation, Footer: "Antipode " + version.String(),
		Sections: append([]reports.Section{checks}, measure.Assumptions(r.assumed)...),
	}
}

// Scorecard sums the audit up for a terminal.
func (r *AuditReport) Scorecard() string {
	card := r.paper.Short + ", " + auditTally(r.rows) + ".\n"
	for _, assumption := range r.assumed {
		card += words.Labelled("Assumed", assumption)
	}
	for _, row := range r.rows {
		if row.Answer == Inconsistent {
			card += words.Labelled("Differs", r.tables.contradiction(row))
		}
	}
	return card
}

// auditDataset is audit.csv.
func auditDataset(audit []AuditRow) reports.Dataset {
	var rows [][]any
	for _, r := range audit {
		rows = append(rows, []any{
			r.Table, r.Function, r.Algorithm, r.Setting, r.Check, r.printedField(), r.Meaning.Kind.field(r.Recomputed), r.Answer, r.Remark,
		})
	}
	return measure.Dataset("audit", []string{"table", "function", "algorithm", "setting", "check", "printed", "recomputed", "verdict", "note"}, rows)
}

// auditTally words the counts of an audit's answers.
func auditTally(audit []AuditRow) string {
	counts := map[string]int{}
	for _, row := range audit {
		counts[row.Answer]++
	}
	return fmt.Sprintf("%s: %d consistent, %d inconsistent, %d undecidable",
		words.Count(len(audit), "check"), counts[Consistent], counts[Inconsistent], counts[Undecidable])
}

// auditBlocks reports an audit, and lists the checks that did not pass.
func (g glossary) auditBlocks(audit []AuditRow) []reports.Block {
	summary := reports.Paragraph{Lead: "Audit.", Text: "The printed numbers were checked against one another, without any run " +
		"and allowing for their rounding. " + auditTally(audit) + ". A check is undecidable where rounding decides it " +
		"or a cell is illegible; audit.csv has them all."}
	table := &reports.Table{
		Label: "Audit", Caption: "The checks that are inconsistent, then those that rounding decides.", Keys: 2,
		Columns: append(addressColumns(), reports.Col(reports.Words, "Check"), reports.Col(reports.Numbers, "Printed"),
			reports.Col(reports.Numbers, "Recomputed"), reports.Col(reports.Words, "Answer"), reports.Col(reports.Prose, "Note")),
	}
	for _, answer := range []string{Inconsistent, Undecidable} {
		for _, row := range audit {
			if row.Answer == answer && row.Remark != lostCells {
				table.Add(reports.Body, append(g.addressCells(row.Address), reports.Text(strings.TrimPrefix(row.Check, row.Metric+" ")), row.PrintedCell(),
					row.Meaning.Kind.Cell(row.Recomputed),
					reports.Cell{Text: answer, Bold: answer == Inconsistent}, reports.Text(row.Remark))...)
			}
		}
	}
	if table.Rows == nil {
		return []reports.Block{summary}
	}
	return []reports.Block{summary, table}
}
