package fromfiles

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// thesis stands in for a claim that the study file does not give.
func thesis(rows []published.Row) string {
	algorithms := algorithmsOf(rows)
	names := words.List(algorithms)
	if len(algorithms) > 8 {
		names = words.Count(len(algorithms), "algorithm")
	}
	return fmt.Sprintf("It prints %s for %s. The study file names no further claim.",
		words.Count(len(rows), "result"), names)
}

func isChecked(f judge.Finding) bool { return f.Verdict != verdict.NotCheckable }

// finding says whether the same algorithms come out ahead, or else whether our runs lie in the
// printed range, or else where the means differ.
func finding(o *paperreport.Report) string {
	for _, metric := range []vocab.Metric{vocab.NFE, vocab.Mean, vocab.Median} {
		same, contests := sameWinners(o, metric)
		if contests > 0 {
			return fmt.Sprintf("In %d of %s, an algorithm with the lowest printed %s has the "+
				"lowest in our runs too.",
				same, words.Count(contests, "comparison"), o.Glossary.Metric(metric))
		}
	}
	return cmp.Or(mediansInRange(o), meansThatDiffer(o))
}

// meansThatDiffer says on which functions a mean differs, and in which direction.
func meansThatDiffer(o *paperreport.Report) string {
	means := o.Counted(func(f judge.Finding) bool { return f.Metric == vocab.Mean && isChecked(f) })
	if len(means) == 0 {
		return ""
	}
	var lower, higher []string
	for _, f := range means {
		switch {
		case f.Verdict != verdict.Differs:
		case f.Measured < f.Value:
			lower = append(lower, f.Function)
		default:
			higher = append(higher, f.Function)
		}
	}
	of := "Of " + words.Count(len(means), "printed mean")
	differing := len(lower) + len(higher)
	if differing == 0 {
		return of + ", none differs from ours."
	}
	var sides []string
	if lower != nil {
		sides = append(sides, "lower on "+fewFunctions(lower))
	}
	if higher != nil {
		sides = append(sides, "higher on "+fewFunctions(higher))
	}
	return fmt.Sprintf("%s, %d %s from ours. Ours is %s.",
		of, differing, words.Verb(differing, "differs", "differ"), strings.Join(sides, ", and "))
}

func fewFunctions(functions []string) string {
	functions = lists.Unique(functions)
	if len(functions) > 8 {
		return words.Count(len(functions), "function")
	}
	return words.List(functions)
}

// sameWinners counts the problems on which the paper and we share a winner, among those on which
// at least two algorithms were checked.
func sameWinners(o *paperreport.Report, metric vocab.Metric) (same, contests int) {
	checked := o.Counted(func(f judge.Finding) bool { return f.Metric == metric && isChecked(f) })
	problemOf := func(f judge.Finding) recorded.Key {
		return recorded.Key{Function: f.Meaning.Cell.Function, Setting: f.Meaning.Cell.Setting}
	}
	for _, rivals := range lists.GroupBy(checked, problemOf) {
		if len(rivals) < 2 {
			continue
		}
		floor := rivals[0].Meaning.Kind.Floor
		floored := func(v float64) float64 {
			if math.Abs(v) < floor {
				return 0
			}
			return v
		}
		printed := stats.Winners(
			lists.Each(rivals, func(f judge.Finding) float64 { return floored(f.Value) }),
		)
		ours := stats.Winners(
			lists.Each(rivals, func(f judge.Finding) float64 { return floored(f.Measured) }),
		)
		contests++
		for i := range rivals {
			if printed[i] && ours[i] {
				same++
				break
			}
		}
	}
	return same, contests
}

func agreement(o *paperreport.Report, counts *judge.Kind) string {
	sentences := []string{
		o.Nearness(counts, "evaluation count", 0.2, 0.1),
		mediansInRange(o),
		columnsThatDiffer(o),
	}
	said := finding(o)
	return words.Sentences(
		slices.DeleteFunc(sentences, func(s string) bool { return s == said })...,
	)
}

// columnsThatDiffer names the algorithms whose numbers differ, if those are a few among others.
func columnsThatDiffer(o *paperreport.Report) string {
	algorithmOf := func(f judge.Finding) string { return f.Algorithm }
	differs := func(f judge.Finding) bool { return f.Verdict == verdict.Differs }
	differing := lists.Distinct(o.Counted(differs), algorithmOf)
	checked := lists.Distinct(o.Counted(isChecked), algorithmOf)
	if len(differing) == 0 || len(differing) == len(checked) || len(differing) > 8 {
		return ""
	}
	return "Only numbers of " + words.List(differing) + " differ."
}

// mediansInRange says in how many cells our median lies between the printed best and worst,
// allowing for their rounding.
func mediansInRange(o *paperreport.Report) string {
	var inside, cells int
	bests := o.Counted(func(f judge.Finding) bool { return f.Metric == vocab.Best && isChecked(f) })
	for _, best := range bests {
		at := best.Address
		at.Metric = vocab.Worst
		worst := o.Find(at)
		if worst == nil || !isChecked(*worst) {
			continue
		}
		cells++
		floor := best.Meaning.Kind.Floor
		median := o.Experiment.Measured(best.Meaning.Cell, vocab.Median) + best.Meaning.Origin
		if best.Printed().Low()-floor <= median && median <= worst.Printed().High()+floor {
			inside++
		}
	}
	if cells == 0 {
		return ""
	}
	return fmt.Sprintf("Our median lies between the printed best and worst in %d of %s.",
		inside, words.Count(cells, "cell"))
}
