package fromfiles

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// exemptions are the printed numbers that a study file leaves without a verdict.
type exemptions []study.Unjudged

func picks(u study.Unjudged, a published.Address) bool {
	among := func(names []string, name string) bool {
		return names == nil || containsFold(names, name)
	}
	parts := sortedParts(a.Setting.Normal())
	hasAllParts := func(setting string) bool {
		isMissing := func(part string) bool { return !slices.Contains(parts, part) }
		return !slices.ContainsFunc(sortedParts(vocab.Setting(setting).Normal()), isMissing)
	}
	return among(u.Tables, a.Table) &&
		among(u.Functions, a.Function) &&
		among(u.Algorithms, a.Algorithm) &&
		among(u.Metrics, string(a.Metric)) &&
		(u.Settings == nil || slices.ContainsFunc(u.Settings, hasAllParts))
}

// reason returns why a number gets no verdict, or "" if it gets one.
func (e exemptions) reason(a published.Address) string {
	for _, u := range e {
		if picks(u, a) {
			return strings.TrimSuffix(u.Reason, ".")
		}
	}
	return ""
}

// check refuses a name that the printed numbers do not have, and a table that picks none of them.
func (e exemptions) check(rows []published.Row) error {
	for _, u := range e {
		for _, key := range []struct {
			what  string
			names []string
			of    func(published.Row) string
		}{
			{"table", u.Tables, func(r published.Row) string { return r.Table }},
			{"function", u.Functions, func(r published.Row) string { return r.Function }},
			{"algorithm", u.Algorithms, func(r published.Row) string { return r.Algorithm }},
			{"metric", u.Metrics, func(r published.Row) string { return string(r.Metric) }},
		} {
			printed := lists.Distinct(rows, key.of)
			for _, name := range key.names {
				if _, err := usage.PickName(key.what, name, printed); err != nil {
					return fmt.Errorf("[[paper.unjudged]]: %w", err)
				}
			}
		}
		if !slices.ContainsFunc(rows, func(r published.Row) bool { return picks(u, r.Address) }) {
			return usage.Errorf("[[paper.unjudged]]: the table with the reason %.60q picks no "+
				"printed number", u.Reason)
		}
	}
	return nil
}

// sentences count the numbers for each reason. They stand on page one, so that nothing is left out
// of a paper's answer in silence.
func (e exemptions) sentences(rows []published.Row) (sentences []string) {
	reasonOf := func(r published.Row) string { return e.reason(r.Address) }
	for _, group := range lists.GroupBy(rows, reasonOf) {
		if reason := reasonOf(group[0]); reason != "" {
			sentence := fmt.Sprintf("The study file leaves %s without a verdict: %s.",
				words.Count(len(group), "number"), reason)
			sentences = append(sentences, sentence)
		}
	}
	return sentences
}
