package paperreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
)

// A Cause is a likely reason why some numbers differ under the default readings.
type Cause struct {
	Subject string
	// Covers must check, on this run's results, whatever Reason says of them.
	Covers func(*Report, judge.Finding) bool
	// Reason is given the numbers that the cause covers.
	Reason func(*Report, []judge.Finding) string
}

// causeOf returns the first cause that covers a number which differs. Causes are about the default
// readings, so under others none applies.
func (o *Report) causeOf(f judge.Finding) *Cause {
	if f.Verdict != verdict.Differs || o.ChangedReadings() != nil {
		return nil
	}
	for i := range o.Story.Causes {
		if cause := &o.Story.Causes[i]; cause.Covers(o, f) {
			return cause
		}
	}
	return nil
}

// Differences groups the numbers that differ by their likely cause.
func (o *Report) Differences() (list reports.List) {
	differing := o.Counted(func(f judge.Finding) bool { return f.Verdict == verdict.Differs })
	groups := lists.GroupBy(differing, func(f judge.Finding) *Cause { return o.causeOf(f) })
	add := func(subject string, n int, reason string) {
		list = append(list, reports.Paragraph{Lead: fmt.Sprintf("%s (%s).", subject, words.Count(n, "number")), Text: reason, Small: true})
	}
	of := func(cause *Cause) []judge.Finding {
		if i := slices.IndexFunc(groups, func(group []judge.Finding) bool { return o.causeOf(group[0]) == cause }); i >= 0 {
			return groups[i]
		}
		return nil
	}
	for i := range o.Story.Causes {
		if cause := &o.Story.Causes[i]; of(cause) != nil {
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
func (o *Report) Examples(findings []judge.Finding, most int) string {
	sentences := lists.Each(findings[:min(most, len(findings))], o.Glossary.difference)
	if len(findings) > most {
		sentences = append(sentences, "“Numbers outside tolerance” lists them all.")
	}
	return words.Sentences(sentences...)
}

func (o *Report) failedClaims() (list reports.List) {
	for _, r := range o.Rulings {
		if r.Verdict != verdict.Fails {
			continue
		}
		text := fmt.Sprintf("%s. Published: %s. Ours: %s.", title(r.Claim), r.Published, Measured(r))
		if remark := o.Story.Remarks[r.ID]; remark != nil {
			text = words.Sentences(text, remark(o))
		}
		list = append(list, reports.Paragraph{Lead: "Claim " + r.ID + " fails.", Text: text, Small: true})
	}
	return list
}

func (o *Report) selfContradictions() reports.List {
	const most = 3
	rows := lists.Where(o.Audit, func(row audit.Row) bool {
		return row.Answer == audit.Inconsistent && (row.Repeats == nil || row.Meaning.Derived == nil)
	})
	if len(rows) == 0 {
		return nil
	}
	sentences := lists.Each(rows[:min(most, len(rows))], o.Glossary.contradiction)
	if len(rows) > most {
		sentences = append(sentences, "“Misprints and audit” lists them all.")
	}
	lead := fmt.Sprintf("The paper against its own tables (%s).", words.Count(len(rows), "number"))
	return reports.List{{Lead: lead, Text: words.Sentences(sentences...), Small: true}}
}

// Because returns the Reason of a cause that is an example, followed by a fixed text.
func Because(text string) func(*Report, []judge.Finding) string {
	return func(o *Report, findings []judge.Finding) string {
		return o.Glossary.difference(findings[0]) + " " + text
	}
}
