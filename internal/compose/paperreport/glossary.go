package paperreport

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// metricTerms are the words for the metrics that many papers share; %s is the algorithm.
var metricTerms = map[vocab.Metric]string{
	vocab.Mean:         "mean error of %s",
	vocab.SD:           "standard deviation of %s",
	vocab.Median:       "median error of %s",
	vocab.Best:         "best error of %s",
	vocab.Worst:        "worst error of %s",
	vocab.NFE:          "evaluation count of %s",
	vocab.SuccessRate:  "success rate of %s",
	vocab.Rank:         "rank of %s",
	vocab.Mark:         "significance mark of %s",
	vocab.P:            "p-value of %s",
	vocab.CountPlus:    "number of + marks of %s",
	vocab.CountMinus:   "number of − marks of %s",
	vocab.CountSimilar: "number of ~ marks of %s",
}

// commonTerms are the words for the other keys that many papers share.
var commonTerms = map[string]string{"all": "", "dim": "D"}

// A Glossary puts the keys of a published file into a reader's words.
type Glossary struct {
	terms map[string]string
	// oneSetting says that all numbers share their setting, so that it needs no mention.
	oneSetting bool
}

// NewGlossary adds a paper's own terms to the common ones.
func NewGlossary(own map[string]string, entries []judge.Entry) Glossary {
	terms := maps.Clone(commonTerms)
	for metric, term := range metricTerms {
		terms[string(metric)] = term
	}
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
	function := g.name(a.Function)
	if function != "" {
		text += " on " + function
	}
	if a.Setting != "" && !g.oneSetting {
		text += " (" + g.Setting(a.Setting) + ")"
	}
	return text
}

// describeSummary words a number of a summary row. Without an algorithm, it is the row's sum.
func (g Glossary) describeSummary(a published.Address) string {
	text := "the " + g.Subject(a) + " in"
	if a.Algorithm == "" {
		text = "the sum of"
	}
	text += " the row “" + a.Function + "”"
	if a.Setting != "" && !g.oneSetting {
		text += " (" + g.Setting(a.Setting) + ")"
	}
	return text
}

// difference words a number that differs.
func (g Glossary) difference(f judge.Finding) string {
	measured := ourCell(f)
	ours := "we find " + measured.Text
	if measured.Format == nil && Remark(f) != "" {
		ours = Remark(f)
	}
	place := words.Capital(f.Place())
	printed := PrintedCell(f.Entry).Text
	return fmt.Sprintf("%s gives %s as %s; %s.", place, printed, g.describe(f.Address), ours)
}

// contradiction words a check of the audit.
func (g Glossary) contradiction(r audit.Row) string {
	subject := g.describe(r.Address)
	if r.Summary && (r.Function != "all" || r.Algorithm == "") {
		subject = g.describeSummary(r.Address)
	}
	text := fmt.Sprintf("In %s, %s: printed %s", r.Place(), subject, PrintedCell(r.Entry).Text)
	if !math.IsNaN(r.Recomputed) {
		text += ", recomputed " + Cell(r.Meaning.Kind, r.Recomputed).Text
	}
	if r.Remark != "" {
		text += " (" + r.Remark + ")"
	}
	return text + "."
}
