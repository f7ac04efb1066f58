package paperreport

import (
	"cmp"
	"fmt"
	"maps"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// commonTerms are the words for the keys that many papers share. In a metric's, %s is the algorithm.
var commonTerms = map[string]string{
	"all":           "",
	"mean":          "mean error of %s",
	"sd":            "standard deviation of %s",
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

// A Glossary puts the keys of a published file into a reader's words.
type Glossary struct {
	terms map[string]string
	// oneSetting says that all numbers share their setting, so that it needs no mention.
	oneSetting bool
}

// NewGlossary adds a paper's own terms to the common ones.
func NewGlossary(own map[string]string, entries []judge.Entry) Glossary {
	terms := maps.Clone(commonTerms)
	maps.Copy(terms, own)
	settings := lists.Distinct(entries, func(e judge.Entry) vocab.Setting { return e.Setting })
	return Glossary{terms: terms, oneSetting: len(settings) < 2}
}

// name words a function, an algorithm or a setting. Those without a term are the paper's own words.
func (g Glossary) name(key string) string {
	if term, known := g.terms[key]; known && !strings.Contains(term, "%s") {
		return term
	}
	return key
}

// Setting words a setting such as "dim=100;m=1".
func (g Glossary) Setting(setting vocab.Setting) string {
	if term, known := g.terms[string(setting)]; known {
		return term
	}
	texts := lists.Each(setting.Parts(), func(part vocab.Part) string {
		if !part.IsPair {
			return part.Key
		}
		return g.name(part.Key) + " = " + part.Value
	})
	return strings.Join(texts, ", ")
}

// Subject words a number's metric and algorithm, such as "success rate of ODE".
func (g Glossary) Subject(a published.Address) string {
	algorithm := g.name(a.Algorithm)
	template, known := g.terms[string(a.Metric)]
	if !known {
		return fmt.Sprintf("“%s” of %s", a.Metric, algorithm)
	}
	return strings.ReplaceAll(template, "%s", algorithm)
}

// Metric words a metric alone, such as "success rate".
func (g Glossary) Metric(metric vocab.Metric) string {
	return strings.TrimSuffix(cmp.Or(g.terms[string(metric)], string(metric)), " of %s")
}

// describe words a number whole, such as "the success rate of ODE on F4 (Tr = 0.1)".
func (g Glossary) describe(a published.Address) string {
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
func (g Glossary) difference(f judge.Finding) string {
	pair := Pair(&f)
	ours := "we find " + pair[1].Text
	if pair[1].Format == nil && Remark(f) != "" {
		ours = Remark(f)
	}
	place := words.Capital(f.Place())
	return fmt.Sprintf("%s gives %s as %s; %s.", place, pair[0].Text, g.describe(f.Address), ours)
}

// contradiction words a check of the audit.
func (g Glossary) contradiction(r audit.Row) string {
	text := fmt.Sprintf("In %s, %s: printed %s, recomputed %s", r.Place(), g.describe(r.Address),
		PrintedCell(r.Entry).Text, Cell(r.Meaning.Kind, r.Recomputed).Text)
	if r.Remark != "" {
		text += " (" + r.Remark + ")"
	}
	return text + "."
}
