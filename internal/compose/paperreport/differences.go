package paperreport

import (
	"fmt"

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
		cause := &o.Story.Causes[i]
		if cause.Covers(o, f) {
			return cause
		}
	}
	return nil
}

// Differences groups the numbers that differ by their likely cause.
func (o *Report) Differences() (list reports.List) {
	byCause := map[*Cause][]judge.Finding{}
	differs := func(f judge.Finding) bool { return f.Verdict == verdict.Differs }
	for _, f := range o.Counted(differs) {
		cause := o.causeOf(f)
		byCause[cause] = append(byCause[cause], f)
	}
	add := func(subject string, findings []judge.Finding, reason string) {
		lead := fmt.Sprintf("%s (%s).", subject, words.Count(len(findings), "number"))
		list = append(list, reports.Paragraph{Lead: lead, Text: reason, Small: true})
	}
	for i, cause := range o.Story.Causes {
		covered := byCause[&o.Story.Causes[i]]
		if covered != nil {
			add(cause.Subject, covered, cause.Reason(o, covered))
		}
	}
	unexplained := byCause[nil]
	if unexplained == nil {
		return list
	}
	examples := o.Examples(unexplained, 2)
	if o.ChangedReadings() != nil {
		const suspect = " The readings themselves are the first suspect."
		add("Under these readings", unexplained, examples+suspect)
	} else {
		add("No cause known", unexplained, examples)
	}
	return list
}

// Examples words the first few of some numbers that differ.
func (o *Report) Examples(findings []judge.Finding, most int) string {
	return firstFew(findings, most, o.Glossary.difference, "Numbers outside tolerance")
}

// firstFew words some items, and names the section that has them all if any are left out.
func firstFew[T any](items []T, most int, word func(T) string, section string) string {
	sentences := lists.Each(items[:min(most, len(items))], word)
	if len(items) > most {
		sentences = append(sentences, "“"+section+"” lists them all.")
	}
	return words.Sentences(sentences...)
}

func (o *Report) selfContradictions() reports.List {
	rows := lists.Where(o.Audit.Rows, func(row audit.Row) bool {
		// A derived number that is printed twice would make the same point twice.
		repeated := row.Repeats != nil && row.Meaning.Derived != nil
		return row.Answer == audit.Inconsistent && !repeated
	})
	if len(rows) == 0 {
		return nil
	}
	lead := fmt.Sprintf("The paper against its own tables (%s).", words.Count(len(rows), "number"))
	text := firstFew(rows, 3, o.Glossary.contradiction, "Misprints and audit")
	return reports.List{{Lead: lead, Text: text, Small: true}}
}

// Because returns the Reason of a cause that is an example, followed by a fixed text.
func Because(text string) func(*Report, []judge.Finding) string {
	return func(o *Report, findings []judge.Finding) string {
		return o.Glossary.difference(findings[0]) + " " + text
	}
}
