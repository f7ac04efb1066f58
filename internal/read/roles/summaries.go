package roles

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// giveSummary hands over a paper's row of counts or ranks, and says that any other is left out.
func (h *handover) giveSummary(i int) error {
	l := h.lines[i]
	if l.problem == "" {
		continues := i > 0 && h.lines[i-1].summary && l.statistic+l.algorithm != ""
		if !continues {
			h.assume("line %d is a summary without a label, and is left out", l.Line)
			return nil
		}
		h.lines[i].problem = h.lines[i-1].problem
		l.problem = strings.TrimSpace(h.lines[i].problem + " " + l.statistic)
	}
	isRanks := vocab.IsRankLabel(l.problem + " " + l.statistic)
	isCounts := vocab.CountsIn(l.problem) != nil || vocab.CountsIn(l.statistic) != nil
	inRankColumn := withMetric(h.values, vocab.Rank) != nil && vocab.IsRankLabel(l.problem+" rank")
	if !h.Printed || h.values[0].problem != "" || !isRanks && !isCounts && !inRankColumn {
		advice := ""
		if !vocab.IsSummary(l.problem, false) && vocab.IsSummary(l.problem, true) {
			advice = " (--rows problems keeps it)"
		}
		h.assume("the row %q is a summary, and is left out%s", l.problem, advice)
		return nil
	}
	h.placeSummary(&l, i)
	type owner struct {
		algorithm string
		dim       int
	}
	ownerOf := func(c *column) owner { return owner{algorithm: c.algorithm, dim: c.dim} }
	for _, columns := range lists.GroupBy(h.values, ownerOf) {
		filled := lists.Where(columns, func(c *column) bool { return isValue(l.At(c.index)) })
		if ranks := withMetric(filled, vocab.Rank); !isCounts && (ranks != nil || !isRanks) {
			filled = ranks
		}
		// A cell that spans an algorithm's columns has its text in each.
		filled = lists.FirstOfEach(filled, func(c *column) string { return l.At(c.index) })
		if len(filled) > 1 {
			h.assume("several numbers of one algorithm in the row %q are left out", l.problem)
		}
		if len(filled) != 1 {
			continue
		}
		if err := h.giveCounts(h.numberAt(&l, filled[0]), l.problem, l.statistic); err != nil {
			return err
		}
	}
	return nil
}

// placeSummary gives a summary the dimension and the setting of the rows above it, if they agree.
func (b *block) placeSummary(summary *line, i int) {
	var above []cell
	for _, l := range slices.Backward(b.lines[:i]) {
		if l.summary && len(above) > 0 {
			break
		}
		if !l.summary {
			above = append(above, cell{dim: l.dim, setting: l.setting})
		}
	}
	if len(lists.Unique(above)) == 1 && summary.dim == 0 && summary.setting == "" {
		summary.dim = above[0].dim
		summary.setting = above[0].setting
	}
}

// giveCounts hands over a cell of a summary: counts if one of its labels announces them, or a rank.
func (h *handover) giveCounts(n Number, label, statistic string) error {
	field := n.Row.At(n.Column)
	metrics := vocab.CountsIn(statistic)
	if metrics == nil {
		metrics = vocab.CountsIn(label)
	}
	if metrics == nil {
		metrics = []vocab.Metric{vocab.Rank}
	}
	p, _ := unpack(field)
	texts := []string{p.first}
	if match := threeCounts.FindStringSubmatch(field); match != nil {
		texts = match[1:]
	}
	if !isValue(field) || !h.Printed {
		return nil
	}
	if len(texts) != len(metrics) {
		h.assume("%.40q does not fit the summary %q, and is left out", field, label)
		return nil
	}
	for i, text := range texts {
		if err := h.givePart(n, metrics[i], text, false); err != nil {
			return err
		}
	}
	return nil
}
