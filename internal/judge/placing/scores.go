package placing

import (
	"cmp"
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
	// Levelled rounds errors to six digits, the fewest that entrants wrote, and gives every unsolved
	// run the budget.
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

// weights2017 are by dimension.
var weights2017 = map[int]float64{10: 0.1, 30: 0.2, 50: 0.3, 100: 0.4}

// Sums returns SE and SR of the rule of 2017: each entry's weighted sums of mean errors and of ranks.
func (p *Placing) Sums() (errors, ranks []float64) {
	errors = make([]float64, len(p.Field))
	ranks = make([]float64, len(p.Field))
	for _, c := range p.Cases {
		for i, rank := range p.ranks(c, Score2017, rankedDigits) {
			errors[i] += float64(weights2017[c.Dim] * p.Field[i].means[c])
			ranks[i] += float64(weights2017[c.Dim] * rank)
		}
	}
	return errors, ranks
}

// score2017 is 50·(least SE)/SE + 50·(least SR)/SR (Awad et al. 2016).
func (p *Placing) score2017() Scoring {
	errors, ranks := p.Sums()
	points := func(sums []float64, i int) float64 {
		if sums[i] == 0 { // on a subset that the entry solves whole
			return 50
		}
		return 50 * slices.Min(sums) / sums[i]
	}
	scores := make([]float64, len(p.Field))
	for i := range scores {
		scores[i] = points(errors, i) + points(ranks, i)
	}
	return scoringOf(Score2017, AsGiven, scores)
}

// score2022 counts the wins of each run over every run of every other entry (Kumar et al. 2021). An
// entry with another number of runs is weighted as if it had the competition's.
func (p *Placing) score2022(view View, cases []recorded.Case) Scoring {
	scores := make([]float64, len(p.Field))
	for _, c := range cases {
		runs := lists.Each(p.Field, func(e *Entry) []run { return p.runsIn(view, e, c) })
		for i, own := range runs {
			for j, other := range runs {
				if i != j {
					scores[i] += wins(own, other) * float64(p.Runs*p.Runs) /
						float64(len(own)*len(other))
				}
			}
		}
	}
	return scoringOf(Score2022, view, scores)
}

// runsIn returns an entry's runs as a view has them. An entrant's counts of evaluations stay as the
// organisers left them; anybody else's unsolved run has the budget, as the rule says.
func (p *Placing) runsIn(view View, e *Entry, c recorded.Case) []run {
	return lists.Each(e.runs[c], func(r run) run {
		if view == Levelled {
			r.error = rounded(r.error, levelledDigits)
		}
		hasBudget := r.error > 0 && (view == Levelled || e.Yours)
		if hasBudget || r.evaluations == 0 && !e.counts() {
			r.evaluations = p.Budget(c.Dim)
		}
		return r
	})
}

// wins counts the pairs in which the first's run has the lower error, or the same one sooner. A tie
// is half a win.
func wins(first, second []run) (wins float64) {
	for _, a := range first {
		for _, b := range second {
			order := cmp.Or(cmp.Compare(b.error, a.error), cmp.Compare(b.evaluations, a.evaluations))
			wins += float64(order+1) / 2
		}
	}
	return wins
}

// counts reports whether an entry's runs say how many evaluations they took.
func (e *Entry) counts() bool {
	for _, runs := range e.runs {
		if slices.ContainsFunc(runs, func(r run) bool { return r.evaluations > 0 }) {
			return true
		}
	}
	return false
}
