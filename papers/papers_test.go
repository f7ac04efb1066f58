package papers_test

import (
	"regexp"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/papers"
	"github.com/antipode-bench/antipode/reports"
)

// unreadable matches an internal key, a slip of formatting, or a plural after 1.
var unreadable = regexp.MustCompile(`\b[a-z]+_[a-z]+\b|\b[a-z]+:[a-z]+|\b(ode-ind|ode-ii|e?[go]+jde|jde-adapts-on|type-I)\b|` +
	`\b(dim|tr|jr)=|%!|NaN|–%|(^|[^\d.,] )1 (significant )?(wins|losses|numbers|claims|runs)\b`)

// On runs that have nothing to do with the paper, nearly every number differs and gets a sentence.
func TestEverySentenceIsInAReadersWords(t *testing.T) {
	for _, sealed := range papers.All {
		p := paper.Unseal(sealed)
		for _, runs := range []int{1, 5} {
			o := papertest.MadeUp(p, design.Request{Runs: runs}, func(cell recorded.Key, run int) optim.Result {
				level := 1 + rng.Derive(1, cell.Function, cell.Algorithm, string(cell.Setting))%100
				return optim.Result{Error: float64(1000*level + uint64(run)), Evaluations: int(level) + run, Success: true}
			})
			if answer := o.Answer(); runs == 1 && answer != "Undecided" && p.Reconstruction == "" {
				t.Errorf("%s: on one run the answer is %q", p.Name, answer)
			}
			doc := o.Document()
			// The readings give the keys that --reading takes.
			doc.Sections = slices.DeleteFunc(doc.Sections, func(s reports.Section) bool { return s.Title == "Readings" })
			texts := append(testkit.Sentences(doc), o.Scorecard())
			for _, label := range []string{"Verdicts", "Claims", "Quoted numbers", "Outside tolerance", "Audit"} {
				if slices.ContainsFunc(reports.Find[*reports.Table](doc), func(t *reports.Table) bool { return t.Label == label }) {
					texts = append(texts, testkit.TableLines(t, doc, label)...)
				}
			}
			for _, text := range texts {
				if found := unreadable.FindString(text); found != "" {
					t.Errorf("%s, %d runs: %q in %q", p.Name, runs, found, text)
				}
			}
		}
	}
}
