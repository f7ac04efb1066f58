// Package paper joins the three sides of a reproduction: what a paper runs, what it prints and
// claims, and what its report says. The built-in papers are in /papers, and fromfiles makes one
// without Go.
package paper

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A Paper describes one reproduction.
type Paper struct {
	design.Design     // what to run
	judge.Numbers     // what it prints
	paperreport.Story // what its report says

	Claims  []judge.Claim
	Metrics func(design.Options) map[vocab.Metric]measure.Formula
	// Aliases, if set, maps a suite's name of a function to the paper's.
	Aliases func(design.Options) map[string]string
	// Simulate, if set, returns further cells that need no optimiser, worked out afresh from the
	// seed.
	Simulate func(design.Options) []recorded.Cell
	// Controls are algorithms that we added, and that stay out of ranks.csv.
	Controls []string
	// Premises is set for a paper whose Rows somebody typed in, and which no Go code describes.
	Premises *audit.Premises
}

// Tables reads the paper's printed numbers.
func (p *Paper) Tables() (*judge.Tables, error) { return p.Numbers.Tables(p.Name, p.Runs) }

// Audit checks the printed numbers against one another, given what was assumed in reading them.
func (p *Paper) Audit(assumed []string) (*paperreport.AuditReport, error) {
	tables, err := p.Tables()
	if err != nil {
		return nil, err
	}
	findings := p.audit(tables)
	findings.Assumed = slices.Concat(assumed, findings.Assumed)
	return &paperreport.AuditReport{
		Findings: findings,
		Story:    &p.Story,
		Glossary: paperreport.NewGlossary(p.Terms, tables.Entries),
		Read:     lists.Each(tables.Entries, func(e judge.Entry) published.Row { return e.Row }),
		Premises: p.Premises,
	}, nil
}

func (p *Paper) audit(tables *judge.Tables) audit.Findings {
	if p.Premises != nil {
		return audit.OfTable(p.Rows, *p.Premises)
	}
	return audit.Findings{Rows: audit.Run(tables)}
}

// Sealed lets a public package hold a Paper without making this package's types part of the
// released API.
type Sealed struct{ paper *Paper }

// Seal hides a paper.
func Seal(p *Paper) Sealed { return Sealed{p} }

// Unseal returns the hidden paper.
func Unseal(s Sealed) *Paper { return s.paper }
