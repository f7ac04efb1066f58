package paper

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
)

// Differences groups the numbers that differ by their likely cause.
func (o *Outcome) Differences() (list reports.List) {
	differing := o.Counted(func(f Finding) bool { return f.Verdict == verdict.Differs })
	groups := lists.GroupBy(differing, func(f Finding) *Cause { return f.Cause })
	add := func(subject string, n int, reason string) {
		list = append(list, reports.Paragraph{Lead: fmt.Sprintf("%s (%s).", subject, words.Count(n, "number")), Text: reason, Small: true})
	}
	of := func(cause *Cause) []Finding {
		if i := slices.IndexFunc(groups, func(group []Finding) bool { return group[0].Cause == cause }); i >= 0 {
			return groups[i]
		}
		return nil
	}
	for i := range o.Paper.Causes {
		if cause := &o.Paper.Causes[i]; of(cause) != nil {
			add(cause.Subject, len(of(cause)), cause.Reason(o, of(cause)))
		}
	}
	switch rest := of(nil); {
	case rest == nil:
	case o.ChangedReadings() != nil:
		add("Under these readings", len(rest), o.Examples(rest, 2)+" The readings themselves are the first suspect.")
	default:
		add("No cause known", len(rest), o.Examples(rest, 2))
	}
	return list
}

// Examples words the first few of some numbers that differ.
func (o *Outcome) Examples(findings []Finding, most int) string {
	sentences := lists.Each(findings[:min(most, len(findings))], o.Tables.difference)
	if len(findings) > most {
		sentences = append(sentences, "“Numbers outside tolerance” lists them all.")
	}
	return words.Sentences(sentences...)
}

func (o *Outcome) failedClaims() (list reports.List) {
	for _, r := range o.Rulings {
		if r.Verdict != verdict.Fails {
			continue
		}
		text := fmt.Sprintf("%s. Published: %s. Ours: %s.", r.Title(), r.Published, r.Measured)
		if r.Remark != nil {
			text = words.Sentences(text, r.Remark(o))
		}
		list = append(list, reports.Paragraph{Lead: "Claim " + r.ID + " fails.", Text: text, Small: true})
	}
	return list
}

func (o *Outcome) selfContradictions() reports.List {
	const most = 3
	rows := lists.Where(o.Audit, func(row AuditRow) bool {
		return row.Answer == Inconsistent && (row.Repeats == nil || row.Meaning.Derived == nil)
	})
	if len(rows) == 0 {
		return nil
	}
	sentences := lists.Each(rows[:min(most, len(rows))], o.Tables.contradiction)
	if len(rows) > most {
		sentences = append(sentences, "“Misprints and audit” lists them all.")
	}
	lead := fmt.Sprintf("The paper against its own tables (%s).", words.Count(len(rows), "number"))
	return reports.List{{Lead: lead, Text: words.Sentences(sentences...), Small: true}}
}

// Because returns the Reason of a cause that is an example, followed by a fixed text.
func Because(text string) func(*Outcome, []Finding) string {
	return func(o *Outcome, findings []Finding) string { return o.Tables.difference(findings[0]) + " " + text }
}
