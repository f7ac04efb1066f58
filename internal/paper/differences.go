package paper

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/verdict"
	"github.com/antipode-bench/antipode/internal/words"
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
		add("Under these readings", len(rest), examples(rest, 3)+" The readings themselves are the first suspect.")
	default:
		add("No cause known", len(rest), examples(rest, 3))
	}
	return list
}

// examples words the first few findings.
func examples(findings []Finding, most int) string {
	var parts []string
	for _, f := range findings[:min(most, len(findings))] {
		parts = append(parts, fmt.Sprintf("%v: %s against the printed %s", f.Address, f.Pair()[1].Text, f.Pair()[0].Text))
	}
	if more := len(findings) - most; more > 0 {
		parts = append(parts, fmt.Sprintf("and %s more, listed under “Numbers outside tolerance”", words.Number(more)))
	}
	return "In " + strings.Join(parts, "; ") + "."
}

func (o *Outcome) failedClaims() (list reports.List) {
	for _, r := range o.Rulings {
		if r.Verdict == verdict.Fails {
			list = append(list, reports.Paragraph{
				Lead: "Claim " + r.ID + " fails.", Text: fmt.Sprintf("%s. Published: %s. Ours: %s.", r.Title(), r.Published, r.Measured), Small: true,
			})
		}
	}
	return list
}

func (o *Outcome) selfContradictions() reports.List {
	const most = 4
	rows := lists.Where(o.Audit, func(row AuditRow) bool {
		return row.Answer == Inconsistent && (row.Repeats == nil || row.Meaning.Derived == nil)
	})
	if len(rows) == 0 {
		return nil
	}
	parts := lists.Each(rows[:min(most, len(rows))], AuditRow.Sentence)
	if len(rows) > most {
		parts = append(parts, "and more under “Misprints and audit”")
	}
	lead := fmt.Sprintf("The paper against its own tables (%s).", words.Count(len(rows), "number"))
	return reports.List{{Lead: lead, Text: "In " + strings.Join(parts, "; ") + ".", Small: true}}
}

// On returns the Covers of a cause that concerns some functions.
func On(functions ...string) func(Finding) bool {
	return func(f Finding) bool { return slices.Contains(functions, f.Function) }
}

// Because returns the Reason of a cause that is a fixed text, followed by so many examples.
func Because(text string, most int) func(*Outcome, []Finding) string {
	return func(_ *Outcome, findings []Finding) string { return text + " " + examples(findings, most) }
}
