package roles

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// subtractsOptimum reports whether the values are those of the function, beside a column of optima.
// A flag or a head such as fitness must say so, since a table of errors may list the optima too.
func (b *block) subtractsOptimum() bool {
	optimum := b.labels[vocab.OptimumRole]
	if optimum == nil || b.Printed {
		return false
	}
	first := b.values[0]
	isLong := first.algorithm+first.problem == ""
	isRaw := isLong && !vocab.IsErrorName(first.head) && !b.names.Higher &&
		slices.ContainsFunc(b.lines, func(l line) bool { return !l.summary })
	for _, l := range b.lines {
		value, _ := b.grid.Number(l.Row, first.index) // a fault is reported when it is read
		least, err := b.grid.Number(l.Row, optimum.index)
		const rounding = 1e-3
		isBelow := value < least-rounding*max(1, math.Abs(least))
		if !l.summary && (err != nil || math.IsNaN(least) || isBelow) {
			isRaw = false
		}
	}
	isBare := slices.Contains(first.metric().Names(), vocab.Plain(first.head))
	if b.Columns[vocab.OptimumRole] != "" || isRaw && !isBare {
		b.assume("the column %s is subtracted from the values, to give errors (%s)",
			optimum.title(), optimum.ignoreFlag())
		return true
	}
	b.assume("the column %s holds the optima, and is not subtracted (%s)",
		optimum.title(), optimum.flag(vocab.OptimumRole))
	return false
}

// giveOptimum hands over a printed optimum, once for each case.
func (h *handover) giveOptimum(l *line) error {
	c := h.labels[vocab.OptimumRole]
	if c == nil || !h.Printed || h.verbatim {
		return nil
	}
	field := l.At(c.index)
	key := cell{problem: l.problem, dim: l.dim, setting: l.setting}
	if p, ok := unpack(field); !ok || p.first != field || h.optima[key] {
		if isName(field) {
			h.assume("the optimum %.40q is no number, and is left out", field)
		}
		return nil
	}
	h.optima[key] = true
	n := h.numberAt(l, c)
	n.Algorithm = ""
	return h.givePart(n, vocab.Optimum, field, false)
}
