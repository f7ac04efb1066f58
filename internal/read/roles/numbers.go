package roles

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// settleDecimal finds the decimal mark from the values of all blocks.
func settleDecimal(t *tabular.Table, blocks []*block) error {
	var rows []tabular.Row
	starts := make([]int, len(blocks))
	for i, b := range blocks {
		starts[i] = b.body[0].Line
		rows = append(rows, b.body...)
	}
	return t.SettleDecimal(rows, func(row tabular.Row) (fields []string) {
		after, _ := slices.BinarySearch(starts, row.Line+1)
		for _, c := range blocks[max(after-1, 0)].values {
			p, _ := unpack(row.At(c.index))
			fields = append(fields, p.first, p.second)
		}
		return fields
	})
}

// A handover gives the numbers of a block to whoever reads it.
type handover struct {
	*block
	take      func(Number) error
	subtracts bool
	isHigher  map[vocab.Setting]bool
	optima    map[cell]bool // those that have been given
	rates     rateUnit
}

func (b *block) handOver(take func(Number) error) error {
	h := handover{
		block:     b,
		take:      take,
		subtracts: b.subtractsOptimum(),
		isHigher:  map[vocab.Setting]bool{},
		optima:    map[cell]bool{},
		rates:     b.rateUnit(),
	}
	for i := range b.lines {
		if err := h.giveLine(i); err != nil {
			return err
		}
	}
	return nil
}

func (h *handover) giveLine(i int) error {
	l := &h.lines[i]
	if l.summary && !h.verbatim {
		return h.giveSummary(i)
	}
	if err := h.giveOptimum(l); err != nil {
		return err
	}
	for _, c := range h.values {
		n := h.numberAt(l, c)
		var err error
		if h.subtracts {
			n.Optimum, err = h.grid.Number(l.Row, h.labels[vocab.OptimumRole].index)
		}
		switch {
		case err != nil:
		case c.summary:
			err = h.giveCounts(n, c.problem, "")
		case h.verbatim:
			err = h.giveVerbatim(n, l.statistic)
		case h.holdRuns:
			n.Value, err = h.valueOfRun(l.Row, c.index)
			if err == nil {
				err = h.take(n)
			}
		default:
			err = h.giveCell(n, h.metricsAt(l, c))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (h *handover) valueOfRun(row tabular.Row, column int) (float64, error) {
	value, err := h.grid.Number(row, column)
	if err == nil {
		return value, nil
	}
	if p, _ := unpack(row.At(column)); p.percent && p.second == "" {
		return h.grid.Number(withField(row, column, p.first), column)
	}
	return 0, err
}

// numberAt returns all that is known of a cell's numbers but their metrics and values.
func (h *handover) numberAt(l *line, c *column) Number {
	n := Number{
		Table:     h.label(l.Row, vocab.TableRole),
		Problem:   cmp.Or(c.problem, l.problem, h.names.Problem),
		Algorithm: cmp.Or(c.algorithm, l.algorithm, h.names.Algorithm),
		Dim:       cmp.Or(c.dim, l.dim, h.names.Dim),
		Setting:   h.names.Setting.And(l.setting),
		Run:       l.run,
		Note:      h.label(l.Row, vocab.NoteRole),
		Bold:      l.IsBold(c.index),
		Summary:   l.summary || c.summary,
		Grid:      h.grid,
		Header:    h.header,
		Row:       l.Row,
		Column:    c.index,
	}
	if c.run != NoRun {
		n.Run = c.run
	}
	if !h.has(vocab.TableRole) {
		n.Table = "1"
	}
	isHigher, known := h.isHigher[n.Setting]
	if !known {
		isHigher = h.names.Higher || vocab.IsHigherBetter(string(n.Setting))
		h.isHigher[n.Setting] = isHigher
	}
	n.Higher = isHigher
	return n
}

// metricsAt returns the statistics that a cell's head or row names, if either does.
func (b *block) metricsAt(l *line, c *column) []vocab.Metric {
	switch {
	case l.statistic == "", c.metric() == vocab.Mark:
		return c.metrics
	case metricsIn(l.statistic) != nil:
		return metricsIn(l.statistic)
	case b.Printed && vocab.Plain(b.labels[vocab.MetricRole].head) == "metric":
		return []vocab.Metric{vocab.Metric(strings.ToLower(l.statistic))}
	}
	b.assume("the rows of %q are left out, since that is no known statistic", l.statistic)
	return []vocab.Metric{unusedMetric}
}

// giveCell hands over a cell's value, and the sd and the mark that may stand beside it.
func (h *handover) giveCell(n Number, named []vocab.Metric) error {
	first := cmp.Or(h.Cells, h.names.Metric, vocab.Mean)
	second := vocab.SD
	if len(named) > 0 {
		first = named[0]
	}
	if len(named) > 1 {
		second = named[1]
	}
	if !h.Printed && h.Cells != "" {
		first = h.rankedBy(first)
	}
	field := n.Row.At(n.Column)
	p, ok := unpack(field)
	switch {
	case first == unusedMetric:
		return nil
	case vocab.MarkIn(field) != "" && (first == vocab.Mark || !tabular.Missing(field)):
		p = packed{mark: vocab.MarkIn(field)}
	case tabular.Missing(field):
		// In a paper, a dash under a head such as NFE says that no run succeeded.
		isTold := field != "" && named != nil &&
			!slices.Contains([]vocab.Metric{vocab.SD, vocab.Mark, vocab.P}, first)
		if h.Printed && !isTold {
			return nil
		}
		n.Metric = first
		n.Value = math.NaN()
		return h.take(n)
	case first == vocab.Mark:
		return h.notAMark(n)
	case !ok && isName(field):
		return h.notACell(n)
	case p.first == "" && len(named) == 1: // such as (1.2E-03), in a row of its own
		p.first = p.second
		p.second = ""
	}
	if first != vocab.Mean && len(named) < 2 && p.second != "" && p.first != "" {
		second = unusedMetric
		h.assume("a second number beside a %s is left out", first)
	}
	return cmp.Or(h.givePart(n, first, p.first, p.percent), h.givePart(n, second, p.second, false),
		h.giveMark(n, p.mark))
}

// rankedBy puts the statistic that the user chose in the place of the mean, by which results are
// ranked.
func (h *handover) rankedBy(metric vocab.Metric) vocab.Metric {
	switch metric {
	case h.Cells:
		h.assume("the %s stands for the mean (--cells)", metric)
		return vocab.Mean
	case vocab.Mean:
		return unusedMetric
	}
	return metric
}

func (h *handover) notAMark(n Number) error {
	return h.grid.Errorf(n.Row, n.Column, "%.40q is not a mark; those are +, - and ~",
		n.Row.At(n.Column))
}

func (h *handover) notACell(n Number) error {
	field := n.Row.At(n.Column)
	advice := ""
	if strings.Contains(field, "¡À") {
		advice = "; this looks like a Chinese code page, so give --encoding gbk"
	}
	return h.grid.Errorf(n.Row, n.Column,
		"%.40q is not a number, or a cell such as 1.2E-03 ± 4.5E-04 +%s", field, advice)
}

func withField(row tabular.Row, column int, field string) tabular.Row {
	if row.At(column) != field {
		row.Fields = slices.Clone(row.Fields)
		row.Fields[column] = field
	}
	return row
}

func (h *handover) givePart(n Number, metric vocab.Metric, text string, percent bool) (err error) {
	if text == "" || metric == unusedMetric {
		return nil
	}
	n.Metric = metric
	n.Value, err = h.grid.Number(withField(n.Row, n.Column, text), n.Column)
	if err != nil {
		return err
	}
	if h.Printed && (math.IsNaN(n.Value) || math.IsInf(n.Value, 0)) {
		h.assume("%q is no printed number, and is left out", text)
		return nil
	}
	n.Text = h.canonical(n, text)
	if metric == vocab.SuccessRate && !h.verbatim {
		switch {
		case percent || h.rates == percentages:
			n.Text = asShare(n.Text)
			n.Value, _ = strconv.ParseFloat(n.Text, 64) // it was just written
		case h.rates == unknownUnit:
			return nil
		}
	}
	if !slices.Contains([]vocab.Metric{vocab.Mean, vocab.Median, vocab.Best, vocab.Worst}, metric) {
		n.Optimum = 0
	}
	return h.take(n)
}

// canonical returns a number in Go's notation, with the digits that are printed.
func (h *handover) canonical(n Number, text string) string {
	canonical, _ := h.grid.Canonical(text)
	if value, err := strconv.ParseFloat(canonical, 64); err != nil || value != n.Value {
		canonical = text // a workbook's own number, whatever the decimal mark
	}
	if text != n.Row.At(n.Column) {
		return canonical
	}
	return h.grid.Padded(canonical, n.Row, n.Column)
}

func (h *handover) giveMark(n Number, mark string) error {
	if mark == "" {
		return nil
	}
	n.Metric = vocab.Mark
	n.Text = mark
	n.Value = math.NaN()
	return h.take(n)
}

// giveVerbatim takes any name for a metric, and a missing value for one that is illegible.
func (h *handover) giveVerbatim(n Number, name string) error {
	n.Metric = vocab.Metric(strings.ToLower(name))
	if usual, known := vocab.MetricNamed(string(n.Metric)); known && usual != vocab.P {
		n.Metric = usual
	}
	field := n.Row.At(n.Column)
	switch {
	case n.Metric == vocab.Mark && vocab.MarkIn(field) != "":
		return h.giveMark(n, vocab.MarkIn(field))
	case tabular.Missing(field):
		n.Value = math.NaN()
		return h.take(n)
	case n.Metric == vocab.Mark:
		return h.notAMark(n)
	case !tabular.LooksNumeric(field):
		return h.grid.Errorf(n.Row, n.Column, "%.40q is not a number", field)
	}
	return h.givePart(n, n.Metric, field, false)
}
