package paper

import (
	"cmp"
	"fmt"
	"maps"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/published"
)

// commonTerms are the words for the keys that many papers share. In a metric's, %s is the algorithm.
var commonTerms = map[string]string{
	"all":           "",
	Mean:            "mean error of %s",
	SD:              "standard deviation of %s",
	"median":        "median error of %s",
	"best":          "best error of %s",
	"worst":         "worst error of %s",
	"nfe":           "evaluation count of %s",
	"sr":            "success rate of %s",
	"rank":          "rank of %s",
	"mark":          "significance mark of %s",
	"count_plus":    "number of + marks of %s",
	"count_minus":   "number of − marks of %s",
	"count_similar": "number of ~ marks of %s",
	"dim":           "D",
}

// A glossary puts the keys of a published file into a reader's words.
type glossary struct {
	terms map[string]string
	// oneSetting says that all numbers share their setting, so that it needs no mention.
	oneSetting bool
}

func newGlossary(own map[string]string, entries []Entry) glossary {
	terms := maps.Clone(commonTerms)
	maps.Copy(terms, own)
	settings := lists.Distinct(entries, func(e Entry) string { return e.Setting })
	return glossary{terms: terms, oneSetting: len(settings) < 2}
}

// name words a function, an algorithm or a setting. Those without a term are the paper's own words.
func (g glossary) name(key string) string {
	if term, known := g.terms[key]; known && !strings.Contains(term, "%s") {
		return term
	}
	return key
}

// Setting words a setting such as "dim=100;m=1".
func (g glossary) Setting(setting string) string {
	if term, known := g.terms[setting]; known {
		return term
	}
	var parts []string
	for part := range strings.SplitSeq(setting, ";") {
		if key, value, isPair := strings.Cut(part, "="); isPair {
			part = g.name(key) + " = " + value
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ", ")
}

// Subject words a number's metric and algorithm, such as "success rate of ODE".
func (g glossary) Subject(a published.Address) string {
	algorithm := g.name(a.Algorithm)
	template, known := g.terms[a.Metric]
	if !known {
		return fmt.Sprintf("“%s” of %s", a.Metric, algorithm)
	}
	return strings.ReplaceAll(template, "%s", algorithm)
}

// Metric words a metric alone, such as "success rate".
func (g glossary) Metric(metric string) string {
	return strings.TrimSuffix(cmp.Or(g.terms[metric], metric), " of %s")
}

// describe words a number whole, such as "the success rate of ODE on F4 (Tr = 0.1)".
func (g glossary) describe(a published.Address) string {
	text := "the " + g.Subject(a)
	if function := g.name(a.Function); function != "" {
		text += " on " + function
	}
	if a.Setting != "" && !g.oneSetting {
		text += " (" + g.Setting(a.Setting) + ")"
	}
	return text
}

// difference words a number that differs.
func (g glossary) difference(f Finding) string {
	pair := f.Pair()
	ours := "we find " + pair[1].Text
	if pair[1].Format == nil && f.Remark != "" {
		ours = f.Remark
	}
	place := words.Capital(f.Place())
	return fmt.Sprintf("%s gives %s as %s; %s.", place, pair[0].Text, g.describe(f.Address), ours)
}

// contradiction words a check of the audit.
func (g glossary) contradiction(r AuditRow) string {
	text := fmt.Sprintf("In %s, %s: printed %s, recomputed %s", r.Place(), g.describe(r.Address),
		r.PrintedCell().Text, r.Meaning.Kind.Cell(r.Recomputed).Text)
	if r.Remark != "" {
		text += " (" + r.Remark + ")"
	}
	return text + "."
}
