package audit

import (
	"math"
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

// A number is a row of a typed table, with the values that it may stand for.
type number struct {
	published.Row
	span
	unit     float64 // the worth of its last digit
	position int
}

// known reports whether the number is printed, legible and finite.
func (n *number) known() bool {
	return n != nil && n.Legible() && !math.IsNaN(n.Value) && !math.IsInf(n.Value, 0)
}

// isBare reports whether a number is printed without decimals or an exponent.
func isBare(r published.Row) bool { return !strings.ContainsAny(r.Text, ".eE") }

var (
	// rankLabel names no function, whatever the numbers beside it were taken for.
	rankLabel    = regexp.MustCompile(`(?i)\brank(s|ing)?\b`)
	overallLabel = regexp.MustCompile(`(?i)\b(average|avg|mean|total|overall|final|friedman)\b`)
)

// IsSummary reports whether a row is about many functions. The long form shows that by name alone.
func IsSummary(r published.Row) bool {
	_, isCount := judge.CountedMarks[r.Metric]
	isOverall := r.Metric == vocab.Rank && overallLabel.MatchString(r.Function)
	isLabelled := strings.EqualFold(r.Function, "all") || rankLabel.MatchString(r.Function)
	return r.Summary || isCount || isOverall || isLabelled
}

// row starts a check of the number, which is consistent until shown otherwise.
func (n *number) row(check string, recomputed float64) Row {
	entry := judge.Entry{Row: n.Row}
	entry.Meaning.Kind = n.kind(recomputed)
	return Row{
		Entry:      entry,
		Check:      check,
		Recomputed: recomputed,
		Answer:     Consistent,
		position:   n.position,
	}
}

// kind shows a recomputed value with at least the printed digits.
func (n *number) kind(recomputed float64) *judge.Kind {
	if n.Metric == vocab.Mark {
		return judge.MarkKind
	}
	if _, isCount := judge.CountedMarks[n.Metric]; isCount {
		return judge.MarkCountKind
	}
	decimals, _, scientific := n.Digits()
	isSmall := recomputed != 0 && math.Abs(recomputed) < 0.1
	format := reports.Format{Decimals: max(decimals, 2), Scientific: scientific || isSmall}
	return &judge.Kind{Format: format}
}

// lacking says why one of the numbers that a check needs is not known, or nothing if all are.
func lacking(what string, numbers ...*number) string {
	for _, n := range numbers {
		switch {
		case n == nil:
			return what + " is not printed"
		case !n.known():
			return LostCells
		}
	}
	return ""
}

// isOfOneCell reports whether the number rests on the runs of its algorithm alone.
func (n *number) isOfOneCell() bool {
	return isStatistic(n.Row) || n.Metric == vocab.NFE || n.Metric == vocab.SuccessRate
}
