package roles

import (
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A rateUnit is what success rates without a per cent sign are.
type rateUnit int

const (
	shares rateUnit = iota
	percentages
	unknownUnit // percentages, or numbers of runs
)

func (b *block) rateUnit() rateUnit {
	if b.holdRuns || b.verbatim || !b.Printed {
		return shares
	}
	unit := shares
	for i := range b.lines {
		l := &b.lines[i]
		for _, c := range b.values {
			if l.summary || !slices.Contains(b.metricsAt(l, c), vocab.SuccessRate) {
				continue
			}
			rate := roughly(l, c)
			isTold := strings.Contains(c.head+l.statistic+l.At(c.index), "%")
			if isTold || rate == 100 || rate > 1 && rate != math.Trunc(rate) {
				return percentages
			}
			if rate > 1 {
				unit = unknownUnit
			}
		}
	}
	if unit == unknownUnit {
		b.assume("the success rates are left out, since they may be percentages or numbers of " +
			"runs; head them SR (%%) if they are percentages")
	}
	return unit
}
