package placing

import (
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// A Rule is a way to score a field.
type Rule string

// The rules. Two are the organisers', and the mean rank is ours.
const (
	Score2017 Rule = "cec2017"
	Score2022 Rule = "cec2022"
	MeanRank  Rule = "mean-rank"
)

// A View is a change to the data that shows what a score rests on.
type View string

// The views. The last two are for CEC-2022.
const (
	AsGiven View = ""
	// Levelled rounds errors to six digits, the fewest that entrants wrote, and gives every
	// unsolved run the budget.
	Levelled View = "levelled"
	// InTheBox leaves out f9 and f12, where the winner's results come from outside the box.
	InTheBox View = "without-f9-f12"
)

// A Scoring has a score and a place for each entry of the field, in the field's order.
type Scoring struct {
	Rule   Rule
	View   View
	Scores []float64
	Places []int // equal scores share the better place
}

// The significant digits at which means are ranked.
const (
	rankedDigits   = 8
	levelledDigits = 6
)

func (p *Placing) score() (scorings []Scoring) {
	switch p.Name {
	case "cec2014":
		return []Scoring{p.meanRanks(AsGiven, p.Cases)}
	case "cec2017":
		return []Scoring{p.score2017()}
	}
	rules := []func(View, []recorded.Case) Scoring{p.meanRanks}
	lacksRuns := func(e *Entry) bool { return !e.hasRuns(p.Cases) }
	if !slices.ContainsFunc(p.Field, lacksRuns) {
		rules = slices.Insert(rules, 0, p.score2022)
	}
	inTheBox := lists.Where(p.Cases, func(c recorded.Case) bool {
		return !strings.HasSuffix(c.Problem, "/f9") && !strings.HasSuffix(c.Problem, "/f12")
	})
	for _, rule := range rules {
		scorings = append(scorings, rule(AsGiven, p.Cases), rule(Levelled, p.Cases))
		if len(inTheBox) > 0 && len(inTheBox) < len(p.Cases) {
			scorings = append(scorings, rule(InTheBox, inTheBox))
		}
	}
	return scorings
}

func scoringOf(rule Rule, view View, scores []float64) Scoring {
	const digits = 12 // beyond which two sums of the same terms may differ
	costs := lists.Each(scores, func(score float64) float64 {
		if rule == MeanRank {
			return rounded(score, digits)
		}
		return -rounded(score, digits)
	})
	places := lists.Each(costs, func(cost float64) int {
		better, _ := position(cost, costs)
		return better + 1
	})
	return Scoring{Rule: rule, View: view, Scores: scores, Places: places}
}

// position counts the costs that are below one, and the others that equal it.
func position(cost float64, costs []float64) (better, tied int) {
	for _, other := range costs {
		if other < cost {
			better++
		} else if other == cost {
			tied++
		}
	}
	return better, tied - 1
}

func rounded(v float64, digits int) float64 {
	text := strconv.FormatFloat(v, 'e', digits-1, 64)
	value, _ := strconv.ParseFloat(text, 64) // it was just written
	return value
}

// ranks ranks the field by its mean errors in a case. Tied entries share the lowest of their ranks
// under the rule of 2017, as the organisers' did, and otherwise the mean.
func (p *Placing) ranks(c recorded.Case, rule Rule, digits int) []float64 {
	means := lists.Each(p.Field, func(e *Entry) float64 { return rounded(e.means[c], digits) })
	return lists.Each(means, func(mean float64) float64 {
		better, tied := position(mean, means)
		if rule == Score2017 {
			tied = 0
		}
		return float64(better+1) + float64(tied)/2
	})
}

func (p *Placing) meanRanks(view View, cases []recorded.Case) Scoring {
	digits := rankedDigits
	if view == Levelled {
		digits = levelledDigits
	}
	scores := make([]float64, len(p.Field))
	for _, c := range cases {
		for i, rank := range p.ranks(c, MeanRank, digits) {
			scores[i] += rank
		}
	}
	for i := range scores {
		scores[i] /= float64(len(cases))
	}
	return scoringOf(MeanRank, view, scores)
}
