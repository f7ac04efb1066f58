package roles

import (
	"cmp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// sortRows makes a line of each row that holds results or a summary of them.
func (b *block) sortRows() error {
	b.lines = make([]line, 0, len(b.body))
	dim := b.dim
	footer := b.footerStart()
	labelsMarks := b.labelsOfMarks()
	isSummary := map[string]bool{} // most labels come often
	for i, row := range b.body {
		if !b.verbatim && b.isHeading(row) {
			dim = cmp.Or(dimOf(row), dim)
			if dimOf(row) == 0 {
				b.assume("line %d, %.40q, has no values and is left out", row.Line, row.At(0))
			}
			continue
		}
		l := line{Row: row, run: NoRun, statistic: b.label(row, vocab.MetricRole)}
		l.algorithm = b.label(row, vocab.AlgorithmRole)
		l.problem = b.label(row, vocab.ProblemRole)
		l.setting = vocab.Setting(b.label(row, vocab.SettingRole))
		l.dim = dim
		label := b.rowLabel(row)
		summary, known := isSummary[label]
		if !known {
			summary = !isPlain(label) && vocab.IsSummary(label, false)
			isSummary[label] = summary
		}
		switch {
		case labelsMarks[l.statistic]:
			l.statistic = string(vocab.Mark)
		case b.verbatim:
			l.summary = strings.EqualFold(l.problem, "all")
		case summary && !b.isNumberedRun(row), i >= footer, b.holdsCounts(row):
			l.summary = true
			l.problem = label
		}
		b.lines = append(b.lines, l)
	}
	b.fillBlanks()
	return b.readCounts()
}

// labelsOfMarks says which unknown statistics, such as "Wilcoxon", have marks and nothing else.
func (b *block) labelsOfMarks() map[string]bool {
	c := b.labels[vocab.MetricRole]
	if c == nil || b.verbatim {
		return nil
	}
	isMark := func(text string) bool { return vocab.MarkIn(text) != "" && !tabular.Missing(text) }
	labelOf := func(row tabular.Row) string { return row.At(c.index) }
	found := map[string]bool{}
	for _, rows := range lists.GroupBy(b.body, labelOf) {
		label := labelOf(rows[0])
		if label == "" || metricsIn(label) != nil {
			continue
		}
		var fields []string
		for _, row := range rows {
			fields = append(fields, row.Fields[c.index+1:]...)
		}
		found[label] = slices.ContainsFunc(fields, isMark) && !slices.ContainsFunc(fields, isValue)
	}
	return found
}

// isNumberedRun reports whether a row is one run of a named algorithm, whatever its problem's name.
func (b *block) isNumberedRun(row tabular.Row) bool {
	algorithm := b.label(row, vocab.AlgorithmRole)
	return isPlain(b.label(row, vocab.RunRole)) && b.label(row, vocab.ProblemRole) != "" &&
		algorithm != "" && !vocab.IsSummary(algorithm, false)
}

// holdsCounts reports whether a row ends in a cell such as 3/1/0, whatever its label. A date has a
// longer number, or stands in the first row too.
func (b *block) holdsCounts(row tabular.Row) bool {
	const longest = len("100/10/10")
	endsInCounts := func(row tabular.Row) bool {
		for _, field := range slices.Backward(row.Fields) {
			if !isPlain(field) && tabular.Missing(field) {
				continue
			}
			return len(field) <= longest && strings.Count(field, "/") == 2 &&
				threeCounts.MatchString(field)
		}
		return false
	}
	return endsInCounts(row) && !endsInCounts(b.body[0])
}

// isHeading reports whether a row is a heading or a footnote, and no problem without results.
func (b *block) isHeading(row tabular.Row) bool {
	return len(b.columns) > 1 && isSpan(row) && !vocab.IsProblemName(row.At(0))
}

// rowLabel returns the text by which a row may be known for a summary.
func (b *block) rowLabel(row tabular.Row) string {
	if problem := b.label(row, vocab.ProblemRole); problem != "" {
		return problem
	}
	for _, c := range b.columns {
		field := row.At(c.index)
		switch {
		case field == "":
		case c.role == vocab.MetricRole:
			if metricsIn(field) != nil || vocab.MarkIn(field) != "" {
				return "" // it continues the problem above
			}
			return field
		case c.role == vocab.AlgorithmRole && !vocab.IsSummary(field, false):
			return "" // a word such as rank may be part of an algorithm's name
		case c.role == "" && (c.index > 0 || !isName(field)):
			return ""
		default:
			return field
		}
	}
	return ""
}

// footerStart returns the index of the first of the last rows, which are all summaries. A label
// that is a problem's further up, as "Total Variation" may be, is one at the end too.
func (b *block) footerStart() int {
	start := b.lastLikeSummaries()
	if start == len(b.body) || !b.has(vocab.AlgorithmRole) {
		return start
	}
	isAbove := map[string]bool{}
	for _, row := range b.body[:start] {
		isAbove[b.label(row, vocab.ProblemRole)] = true
	}
	for i := len(b.body) - 1; i >= start; i-- {
		if problem := b.label(b.body[i], vocab.ProblemRole); problem != "" && isAbove[problem] {
			return i + 1
		}
	}
	return start
}

func (b *block) lastLikeSummaries() int {
	start := len(b.body)
	for i, row := range slices.Backward(b.body) {
		label := b.rowLabel(row)
		switch {
		case label == "", b.isHeading(row), vocab.MetricIn(label) == vocab.P:
		case b.isNumberedRun(row):
			return start
		case vocab.IsSummary(label, b.Rows != Problems):
			start = i
		default:
			return start
		}
	}
	return start
}

// fillBlanks lets a label that is printed once stand for its group of rows.
func (b *block) fillBlanks() {
	if b.verbatim {
		return
	}
	isGrouped := b.has(vocab.MetricRole) || b.Printed || hasStatistics(b.header) ||
		b.has(vocab.RunRole) && !b.has(vocab.AlgorithmRole) || b.hasPackedCells(b.free())
	if !isGrouped {
		return
	}
	b.fill(func(l *line) *string { return &l.problem })
	b.fill(func(l *line) *string { return &l.algorithm })
}

// fill repeats a label downwards. One that stands in the middle of its group, or at the end, as the
// first shows, is first moved up.
func (b *block) fill(labelOf func(*line) *string) {
	var labels []*string
	for i := range b.lines {
		if l := &b.lines[i]; !l.summary {
			labels = append(labels, labelOf(l))
		}
	}
	offset := slices.IndexFunc(labels, func(label *string) bool { return *label != "" })
	if offset < 0 {
		return
	}
	current := ""
	for i, label := range labels {
		if i+offset < len(labels) {
			current = cmp.Or(*labels[i+offset], current)
		}
		*label = current
	}
}

// readCounts reads each line's dimension and run, and settles the spelling of its names.
func (b *block) readCounts() (err error) {
	var first, above *line
	for i := range b.lines {
		l := &b.lines[i]
		if l.summary && !b.verbatim {
			l.dim = cmp.Or(max(b.countIfAny(l.Row, vocab.DimRole), 0), l.dim)
			continue
		}
		first = cmp.Or(first, l)
		if err := b.readDim(l, first, above); err != nil {
			return err
		}
		if c := b.labels[vocab.RunRole]; c != nil {
			if l.run, err = b.grid.Count(l.Row, c.index); err != nil {
				return err
			}
		}
		isUnnamed := b.has(vocab.AlgorithmRole) && l.algorithm == "" ||
			b.has(vocab.ProblemRole) && l.problem == ""
		if isUnnamed && !b.verbatim {
			return b.grid.Errorf(l.Row, -1, "the algorithm or the problem is not named; "+
				"every row needs its own, and a total or a note does not belong here")
		}
		l.algorithm = b.spelled(vocab.AlgorithmRole, l.algorithm)
		l.problem = b.spelled(vocab.ProblemRole, l.problem)
		l.setting = vocab.Setting(b.spelled(vocab.SettingRole, string(l.setting)))
		above = l
	}
	return nil
}

func (b *block) countIfAny(row tabular.Row, role vocab.Role) int {
	if !b.has(role) {
		return -1
	}
	count, _ := b.grid.Count(row, b.labels[role].index) // a summary's label may reach here
	return count
}

func (b *block) readDim(l, first, above *line) error {
	c := b.labels[vocab.DimRole]
	if c == nil {
		return nil
	}
	field := l.At(c.index)
	if field == "" && above != nil && !b.verbatim {
		problem := b.labels[vocab.ProblemRole]
		headsGroups := problem != nil && c.index < problem.index && !b.has(vocab.RunRole)
		if headsGroups || problem != nil && l.At(problem.index) == "" {
			l.dim = above.dim
			return nil
		}
	}
	if !b.Printed && tabular.Missing(field) != tabular.Missing(first.At(c.index)) {
		return b.grid.Errorf(l.Row, c.index, "either this row or line %d has no "+
			"dimension; give one in every row, or in none", first.Line)
	}
	dim, err := b.grid.Count(l.Row, c.index)
	if err != nil && b.Printed { // such as "2, 4 or 6"
		l.setting = cmp.Or(l.setting, vocab.Set("dim", strings.TrimSpace(field)))
		return nil
	}
	l.dim = max(dim, 0)
	return err
}
