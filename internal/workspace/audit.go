package workspace

import (
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/version"
	"github.com/antipode-bench/antipode/internal/words"
	"github.com/antipode-bench/antipode/reports"
)

// Audit checks a paper's printed numbers against one another. It runs nothing, and opens no store.
func (w Workspace) Audit(p *paper.Paper, assumed []string) error {
	tables, err := p.Tables()
	if err != nil {
		return err
	}
	audit := tables.Audit()
	card := p.Short + ", " + paper.AuditTally(audit) + ".\n"
	for _, assumption := range assumed {
		card += words.Labelled("Assumed", assumption)
	}
	for _, row := range audit {
		if row.Answer == paper.Inconsistent {
			card += words.Labelled("Differs", row.Sentence())
		}
	}
	return w.publish(w.Dir, []reports.Dataset{paper.AuditDataset(audit)}, func() *reports.Document {
		return &reports.Document{
			Title: p.Short + ": an audit", Subtitle: p.Citation, Footer: "Antipode " + version.String(),
			Sections: append([]reports.Section{{Title: "The printed numbers against one another", Blocks: paper.AuditBlocks(audit)}}, assumptions(assumed)...),
		}
	}, card)
}
