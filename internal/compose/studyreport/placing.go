package studyreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/placing"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// A placed is a placing, to be worded. The zero value has none, and says nothing.
type placed struct{ *placing.Placing }

func place(competition string, results recorded.Results) (placed, error) {
	if competition == "" {
		return placed{}, nil
	}
	p, err := placing.Of(competition, results)
	return placed{p}, err
}

// byPlace returns the indices of the field, the best first.
func (p placed) byPlace() []int {
	places := p.Scorings[0].Places
	return lists.Order(lists.Each(places, func(place int) float64 { return float64(place) }))
}

// yours returns the indices of the user's algorithms, the best first. If the files hold entrants
// alone, and not all of them, these stand in.
func (p placed) yours() []int {
	own := lists.Where(p.byPlace(), func(i int) bool { return p.Field[i].Yours })
	given := lists.Where(p.byPlace(), func(i int) bool { return p.Field[i].Given })
	if len(own) == 0 && len(given) < len(p.Field) {
		return given
	}
	return own
}

func (p placed) datasets() []reports.Dataset {
	if p.Placing == nil {
		return nil
	}
	var places, all [][]any
	for n, s := range p.Scorings {
		for _, i := range p.byPlace() {
			name := p.Field[i].Name
			if n == 0 {
				places = append(places, []any{name, s.Scores[i], s.Places[i]})
			}
			all = append(all, []any{
				name, string(s.Rule), string(s.View), len(p.Cases), s.Scores[i], s.Places[i],
			})
		}
	}
	scoreColumns := []string{"entrant", "rule", "view", "cases", "score", "place"}
	return []reports.Dataset{
		parts.Dataset("placing", []string{"entrant", "score", "place"}, places),
		parts.Dataset("scores", scoreColumns, all),
	}
}

func (p placed) scorecard() string {
	if p.Placing == nil {
		return ""
	}
	return words.Labelled("Placing", words.Sentences(p.finding(), p.standing()))
}

func (p placed) sections() []reports.Section {
	if p.Placing == nil {
		return nil
	}
	blocks := []reports.Block{
		reports.Paragraph{Lead: p.finding(), Text: p.standing()},
		p.table(),
	}
	if stakes := p.stakesTable(); stakes.Rows != nil {
		blocks = append(blocks, stakes)
	}
	return []reports.Section{{Title: "Among the entrants of " + p.Title, Blocks: blocks}}
}

// finding says where the user's algorithms come, or else who comes first.
func (p placed) finding() string {
	const mostNamed = 5
	main := p.Scorings[0]
	shown := p.yours()
	if len(shown) == 0 {
		shown = p.byPlace()[:1]
	}
	clauses := lists.Each(shown[:min(len(shown), mostNamed)], func(i int) string {
		verb := "comes"
		if countOf(main.Places[i], main.Places) > 1 {
			verb = "ties for"
		}
		return fmt.Sprintf("%s %s %s of %d (%s)", p.Field[i].Name, verb,
			words.Ordinal(main.Places[i]), len(p.Field),
			scoreFormat(main.Rule).Text(main.Scores[i]))
	})
	return fmt.Sprintf("By %s, %s.", ruleNames[main.Rule], words.List(clauses))
}

func countOf(value int, values []int) int {
	return len(lists.Where(values, func(v int) bool { return v == value }))
}

var ruleNames = map[placing.Rule]string{
	placing.Score2017: "the score of CEC-2017",
	placing.Score2022: "the score of CEC-2022",
	placing.MeanRank:  "mean rank among the entrants",
}

// standing says how far the placing is the competition's own.
func (p placed) standing() string {
	var sentences []string
	if p.Scorings[0].Rule == placing.MeanRank {
		sentences = append(sentences, "That measure is ours, and not the organisers'.")
	}
	d := p.Departures
	switch {
	case d.Any():
		sentences = append(sentences, p.disclaimer())
	case d.Unchecked:
		sentences = append(sentences, "Every case of the competition is scored. That the runs had "+
			"its data and its budget is taken on trust.")
	default:
		sentences = append(sentences, "The runs follow the competition's whole protocol.")
	}
	if d.PartialCases > 0 {
		sentences = append(sentences, fmt.Sprintf("%s that only some of your algorithms have %s "+
			"left out.", words.Count(d.PartialCases, "case"),
			words.Verb(d.PartialCases, "is", "are")))
	}
	if p.Absent != nil {
		sentences = append(sentences, fmt.Sprintf("%s %s left out, for lack of results in some "+
			"of these cases.", words.List(p.Absent), words.Verb(len(p.Absent), "is", "are")))
	}
	if d.LookLikeValues != nil {
		sentences = append(sentences, fmt.Sprintf("No result of %s is below its function's "+
			"minimum; if these are values of f and not errors, the placing is wrong.",
			words.List(d.LookLikeValues)))
	}
	return words.Sentences(append(sentences, p.otherViews()...)...)
}

func (p placed) disclaimer() string {
	return "This is not the competition's result: " + words.List(p.departures()) + "."
}

func (p placed) departures() (clauses []string) {
	d := p.Departures
	if d.MissingCases > 0 {
		clauses = append(clauses, fmt.Sprintf("everybody is scored on %d of its %d cases (%s)",
			len(p.Cases), len(p.Cases)+d.MissingCases, p.subset()))
	}
	if d.Runs != nil {
		clauses = append(clauses, fmt.Sprintf("cells have %s where the entrants made %d",
			words.Range(slices.Min(d.Runs), slices.Max(d.Runs), "run"), p.Runs))
	}
	if d.Budgets != nil {
		clauses = append(clauses, fmt.Sprintf("the budget of %s is not the entrants'",
			words.Range(slices.Min(d.Budgets), slices.Max(d.Budgets), "evaluation")))
	}
	if d.Target > 0 {
		clauses = append(clauses, fmt.Sprintf("runs stopped at an error of %g", d.Target))
	}
	return clauses
}

// subset names the functions and dimensions that are scored.
func (p placed) subset() string {
	const mostNamed = 10
	functions := lists.Distinct(p.Cases, functionOf)
	named := words.List(functions)
	if len(functions) > mostNamed {
		named = words.Count(len(functions), "function")
	}
	dims := lists.Distinct(p.Cases, func(c recorded.Case) string { return fmt.Sprint(c.Dim) })
	return named + " at D = " + words.List(dims)
}

func functionOf(c recorded.Case) string {
	_, function, _ := strings.Cut(c.Problem, "/")
	return function
}

// otherViews gives the place of the user's best algorithm in each other view of the main rule.
func (p placed) otherViews() (sentences []string) {
	conditions := map[placing.View]string{
		placing.Levelled: "With all errors rounded to six digits",
		placing.InTheBox: "Without f9 and f12",
	}
	best := append(p.yours(), p.byPlace()...)[0]
	for _, s := range p.Scorings[1:] {
		if s.Rule == p.Scorings[0].Rule {
			sentences = append(sentences, fmt.Sprintf("%s, %s is %s.",
				conditions[s.View], p.Field[best].Name, words.Ordinal(s.Places[best])))
		}
	}
	return sentences
}
