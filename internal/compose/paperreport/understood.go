package paperreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// understood says in a few lines how a typed table was read.
func (r *AuditReport) understood() []string {
	ofFunctions := lists.Where(r.Read, func(n published.Row) bool { return !audit.IsSummary(n) })
	summaries := lists.Where(r.Read, audit.IsSummary)
	function := func(n published.Row) string { return n.Function }
	algorithm := func(n published.Row) string { return n.Algorithm }
	setting := func(n published.Row) string { return r.Glossary.Setting(n.Setting) }
	metric := func(n published.Row) string { return string(n.Metric) }
	lines := []string{
		counted("algorithm", namesOf(r.Read, algorithm)),
		counted("function", namesOf(ofFunctions, function)),
	}
	addIfAny := func(noun string, names []string) {
		if len(names) > 0 {
			lines = append(lines, counted(noun, names))
		}
	}
	addIfAny("setting", namesOf(r.Read, setting))
	addIfAny("statistic", namesOf(ofFunctions, metric))
	addIfAny("summary row", namesOf(summaries, function))

	runs := "the number of runs is not given"
	if r.Premises.Runs > 0 {
		runs = words.Count(r.Premises.Runs, "run")
	}
	better := vocab.Lower
	if r.Premises.Better != "" {
		better = r.Premises.Better
	}
	lines = append(lines, fmt.Sprintf("%s (--runs); %s values are better (--better)", runs, better))
	blank := lists.Where(r.Read, func(n published.Row) bool { return !n.Legible() })
	if len(blank) > 0 {
		lines = append(lines, "left out: "+words.Count(len(blank), "cell")+" without a value")
	}
	return lines
}

func namesOf(rows []published.Row, name func(published.Row) string) []string {
	return slices.DeleteFunc(lists.Distinct(rows, name), func(s string) bool { return s == "" })
}

// counted writes "3 functions: F1, F2, F3", and leaves out the middle of a long list.
func counted(noun string, names []string) string {
	const most = 12
	text := words.Count(len(names), noun)
	if len(names) == 0 {
		return text
	}
	if len(names) > most {
		names = slices.Concat(names[:most-2], []string{"…"}, names[len(names)-1:])
	}
	return text + ": " + strings.Join(names, ", ")
}

// whyUndecided gives the commonest reason for an undecidable check.
func (r *AuditReport) whyUndecided() []string {
	open := lists.Where(r.Rows, func(row audit.Row) bool { return row.Answer == audit.Undecidable })
	var commonest []audit.Row
	for _, alike := range lists.GroupBy(open, func(row audit.Row) string { return row.Remark }) {
		if len(alike) > len(commonest) {
			commonest = alike
		}
	}
	if commonest == nil {
		return nil
	}
	reason := commonest[0].Remark
	if len(commonest) == len(open) {
		return []string{"Undecidable: " + reason + "."}
	}
	const text = "Undecidable, in %d of %d cases: %s. audit.csv has the other reasons."
	return []string{fmt.Sprintf(text, len(commonest), len(open), reason)}
}

// whatWouldAllowChecks advises the user of a table on which no check could be made.
func (r *AuditReport) whatWouldAllowChecks() []string {
	if len(r.Rows) > 0 {
		return nil
	}
	has := func(metric vocab.Metric) bool {
		return slices.ContainsFunc(r.Read, func(n published.Row) bool { return n.Metric == metric })
	}
	var needs []string
	if has(vocab.Mean) && r.Premises.Minimum == nil {
		needs = append(needs, "the least value of the functions (--minimum, 0 for errors)")
	}
	if r.Premises.Runs < 2 && (has(vocab.SD) || has(vocab.SuccessRate)) {
		needs = append(needs, "--runs, for a success rate or for an sd above a least value")
	}
	if has(vocab.Mean) && !has(vocab.SD) {
		needs = append(needs, "--cells p, if these are p-values")
	}
	needs = append(needs, "marks, ranks, bold, best, median or worst beside the means")
	return []string{"Nothing was checked, so this says nothing about the table. A check needs: " +
		strings.Join(needs, "; or ") + "."}
}
