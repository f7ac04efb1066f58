package paper

import (
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// A Selection is a paper with its options.
type Selection struct {
	Paper   *Paper
	Options design.Options
}

// Select applies a request to papers, as design.Request.Resolve does.
func Select(request design.Request, papers ...*Paper) ([]Selection, error) {
	designs := lists.Each(papers, func(p *Paper) *design.Design { return &p.Design })
	chosen, err := request.Resolve(designs...)
	if err != nil {
		return nil, err
	}
	return lists.Each(chosen, func(s design.Selection) Selection {
		p := papers[slices.Index(designs, s.Design)]
		return Selection{Paper: p, Options: s.Options}
	}), nil
}

func (s Selection) ofDesign() design.Selection {
	return design.Selection{Design: &s.Paper.Design, Options: s.Options}
}

// Plan returns the runs that the selection calls for.
func (s Selection) Plan() (harness.Plan, error) { return s.ofDesign().Plan() }

// Experiment returns the results as the paper measures them.
func (s Selection) Experiment(results recorded.Results) *measure.Experiment {
	var aliases map[string]string
	if s.Paper.Aliases != nil {
		aliases = s.Paper.Aliases(s.Options)
	}
	if s.Paper.Simulate != nil {
		results.Cells = slices.Concat(results.Cells, s.Paper.Simulate(s.Options))
	}
	return measure.NewExperiment(results, s.Paper.Metrics(s.Options), aliases)
}

// Assess judges every printed number and claim by the results of the plan, finished or not.
func (s Selection) Assess(results recorded.Results, revision string) (*paperreport.Report, error) {
	p := s.Paper
	tables, err := p.Tables()
	if err != nil {
		return nil, err
	}
	results.Cells = lists.Each(results.Cells, func(c recorded.Cell) recorded.Cell {
		c.Unranked = c.Unranked || slices.Contains(p.Controls, c.Algorithm)
		return c
	})
	outcome := judge.Assess(tables, s.Experiment(results))
	canSettle := p.Reconstruction == ""
	for _, claim := range p.Claims {
		outcome.Rulings = append(outcome.Rulings, outcome.Rule(claim, canSettle))
	}
	return &paperreport.Report{
		Outcome:   outcome,
		Selection: s.ofDesign(),
		Story:     &p.Story,
		Kinds:     p.Kinds,
		Glossary:  paperreport.NewGlossary(p.Terms, tables.Entries),
		Audit:     p.audit(tables),
		Results:   results,
		Revision:  revision,
	}, nil
}
