package audit

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// optimumCheck is for values that are better than the function allows.
var optimumCheck = check{run: checkOptimum, assumes: optimumAssumed, directed: true}

// A bound is a value that no run can pass.
type bound struct {
	span
	text      string
	value     float64
	isCeiling bool
}

// room returns how far some value of a span may lie on the allowed side of the bound.
func (b bound) room(s span) float64 {
	if b.isCeiling {
		return b.high - s.low
	}
	return s.high - b.low
}

func boundAt(n *number, isCeiling bool) bound {
	return bound{span: n.span, text: n.Text, value: n.Value, isCeiling: isCeiling}
}

// optimumOf returns the printed optimum of a number's function, or else the given minimum.
func (t *table) optimumOf(n *number) (b bound, known bool) {
	if printed := t.find(n, "", vocab.Optimum); printed.known() {
		return boundAt(printed, t.Better == vocab.Higher), true
	}
	if t.Minimum == nil {
		return bound{}, false
	}
	least := *t.Minimum
	return bound{span: around(least, 0), text: words.Exact(least), value: least}, true
}

// ifErrors returns the bound that holds whether the cells are function values or errors.
func (b bound) ifErrors() bound {
	if b.isCeiling || b.low <= 0 {
		return b
	}
	return bound{text: "0"}
}

// IsClearlyNegative reports whether a mean is too far below 0 for an error, even for one that is
// measured from a rounded optimum.
func IsClearlyNegative(r published.Row) bool {
	const farBelow = -1e-3
	return r.Metric == vocab.Mean && !IsSummary(r) && r.Value+r.Rounding(0) < farBelow
}

// areRaw reports whether the cells are known to be function values. A negative mean shows that,
// unless it is impossible as a function value too.
func (t *table) areRaw() bool {
	if t.Values != "" {
		return t.Values == stated.Raw
	}
	return slices.ContainsFunc(t.each(vocab.Mean), func(mean *number) bool {
		optimum, known := t.optimumOf(mean)
		return IsClearlyNegative(mean.Row) && (!known || optimum.value < 0)
	})
}

func checkOptimum(t *table) (rows []Row) {
	areRaw := t.areRaw()
	for _, metric := range []vocab.Metric{vocab.Mean, vocab.Median, vocab.Best, vocab.Worst} {
		for _, n := range t.each(metric) {
			if optimum, known := t.optimumOf(n); known {
				rows = append(rows, t.checkAgainst(n, optimum, areRaw))
			}
		}
	}
	return rows
}

func (t *table) checkAgainst(n *number, optimum bound, areRaw bool) Row {
	row := n.row("against the optimum", unknown)
	// Ackley's function, for one, can end at −4e-16.
	passes := func(b bound) bool { return b.room(n.span) < -negligible }
	why := "it lies below the optimum, " + optimum.text
	if optimum.isCeiling {
		why = "it lies above the optimum, " + optimum.text
	}
	switch {
	case !passes(optimum):
	case areRaw || passes(optimum.ifErrors()):
		return row.inconsistent(why)
	case t.Values != stated.Errors:
		return row.undecidable(why + ", but may be an error and no function value (--values)")
	}
	return row
}

func optimumAssumed(t *table) string {
	text := "no run passes the optimum by more than 1e-8, and the cells "
	switch {
	case t.Values == stated.Raw:
		return text + "are function values (--values)"
	case t.Values == stated.Errors:
		return text + "are errors (--values)"
	case t.areRaw():
		return text + "are function values, since a mean is negative (--values)"
	}
	return text + "may be errors or function values (--values)"
}
