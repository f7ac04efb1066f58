package paperreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
)

// title returns the claim's text, and says so if it is ours.
func title(c judge.Claim) string {
	if c.Ours {
		return "Ours: " + c.Text
	}
	return c.Text
}

// Measured words what our runs say of a claim.
func Measured(r judge.Ruling) string {
	switch r.Limit {
	case judge.NotRun:
		return "not run"
	case judge.OnStandIn:
		return "on the stand-in: " + r.Figures.String()
	case judge.FewerRuns:
		return r.Figures.String() + ", by tests on fewer runs than the paper's"
	}
	return r.Figures.String()
}

func (o *Report) briefClaims() *reports.Table {
	table := &reports.Table{
		Label:   "Claims",
		Caption: "Rules and figures are under “The claims in detail”.",
		Keys:    1,
		Columns: []reports.Column{
			reports.Col(reports.Words, "No."),
			reports.Col(reports.Prose, "Claim"),
			reports.Col(reports.Words, "Verdict"),
		},
	}
	for _, r := range o.Rulings {
		cells := reports.Texts(r.ID, title(r.Claim))
		table.Add(reports.Body, append(cells, reports.Verdict(r.Verdict.Mark()))...)
	}
	return table
}

func (o *Report) claimsSection() []reports.Section {
	table := &reports.Table{
		Label: "Rules and figures",
		Keys:  1,
		Caption: fmt.Sprintf("Support is the share of %s resampled experiments that meet the "+
			"rule. A claim holds if our runs meet its rule with a support of 0.95 or more, fails "+
			"if they do not and the support is 0.05 or less, and is otherwise inconclusive. It "+
			"always is below %d runs a cell, and below the paper's runs if it counts significant "+
			"results.",
			words.Number(measure.Resamples), verdict.LeastRuns),
		Columns: slices.Concat(
			reports.Cols(reports.Words, "", "No."),
			reports.Cols(reports.Prose, "", "Claim", "Rule", "Published", "Ours"),
			reports.Cols(reports.Numbers, "", "Support"),
			reports.Cols(reports.Words, "", "Verdict"),
		),
	}
	for _, r := range o.Rulings {
		cells := reports.Texts(r.ID, title(r.Claim), r.Rule, r.Published, Measured(r))
		support := reports.Number(r.Support, reports.Format{Decimals: 3})
		table.Add(reports.Opening, append(cells, support, reports.Verdict(r.Verdict.Mark()))...)
	}
	return parts.TableSection("The claims in detail", table)
}

func (o *Report) failedClaims() (list reports.List) {
	for _, r := range o.Rulings {
		if r.Verdict != verdict.Fails {
			continue
		}
		text := fmt.Sprintf("%s. Published: %s. Ours: %s.",
			title(r.Claim), r.Published, Measured(r))
		remark := o.Story.Remarks[r.ID]
		if remark != nil {
			text = words.Sentences(text, remark(o))
		}
		lead := "Claim " + r.ID + " fails."
		list = append(list, reports.Paragraph{Lead: lead, Text: text, Small: true})
	}
	return list
}
