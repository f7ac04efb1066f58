package placing

import (
	"cmp"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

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
			byError := cmp.Compare(b.error, a.error)
			order := cmp.Or(byError, cmp.Compare(b.evaluations, a.evaluations))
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
